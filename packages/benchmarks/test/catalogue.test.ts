import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { isMaximised } from '@mblp/problem/internal';
import { readProblem } from '@mblp/problem/node';
import { expect, test } from 'vitest';
import { CATALOGUE, instanceFile, packagePath } from '../src/catalogue.js';
import { jobsOf } from '../src/run-suite.js';
import { ALLOWED_OVERRUN } from '../src/score/goal.js';
import { selectBenchmarks } from '../src/select.js';
import { temporaryFolder, writePair } from './support.js';

const namesOf = (words: string[], skip?: string[]) =>
  selectBenchmarks(words, { skip }).map(({ name }) => name);

test('the suites hold every instance once, and each instance reads', async () => {
  const suites = [
    'paper',
    'published',
    'modules',
    'scale',
    'proven',
    'requirements',
    'space',
    'dense',
  ];
  const files = suites.flatMap((suite) => namesOf([suite])).map((name) => `${name}.json`);
  expect(files.sort()).toEqual(readdirSync(packagePath('instances')).sort());
  for (const { name, file, maximised = false } of CATALOGUE) {
    const problem = await readProblem(file);
    expect([problem.name, isMaximised(problem.objective)]).toEqual([name, maximised]);
  }
});

test('a value that is called published is the one in its source', () => {
  for (const { best, basis, published } of CATALOGUE) {
    if (basis === 'published') expect(best).toBe(published?.value);
    if (basis === 'best known, unpublished')
      expect(best).toBeLessThan(published?.value ?? Infinity);
  }
});

test('the default suite is allowed under five minutes for three seeds', () => {
  const limits = selectBenchmarks([]).map(({ goal }) => goal.seconds + ALLOWED_OVERRUN);
  expect(3 * limits.reduce((a, b) => a + b)).toBeLessThan(300);
});

test('suites, names and wildcards combine, less those skipped', () => {
  expect(namesOf(['scale', 'equal-*', 'seesaw'], ['*-1000', '*-in-*', 'mixed-800'])).toEqual([
    'circles-200',
    'equal-50',
    'equal-100',
    'seesaw',
  ]);
  expect(() => namesOf(['circle-20'])).toThrow(/"circle-20" is no file, suite/);
  expect(() => namesOf(['scale'], ['all'])).toThrow(/no problem/);
});

test("a user's file takes no known value from its name, and no name twice", () => {
  const folder = temporaryFolder();
  mkdirSync(join(folder, 'other'));
  const files = ['circles-20.json', 'other/circles-20.json'].map((name) =>
    writePair(join(folder, name)),
  );
  const chosen = selectBenchmarks([...files, instanceFile('circles-20')]);
  expect(chosen.map(({ name }) => name)).toEqual([...files, 'circles-20']);
  expect(chosen.map(({ best }) => best)).toEqual([undefined, undefined, 58.40056747]);
});

test('a goal can ask for the default effort, unless a time limit is given', () => {
  const benchmarks = selectBenchmarks(['seesaw', 'paper-1']);
  const byEffort = (timeLimit?: number) =>
    jobsOf({ benchmarks, solvers: ['native'], strategies: ['hop'], seeds: [1], timeLimit }).map(
      ({ job }) => Boolean(job.byEffort),
    );
  expect(byEffort()).toEqual([true, false]);
  expect(byEffort(3)).toEqual([false, false]);
});

test('jobs cover every combination, and stop at a goal only where a value is all it asks', () => {
  const benchmarks = selectBenchmarks(['circles-50', 'paper-1', 'seesaw', 'too-tall']);
  const strategies = ['hop', 'multistart'] as const;
  const plan = { benchmarks, solvers: ['a', 'b'], strategies: [...strategies], seeds: [1, 2, 3] };
  const jobs = jobsOf(plan).map(({ job }) => job);
  expect(new Set(jobs.map((job) => JSON.stringify(job))).size).toBe(4 * 2 * 2 * 3);
  expect(jobs[0]).toMatchObject({ timeLimit: 60, target: undefined });

  const stopping = jobsOf({ ...plan, stopAtGoal: true, timeLimit: 2 });
  const targeted = stopping.filter(({ job }) => job.target !== undefined);
  expect([...new Set(targeted.map(({ benchmark }) => benchmark.name))]).toEqual(['circles-50']);
  expect(targeted[0].job).toMatchObject({ timeLimit: 2, target: expect.closeTo(220.785966, 5) });
});
