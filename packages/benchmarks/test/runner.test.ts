import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { jobsOf, runSuite, type Plan } from '../src/run-suite.js';
import { benchmarkWith, fixture, temporaryFolder, writePair } from './support.js';

function setUp() {
  const out = temporaryFolder();
  const file = writePair(join(out, 'pair.json'));
  const benchmark = benchmarkWith({ name: 'pair', file, best: 3 });
  const recordsFolder = join(out, 'records');
  const run = (plan: Partial<Plan> = {}, options = {}) =>
    runSuite(
      jobsOf({
        benchmarks: [benchmark],
        solvers: ['row'],
        strategies: ['hop'],
        seeds: [1],
        ...plan,
      }),
      { out, recordsFolder, childModule: fixture('stand-in.mjs'), log() {}, ...options },
    );
  const calls = () => readFileSync(join(out, 'runs/calls.log'), 'utf8').trim().split('\n');
  return { out, benchmark, recordsFolder, run, calls };
}

test('a run keeps its result, and counts its times from the start of the process', async () => {
  const [run] = await setUp().run();
  expect(run).toMatchObject({ status: 'feasible', value: 3, peakMegabytes: 50 });
  expect(run.history).toEqual([
    { seconds: 1.25, value: 6 },
    { seconds: 2.25, value: 3 },
  ]);
  expect(JSON.parse(readFileSync(run.resultFile!, 'utf8')).layouts).toHaveLength(1);
});

test('a crash or a wrong result is one failed run, and the rest go on', async () => {
  const runs = await setUp().run({ solvers: ['crash', 'quit', 'overlap', 'garble', 'boast'] });
  expect(runs.map(({ status, value }) => [status, value])).toEqual([
    ['crash', undefined],
    ['crash', undefined],
    ['invalid', undefined],
    ['invalid', undefined],
    ['feasible', 3],
  ]);
  expect(runs[0].failure).toBe('exit status 1: RangeError: out of ideas');
  expect(runs[2].failure).toMatch(/c0.*c1/);
  expect(runs[4].history.at(-1)?.value).toBe(3);
});

test('a process that hangs is killed', async () => {
  const [run] = await setUp().run({ solvers: ['hang'], timeLimit: 0.1 }, { graceSeconds: 0.2 });
  expect(run.status).toBe('time-out');
});

test('an interrupted benchmark resumes with the runs that are left', async () => {
  const { run, calls } = setUp();
  const interruption = new AbortController();
  const log = (text: string) => text.includes('seed 2') && setTimeout(() => interruption.abort());
  const plan = { seeds: [1, 2, 3] };
  const before = await run(plan, { log, signal: interruption.signal });
  expect(before).toHaveLength(1);
  const after = await run(plan);
  expect(after.map(({ value }) => value)).toEqual([3, 4, 5]);
  expect(after[0]).toEqual(before[0]);
  expect(calls().filter((call) => call === 'row 1')).toHaveLength(1);
});

test('a run is reused only for the same settings, problem and plugin', async () => {
  const { out, benchmark, run, calls } = setUp();
  const plugin = join(out, 'plugin.mjs');
  writeFileSync(plugin, '// first');
  const solvers = [plugin];
  await run({ solvers });
  await run({ solvers });
  expect(calls()).toHaveLength(1);

  await run({ solvers, timeLimit: 5 });
  await run({ solvers, workers: 1 });
  await run({ solvers, stopAtGoal: true });
  await run({ solvers }, { fresh: true });
  writeFileSync(plugin, '// second');
  await run({ solvers });
  writePair(benchmark.file, [1, 3]);
  const [changed] = await run({ solvers });
  expect(changed.value).toBe(4);
  rmSync(changed.resultFile!);
  await run({ solvers });
  expect(calls()).toHaveLength(8);
});

test('a record is kept when it beats the published value, and replaced only by a better', async () => {
  const { benchmark, recordsFolder, run } = setUp();
  const benchmarks = [{ ...benchmark, published: { value: 5.01, source: 'a paper' } }];
  const keptAfter = async (plan: Partial<Plan>) => {
    await run({ benchmarks, ...plan });
    const record = JSON.parse(readFileSync(join(recordsFolder, 'pair.json'), 'utf8'));
    return record.layouts[0].criteria.radius;
  };
  await expect(keptAfter({ seeds: [3] })).rejects.toThrow(/ENOENT/);
  expect(await keptAfter({ seeds: [2] })).toBe(4);
  expect(await keptAfter({ solvers: ['overlap'] })).toBe(4);
  expect(await keptAfter({ seeds: [1, 2] })).toBe(3);
});
