import { describeLayout, parseProblem } from '@mblp/problem';
import { expect, test } from 'vitest';
import { dragsOf } from '../src/ratios/drags.js';
import { judgeDrags } from '../src/ratios/editing.js';

test('seeded drags on a floor and on a wall end valid, where they were dropped', () => {
  const cube = { shape: 'box', length: 1, width: 1, height: 1, mass: 1, angle: 0 };
  const problem = parseProblem({
    container: { shape: 'box', length: 10, width: 10, height: 4 },
    objects: [
      { id: 'a', ...cube },
      { id: 'b', ...cube },
    ],
    objective: 'inertiaZ',
  });
  const placements = [
    { id: 'a', x: 0, y: 0, z: 0.5, angle: 0, bay: 1, mount: 'floor' },
    { id: 'b', x: 4.5, y: 0, z: 2, angle: 0, bay: 1, mount: '+x' },
  ];
  let ticks = 0;
  const source = dragsOf(
    problem,
    describeLayout(problem, placements, Math.hypot(5, 5)),
    1,
    () => ticks++,
  );
  const drags = Array.from({ length: 20 }, () => source.next().value);
  const goals = { median: 1, worst: 1, release: 1 };
  const passes = (changes: object, count: number) =>
    judgeDrags(
      drags.map((drag, k) => (k < count ? { ...drag, ...changes } : drag)),
      goals,
    ).meetsGoal;

  expect(judgeDrags(drags, goals).measured).toContain('20 of 20 valid, 0 wrongly so');
  expect([1, 2].map((count) => passes({ isOnTarget: false }, count))).toEqual([true, false]);
  expect([{ isValid: false }, { steps: [2] }, { release: 2 }].map((one) => passes(one, 1))).toEqual(
    [false, false, false],
  );
});
