import { expect, test } from 'vitest';
import type { Benchmark } from '../src/catalogue.js';
import type { Run } from '../src/run/run.js';
import { describeGoal, scoreRun } from '../src/score/goal.js';
import { summarise } from '../src/score/summarise.js';
import { benchmarkWith, runWith } from './support.js';

const goalWith = (goal: Partial<Benchmark['goal']>) => ({
  goal: { seconds: 10, gap: 0.01, ...goal },
});
const good = [[1, 100]];
/** imbalance = (102 − radius)² */
const curve = { x: 'radius', y: 'imbalance', polynomial: [1, -204, 102 ** 2] } as const;
const frontGoal = goalWith({ front: { points: 3, ends: { imbalance: 0 }, curve } });
const frontRun = (radii: number[], imbalances: number[], seconds = 10) => {
  const points = radii.map((radius, k) => ({ radius, imbalance: imbalances[k] }));
  return runWith(good, { points: points as Run['points'], seconds }, { byEffort: true });
};

test.for<[string, Partial<Benchmark>, Run, string[]]>([
  ['a value at the allowed gap', {}, runWith([[1, 101]]), []],
  ['a value past it', {}, runWith([[1, 101.001]]), ['value']],
  ['a value that comes late', goalWith({ seconds: 5 }), runWith([[6, 100]]), ['time']],
  ['no layout', {}, runWith([]), ['no layout']],
  ['an equal value where a better is due', goalWith({ gap: -1e-9 }), runWith(good), ['value']],
  ['a negative best', { best: -100 }, runWith([[1, -99.5]]), []],
  ['a best of zero, met', { best: 0, ...goalWith({ gap: 1e-12 }) }, runWith([[1, 1e-13]]), []],
  [
    'a best of zero, missed',
    { best: 0, ...goalWith({ gap: 1e-12 }) },
    runWith([[1, 1e-11]]),
    ['value'],
  ],
  ['a value below a proof', { basis: 'proven' }, runWith([[1, 90]]), ['below the proof']],
  ['no proof where one is due', goalWith({ status: 'optimal' }), runWith(good), ['not optimal']],
  [
    'a proof of no layout',
    goalWith({ status: 'infeasible' }),
    runWith([], { status: 'infeasible' }),
    [],
  ],
  [
    'a slow exit after an early stop',
    goalWith({ seconds: 2 }),
    runWith(good, { stopReason: 'target', seconds: 3 }),
    ['time'],
  ],
  ['a late first layout', goalWith({ milestone: { seconds: 0.5 } }), runWith(good), ['milestone']],
  [
    'a poor early value',
    goalWith({ milestone: { seconds: 2, gap: 0.1 } }),
    runWith([
      [1, 111],
      [3, 100],
    ]),
    ['milestone'],
  ],
  ['too much memory', goalWith({ megabytes: 79 }), runWith(good), ['memory']],
  ['a whole front', frontGoal, frontRun([100, 101, 102], [4, 1, 0]), []],
  ['a late front', frontGoal, frontRun([100, 101, 102], [4, 1, 0], 11), ['time']],
  ['a repeated point', frontGoal, frontRun([100, 100, 102], [4, 4, 0]), ['size of the front']],
  ['a short front', frontGoal, frontRun([99, 100, 101], [9, 4, 1]), ['end of the front']],
  ['a poor inner point', frontGoal, frontRun([100, 101, 102], [4, 1.02, 0]), ['off the front']],
  ['an overrun', {}, runWith(good, { seconds: 10.6 }), ['overrun']],
])('scores %s', ([, benchmark, run, misses]) => {
  expect(scoreRun(benchmarkWith(benchmark), run).misses).toEqual(misses);
});

test('a row holds medians, in which a miss counts as never', () => {
  const runs = [
    runWith([
      [1, 150],
      [2, 100.5],
      [3, 100],
    ]),
    runWith(
      [
        [2, 120],
        [8, 101],
      ],
      { peakMegabytes: 200 },
    ),
    runWith([[4, 110]]),
  ];
  expect(summarise([benchmarkWith()], runs)).toMatchObject([
    {
      verdict: 'pass',
      successRate: 2 / 3,
      value: { median: 101, least: 100, greatest: 110 },
      gap: 0.01,
      secondsToFirstLayout: 2,
      secondsToTarget: 8,
      peakMegabytes: 200,
    },
  ]);
  expect(summarise([benchmarkWith()], runs.slice(1))).toMatchObject([
    { verdict: 'miss', value: { median: 105.5 }, secondsToTarget: Infinity },
  ]);
});

test('one invalid layout fails a row that would pass', () => {
  const invalid = runWith([], { status: 'invalid', failure: 'overlap' });
  expect(summarise([benchmarkWith()], [runWith(good), runWith(good), invalid])[0].verdict).toBe(
    'failed',
  );
});

test('without a known value, methods are held against the best of them', () => {
  const runs = [runWith([[1, 50]]), runWith([[1, 40]], {}, { solver: 'ipopt' })];
  expect(summarise([benchmarkWith({ best: undefined })], runs)).toMatchObject([
    { method: 'native hop', gap: 0.25, verdict: 'miss' },
    { method: 'ipopt hop', gap: 0, verdict: 'pass' },
  ]);
});

test('a goal reads as words', () => {
  const goal = { seconds: 30, gap: 0.0025, milestone: { seconds: 5 }, megabytes: 600 };
  expect(describeGoal(goal, 1)).toBe('≤ 0.25% in 30 s; a layout in 5 s; under 600 MB');
});

test.for([
  [9, 'pass'],
  [8, 'miss'],
] as const)('%d seeds of 10, where 90%% must meet the goal: %s', ([met, verdict]) => {
  const benchmark = benchmarkWith({ goal: { seconds: 10, gap: 0, shareOfSeeds: 0.9 } });
  const runs = Array.from({ length: 10 }, (_, seed) => runWith([[1, seed < met ? 100 : 101]]));
  expect(summarise([benchmark], runs)[0].verdict).toBe(verdict);
  expect(describeGoal(benchmark.goal)).toBe('as good in 10 s; with 90% of seeds');
});

test('a goal with no gap asks for any layout in time', () => {
  const benchmark = benchmarkWith({ best: 0, basis: 'proven', goal: { seconds: 5 } });
  const runs = [runWith([[4, 7]]), runWith([[6, 0]]), runWith([])];
  expect(runs.map((run) => scoreRun(benchmark, run).misses)).toEqual([[], ['time'], ['no layout']]);
  expect(describeGoal(benchmark.goal)).toBe('a layout in 5 s');
});
