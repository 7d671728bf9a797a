import { describe, expect, it } from 'vitest';
import { Climates } from '../../src/run/climates.js';
import { TUNING } from '../../src/tuning.js';

/** Each round holds the estimate of one episode in each climate. */
function after(kind: 'full' | 'trials', rounds: number[][], sizeCount = 4) {
  const climates = new Climates(TUNING, 40, sizeCount);
  for (const round of rounds) round.forEach((estimate, k) => climates.watch(k, kind)(estimate));
  return climates;
}

describe('the favourite climate', () => {
  it('is at first the hardest for parts that are alike, and the mildest for others', () => {
    expect([1, 4, 40].map((sizes) => after('trials', [], sizes).favourite)).toEqual([2, 0, 0]);
  });

  it.each([
    [
      'wins the last two trials',
      [
        [1, 9, 9],
        [5, 4, 3],
        [5, 4, 3],
      ],
      2,
    ],
    [
      'wins both, where another wins one by more',
      [
        [5, 4, 6],
        [5, 4, 0],
      ],
      1,
    ],
    [
      'is the usual one after a split',
      [
        [5, 6, 6],
        [5, 1, 1],
      ],
      0,
    ],
    ['is judged by whole rounds alone', [[5, 4, 6], [0]], 1],
  ])('%s', (_, rounds, expected) => {
    expect(after('trials', rounds).favourite).toBe(expected);
  });

  it('has the best mean of full episodes, and every other draw', () => {
    const climates = after('full', [
      [3, 1, 9],
      [3, 4, 0],
    ]);
    expect(Array.from({ length: 6 }, () => climates.draw())).toEqual([0, 1, 1, 1, 2, 1]);
  });
});
