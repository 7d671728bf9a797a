import { describe, expect, it } from 'vitest';
import { Random } from '../../src/random.js';
import { Cohort, type Turn } from '../../src/run/cohort.js';
import { TUNING } from '../../src/tuning.js';

const named = (name: number) => Int32Array.of(name);
const cohortOf = (size: number, hops: number, stage = 0) =>
  new Cohort(
    TUNING,
    Array.from({ length: size }, (_, k) => named(k)),
    stage,
    hops,
  );

function drain(cohort: Cohort) {
  const turns: Turn[] = [];
  for (let turn = cohort.next(); turn; turn = cohort.next()) turns.push(turn);
  return turns;
}

describe('a cohort', () => {
  it.each([1, 2, 3, 4, 5, 6, 7, 8])(
    'hands out all its hops and stages, in whatever order legs end (seed %i)',
    (seed) => {
      const random = new Random(seed);
      const [size, hops, stage] = [
        1 + random.below(20),
        random.below(10 ** (seed - 1)),
        random.below(9),
      ];
      const cohort = cohortOf(size, hops, stage);
      const underWay = drain(cohort);
      const spent = { hops: 0, stages: 0 };
      while (underWay.length > 0) {
        const [turn] = underWay.splice(random.below(underWay.length), 1);
        spent.hops += turn.hops;
        spent.stages += turn.stages;
        turn.report({ from: named(0), estimate: seed % 3 ? random.next() : undefined });
        underWay.push(...drain(cohort));
      }
      expect(cohort.isHandedOut).toBe(true);
      expect(spent).toEqual({ hops, stages: size * (TUNING.stages - stage) });
    },
  );

  it('goes on from the best, and drops the worst', () => {
    const cohort = cohortOf(10, 1e7);
    for (const { from, report } of drain(cohort))
      report({ from, estimate: -(from as Int32Array)[0] });
    expect(drain(cohort).map(({ from }) => (from as Int32Array)[0])).toEqual([
      9, 8, 7, 6, 5, 4, 3, 9, 8, 7,
    ]);
  });

  it('keeps every member that cannot be judged', () => {
    const cohort = cohortOf(4, 1e7);
    for (const { from, report } of drain(cohort)) report({ from });
    expect(drain(cohort).map(({ from }) => (from as Int32Array)[0])).toEqual([0, 1, 2, 3]);
  });
});
