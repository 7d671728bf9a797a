import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { solve, SolverError, type Queue } from '@mblp/layout';
import { checkLayout } from '@mblp/problem';
import { parse, stringify } from 'devalue';
import { beforeAll, expect } from 'vitest';
import { Address, Sender, Threads, TIMING, type Executor } from '../dist/internal.js';
import { alone, CIRCLES, essenceOf, fixture, GATED, instanceFile, SEARCH } from './support.js';
import { until, useSites } from './support.js';

// Most of their time goes into waiting for a lease to end.
const test = useSites().concurrent;

const SOLVE = ['solve', instanceFile('circles-10'), '--solver', GATED, '--effort', '20', '--json'];

const queueWith = (url: string, timing: Partial<typeof TIMING>): Queue => ({
  open: (request) =>
    new Sender(new Address(url), request, { timing: { ...TIMING, ...timing } }).open(),
});

let expected: Awaited<ReturnType<typeof alone>>;
beforeAll(async () => void (expected = await alone(CIRCLES, SEARCH)));

test.for(['SIGKILL', 'SIGSTOP'] as const)(
  'a worker that gets %s in mid-task changes no layout',
  async (signal, { site }) => {
    const victim = await site.gatedWorker();
    const result = solve(CIRCLES, { ...SEARCH, queue: site.queue });
    await victim.reached();
    victim.child.kill(signal);
    const other = await site.worker();
    expect(essenceOf(await result)).toEqual(expected);
    if (signal === 'SIGKILL') return;

    other.child.kill('SIGTERM');
    await other.outcome;
    victim.child.kill('SIGCONT');
    await victim.stopped();
    expect(essenceOf(await solve(CIRCLES, { ...SEARCH, queue: site.queue }))).toEqual(expected);
  },
);

test('on SIGTERM a worker hands back its task, with no help from the sender', async ({ site }) => {
  const victim = await site.gatedWorker();
  // This sender never looks for what is lost.
  const queue = queueWith(site.url, { beat: 900, outage: 9000, runLease: 900 });
  const result = solve(CIRCLES, { ...SEARCH, queue });
  await victim.reached();
  victim.child.kill('SIGTERM');
  expect(await victim.outcome).toMatchObject({ status: 0 });
  await site.worker();
  expect(essenceOf(await result)).toEqual(expected);
});

test('Redis restarting with no data in mid-run changes no layout', async ({ site }) => {
  const worker = await site.gatedWorker();
  const result = solve(CIRCLES, { ...SEARCH, queue: queueWith(site.url, { outage: 900 }) });
  await worker.reached();
  await site.stopRedis();
  await worker.says(/is away/);
  await site.startRedis();
  writeFileSync(worker.gate, '');
  expect(essenceOf(await result)).toEqual(expected);
  await worker.says(/is back/);
  await until(async () => (await site.keys()).join() === 'mblp:workers');
});

test.for(['SIGKILL', 'SIGSTOP'] as const)(
  'if Redis gets %s, the command ends with its best layout and says why',
  async (signal, { site }) => {
    // Each start is a task that ends in a layout, after a few solves.
    const worker = await site.gatedWorker(20);
    const sender = site.mblp([...SOLVE, '--strategy', 'multistart', '--queue', site.url]);
    await worker.reached();
    await until(async () => !(await site.keys()).some((key) => key.endsWith(':replies')));
    site.signalRedis(signal);
    const { status, stdout, stderr } = await sender.outcome;
    const why = `The run was cut short, since Redis at ${site.url} was away for 10 s`;
    const result = JSON.parse(stdout);
    expect(result).toMatchObject({
      status: 'feasible',
      stopReason: 'interrupted',
      warnings: [expect.stringContaining(why)],
    });
    expect(checkLayout(CIRCLES, result.layouts[0]).valid).toBe(true);
    expect([status, stderr]).toEqual([0, expect.stringContaining(`warning: ${why}`)]);
  },
);

test('a run that no worker comes to ends, and says why', async ({ site }) => {
  const queue = queueWith(site.url, { beat: 0.05, noWorker: 0.2 });
  expect(await solve(CIRCLES, { queue })).toMatchObject({
    status: 'not-found',
    warnings: [expect.stringContaining('it had no worker')],
  });
  expect(await solve(CIRCLES, { queue: site.queue, timeLimit: 0.2 })).toMatchObject({
    stopReason: 'time-limit',
    warnings: [expect.stringMatching(/no worker.*mblp worker --queue/)],
  });
  expect(await site.keys()).toEqual([]);
});

test('Ctrl-C stops the work on a worker, and leaves nothing', async ({ site }) => {
  const worker = await site.gatedWorker();
  const sender = site.mblp([...SOLVE, '--queue', site.url]);
  await worker.reached();
  sender.child.kill('SIGINT');
  expect((await sender.outcome).status).toBe(130);
  expect((await site.keys()).filter((key) => key.startsWith('mblp:run'))).toEqual([]);
  await worker.stopped();
});

test('the run of a killed sender expires, with a worker or with none', async ({ newSite }) => {
  const [manned, empty] = [await newSite(), await newSite()];
  const worker = await manned.gatedWorker();
  const senders = [manned, empty].map((site) => site.mblp([...SOLVE, '--queue', site.url]));
  await worker.reached();
  await until(() =>
    empty.ask(async (redis) => {
      const [task] = await redis.keys('mblp:run:*:task-1');
      return task && (await redis.pttl(task)) > 0;
    }),
  );
  for (const { child } of senders) child.kill('SIGKILL');
  await worker.stopped();
  await until(async () => (await manned.keys()).join() === 'mblp:workers');
  await until(async () => (await empty.keys()).length === 0);
});

test('a worker that returns a false layout is not believed, and not asked again', async ({
  site,
}) => {
  const threads = new Threads(1, [GATED]);
  const executor: Executor = {
    async run(order, signal) {
      const outcome = parse(await threads.run(order, signal));
      if (outcome.found) {
        for (const at of outcome.found.layout.placements) [at.x, at.y] = [at.x / 2, at.y / 2];
        outcome.found.layout.criteria.radius /= 2;
        outcome.found.costs.radius /= 2;
      }
      return stringify(outcome);
    },
    forget: (run) => threads.forget(run),
    close: () => threads.close(),
  };
  const heard: string[] = [];
  const onNotice = (notice: string) => heard.push(notice);
  await site.ownWorker({ solvers: [GATED], machine: 'liar', onNotice }, { executor });
  const result = solve(CIRCLES, { ...SEARCH, queue: site.queue });
  await site.notice(/^Passing over worker \d+ on liar: its answer is false, since in its layout/);
  await until(() => heard.some((notice) => /gave it a false answer/.test(notice)));
  await site.worker();
  expect(essenceOf(await result)).toEqual(expected);
});

test('a worker that fails at every task is passed over, and does not end the run', async ({
  site,
}) => {
  const sound = await site.gatedWorker(1);
  const result = solve(CIRCLES, { ...SEARCH, queue: site.queue, strategy: 'multistart' });
  await sound.reached();
  const executor: Executor = {
    run: () => Promise.reject(new Error('out of memory')),
    forget() {},
    async close() {},
  };
  await site.ownWorker({ solvers: [GATED], machine: 'small' }, { executor });
  await Promise.race([result, site.notice(/^Passing over worker \d+ on small: .*out of memory/)]);
  writeFileSync(sound.gate, '');
  expect(essenceOf(await result)).toEqual(
    await alone(CIRCLES, { ...SEARCH, strategy: 'multistart' }),
  );
});

test("a backend's error is the run's, and neither it nor a hang costs a thread", async ({
  site,
}) => {
  const [solver, mark] = [fixture('faulty.mjs'), join(site.folder, 'hangs')];
  await site.ownWorker({ solvers: [solver], machine: 'here' }, {});
  const solveWith = (fault?: string, signal?: AbortSignal) =>
    solve(CIRCLES, {
      effort: 1,
      strategy: 'multistart',
      solver,
      solverOptions: fault ? { fault, mark } : {},
      signal,
      queue: site.queue,
    });
  await expect(solveWith('throw')).rejects.toThrow(/out of ideas \(from worker \d+ on here\)/);
  await expect(solveWith('exit')).rejects.toThrow(SolverError);
  const stop = new AbortController();
  const hung = solveWith('hang', stop.signal);
  await until(() => existsSync(mark));
  stop.abort();
  await hung;
  expect(await solveWith()).toMatchObject({ status: 'feasible' });
});
