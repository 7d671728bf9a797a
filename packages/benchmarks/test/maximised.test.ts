import { expect, test } from 'vitest';
import { jobsOf } from '../src/run-suite.js';
import { describeGoal, scoreRun } from '../src/score/goal.js';
import { summarise } from '../src/score/summarise.js';
import { benchmarkWith, runWith } from './support.js';

const most = benchmarkWith({ maximised: true });
const rising = (...values) =>
  runWith(
    values.map((value, k) => [k + 1, value]),
    { maximised: true },
  );

test('a maximised value meets its goal from below', () => {
  expect(scoreRun(most, rising(50, 98, 99.5))).toEqual({ secondsToTarget: 3, misses: [] });
  expect(scoreRun(most, rising(50, 98)).misses).toEqual(['value']);
  expect(scoreRun({ ...most, basis: 'proven' }, rising(102)).misses).toEqual(['above the proof']);
  const plan = { solvers: ['native'], strategies: ['hop'], seeds: [1], stopAtGoal: true };
  expect(jobsOf({ ...plan, benchmarks: [most] })[0].job.target).toBe(99);
});

test("a user's own maximised problem is held against its greatest value", () => {
  const [row] = summarise(
    [benchmarkWith({ best: undefined })],
    [rising(80), rising(100), rising()],
  );
  expect(row).toMatchObject({ benchmark: { best: 100 }, value: { median: 80 }, gap: 0.2 });
  expect(row.secondsToFirstLayout).toBe(1);
});

test('a goal can ask for a gain, and of every seed', () => {
  const goal = { seconds: 30, gap: -0.05, shareOfSeeds: 1 };
  const runs = [rising(106), rising(106), rising(104)];
  expect(summarise([{ ...most, goal }], runs)[0].verdict).toBe('miss');
  expect(summarise([{ ...most, goal }], runs.slice(0, 2))[0].verdict).toBe('pass');
  expect(describeGoal(goal, 100)).toBe('5% better in 30 s; with every seed');
});
