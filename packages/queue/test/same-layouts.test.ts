import { solve, type Problem, type SolveOptions } from '@mblp/layout';
import { expect } from 'vitest';
import { alone, CIRCLES, essenceOf, instance, instanceFile, until, useSites } from './support.js';

const test = useSites();

const TOO_TIGHT = {
  ...CIRCLES,
  objective: 'imbalance',
  container: { ...CIRCLES.container, radius: 21.98 },
} as Problem;

const CASES: [Problem, SolveOptions][] = [
  [CIRCLES, { effort: 20, seed: 2 }],
  [CIRCLES, { effort: 4, strategy: 'multistart' }],
  [instance('seesaw'), { effort: 4, points: 4 }],
  [instance('canted-wheel'), { effort: 2, faceChoice: 'native' }],
  [TOO_TIGHT, { effort: 4 }],
];

test('runs side by side give the same with 0, 1 and 3 workers, and leave nothing', async ({
  site,
}) => {
  const expected = [];
  for (const [problem, options] of CASES) expected.push(await alone(problem, options));
  expect(expected.map(({ layouts }) => layouts.length)).toEqual([1, 1, 4, 1, 0]);

  const workers = [];
  for (const count of [1, 3]) {
    while (workers.length < count) workers.push(await site.worker());
    const results = await Promise.all(
      CASES.map(([problem, options]) => solve(problem, { ...options, queue: site.queue })),
    );
    expect(results.map(essenceOf)).toEqual(expected);
    expect(results.map((result) => result.workers)).toContain(count);
    expect((await site.keys()).filter((key) => key.startsWith('mblp:run'))).toEqual([]);
  }
  for (const { child } of workers) child.kill('SIGTERM');
  for (const { outcome } of workers) expect((await outcome).status).toBe(0);
  expect(await site.keys()).toEqual([]);
});

test('with no worker the command says how to start one, and takes one that joins', async ({
  site,
}) => {
  const words = ['solve', instanceFile('circles-10'), '--effort', '5', '--json'];
  const sender = site.mblp(words, { MBLP_QUEUE: site.url });
  await sender.says(new RegExp(`no worker.*mblp worker --queue ${site.url}\n`));
  await site.worker();
  const { status, stdout } = await sender.outcome;
  expect(status).toBe(0);
  expect(essenceOf(JSON.parse(stdout))).toEqual(
    JSON.parse(JSON.stringify(await alone(CIRCLES, { effort: 5 }))),
  );
});

test("a time limit holds by the sender's clock, though that is a day behind", async ({ site }) => {
  await site.worker();
  const behind = `--import=data:text/javascript,${encodeURIComponent(`
    const [{ now }, { timeOrigin }] = [Date, performance];
    Date.now = () => now() - 864e5;
    Object.defineProperty(performance, 'timeOrigin', { value: timeOrigin - 864e5 });`)}`;
  const words = ['solve', instanceFile('circles-10'), '--queue', site.url, '--json'];
  const limits = ['--effort', '5', '--time-limit', '900'];
  const { stdout } = await site.mblp([...words, ...limits], {}, [behind]).outcome;
  const { hops, layouts } = await alone(CIRCLES, { effort: 5 });
  expect(JSON.parse(stdout)).toMatchObject({ hops, layouts: [{ criteria: layouts[0].criteria }] });
});

test('a run by the clock reports progress, and counts the threads that it has', async ({
  site,
}) => {
  await site.ownWorker({ threads: 2 }, {});
  const stop = new AbortController();
  const result = await solve(CIRCLES, {
    timeLimit: 900,
    queue: site.queue,
    signal: stop.signal,
    onProgress: ({ layouts }) => layouts.length > 0 && stop.abort(),
  });
  expect(result).toMatchObject({ status: 'feasible', stopReason: 'interrupted', workers: 2 });
  await until(async () => (await site.keys()).join() === 'mblp:workers');
});
