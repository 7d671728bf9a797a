import { facesOf, parseProblem } from '@mblp/problem';
import { expect, test } from 'vitest';
import { effortGain } from '../src/ratios/effort-gain.js';
import { fronts } from '../src/ratios/fronts.js';
import { mixedProblem } from '../src/ratios/mixed-problem.js';
import { overrun } from '../src/ratios/overrun.js';
import { growthOf } from '../src/ratios/queue/memory.js';
import { Recording } from '../src/ratios/queue/recording.js';
import type { Bench, Ratio } from '../src/ratios/ratio.js';
import { sizeLimit } from '../src/ratios/size-limit.js';
import { spaceScale } from '../src/ratios/space-scale.js';
import { speedUp } from '../src/ratios/speed-up.js';
import { workers } from '../src/ratios/workers.js';
import type { Run } from '../src/run/run.js';
import { benchmarkWith, runWith } from './support.js';

/** The first finding of a ratio whose runs go as `answer` says. */
async function firstFinding(ratio: Ratio, answer: (job: Parameters<Bench['run']>[0]) => Run) {
  const run: Bench['run'] = async (job) => {
    const answered = answer(job);
    return { ...answered, job: { ...answered.job, ...job } };
  };
  const bench = {
    run,
    problems: [benchmarkWith()],
    save: (name: string) => name,
    seeds: [1, 2],
    solvers: ['x'],
    seconds: 10,
  };
  return (await ratio.measure(bench).next()).value;
}

test("the speed-up is to the rival's last value, start-up aside", async () => {
  const against = (own: number[][]) =>
    firstFinding(speedUp, ({ strategy, target }) => {
      const rival = [
        [3, 70],
        [9, 60],
      ];
      const oneObject = [[2, 1]];
      return runWith(strategy ? rival : target ? own : oneObject);
    });
  expect(
    await against([
      [2.01, 65],
      [2.0625, 59],
      [4, 50],
    ]),
  ).toMatchObject({ figure: 128, meetsGoal: true });
  expect(await against([[2.125, 60]])).toMatchObject({ figure: 64, meetsGoal: false });
  expect(await against([[2.01, 61]])).toMatchObject({ figure: 0, meetsGoal: false });
});

test('the gain of a second worker is a ratio of hops', async () => {
  const of = (...hops: number[]) =>
    firstFinding(workers, (job) => runWith([], { hops: hops[job.workers! - 1] }));
  expect(await of(100, 190)).toMatchObject({ figure: 1.9, meetsGoal: true });
  expect(await of(100, 170)).toMatchObject({ meetsGoal: false });
  expect(await of(0, 5)).toMatchObject({ meetsGoal: false });
});

test('the overrun is that of the worst seed', async () => {
  const finding = await firstFinding(overrun, ({ seed }) =>
    runWith([], { seconds: 10 + 0.375 * seed! }),
  );
  expect(finding).toMatchObject({ figure: 0.75, meetsGoal: false });
});

test('the largest problem needs a layout, in time and in memory', async () => {
  const runs = [
    runWith([[1, 50]]),
    runWith([]),
    runWith([[1, 50]], { seconds: 11 }),
    runWith([[1, 50]], { peakMegabytes: 1600 }),
  ];
  const findings = await Promise.all(runs.map((run) => firstFinding(sizeLimit, () => run)));
  expect(findings.map(({ meetsGoal }) => meetsGoal)).toEqual([true, false, false, false]);
});

test('the problems in space are well formed, and a late layout misses their goal', async () => {
  const counts: number[] = [];
  const save: Bench['save'] = (name, problem) => {
    counts.push(parseProblem(problem).objects.length);
    return name;
  };
  const run = async () => runWith([[3, 50]], { peakMegabytes: 100, hops: 1000 });
  const met = [];
  for await (const { meetsGoal } of spaceScale.measure({
    run,
    save,
    seeds: [1],
    solvers: ['x'],
    seconds: 10,
  })) {
    met.push(meetsGoal);
  }
  expect(counts).toEqual([100, 100, 590]);
  expect(met).toEqual([false, true, true, true]);
});

test("a front's end is held against the criterion alone", async () => {
  const points = [{ radius: 101 }, { radius: 150 }] as Run['points'];
  const finding = await firstFinding(fronts, () => runWith([[1, 100]], { points }));
  expect(finding).toMatchObject({ figure: 0.01, meetsGoal: false });
});

test('the generated problem is repeatable, well formed and has every shape', () => {
  const problem = parseProblem(mixedProblem(5000));
  expect(new Set(problem.objects.map(({ shape }) => shape)).size).toBe(6);
  expect(problem.objects.filter((object) => facesOf(problem, object).length !== 1)).toEqual([]);
  expect(mixedProblem(80)).toEqual(mixedProblem(80));
});

test('the gain of many workers is that of 16 times the effort that two spend', async () => {
  const finding = await firstFinding(effortGain, ({ effort = 30 }) =>
    runWith([[1, effort === 480 ? 90 : 100]], { effort }),
  );
  expect(finding).toMatchObject({ figure: expect.closeTo(0.1), meetsGoal: true });
  expect(finding.measured).toBe('10% better: 90 at effort 480 against 100 at 30');
  expect(await firstFinding(effortGain, () => runWith([[1, 100]]))).toMatchObject({
    meetsGoal: false,
  });
});

test('memory that settles is flat, and a leak of either kind is not', () => {
  const isFlat = (live: (run: number) => number, resident: (run: number) => number) =>
    growthOf(
      '',
      Array.from({ length: 200 }, (_, run) => ({ live: live(run), resident: resident(run) })),
    ).meetsGoal;
  const settling = (run: number) => Math.min(run, 80);
  expect(isFlat(settling, settling)).toBe(true);
  expect(isFlat((run) => 0.02 * run, settling)).toBe(false);
  expect(isFlat(settling, (run) => 0.2 * run)).toBe(false);
});

test('a replay gives the recorded answer, and counts only the tasks that it ends', async () => {
  const recording = new Recording();
  const order = { run: '', solver: '', setup: '', task: 'a', clockAhead: 0 };
  const { signal } = new AbortController();
  const threads = { run: async ({ task }) => `${task} done`, forget() {}, async close() {} };
  await recording.recorder(threads).run(order, signal);
  await expect(recording.player().run(order, AbortSignal.abort())).rejects.toThrow();
  expect(recording.replayedSeconds).toBe(0);
  expect(await recording.player().run(order, signal)).toBe('a done');
  expect(recording.replayedSeconds).toBeGreaterThan(0);
  expect(recording.mostAtOnce).toBe(1);
  await Promise.all([1, 2, 3].map(() => recording.player().run(order, signal)));
  expect(recording.mostAtOnce).toBe(3);
});
