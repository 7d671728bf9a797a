import { setTimeout as sleep } from 'node:timers/promises';
import { now, VERSION } from '@mblp/layout/internal';
import { nativeSolver } from '@mblp/solvers';
import { parse, stringify } from 'devalue';
import { expect } from 'vitest';
import { Address, Sender, type Executor } from '../dist/internal.js';
import { until, useSites } from './support.js';

const test = useSites().concurrent;

const REQUEST = { version: VERSION, backend: `native ${nativeSolver.version}`, setup: {}, now };
const believe = (answer: unknown) => answer;

const executorOf = (run: Executor['run']): Executor => ({ run, forget() {}, async close() {} });
const open = (url: string, request = {}, options = {}) =>
  new Sender(new Address(url), { ...REQUEST, ...request }, options).open();

test('a task and its answer keep what JSON would lose', async ({ site }) => {
  await site.ownWorker({}, { executor: executorOf(async ({ task }) => task) });
  const sender = await open(site.url);
  const data = {
    numbers: [Infinity, -Infinity, NaN, -0, 0.1 + 0.2, undefined],
    x: Float64Array.of(1, -0, NaN, 5e-324).subarray(1),
    seat: Int32Array.of(-1, 2),
  };
  expect(await sender.send(data, believe)).toStrictEqual(data);
  await sender.close();
});

test.for([-86400, 86400])(
  "a worker learns that the sender's clock is %i s ahead",
  async (ahead, { site }) => {
    await site.ownWorker(
      {},
      { executor: executorOf(async (order) => stringify(order.clockAhead)) },
    );
    const sender = await open(site.url, { now: () => now() + ahead });
    expect(Math.abs(((await sender.send({}, believe)) as number) - ahead)).toBeLessThan(60);
    await sender.close();
  },
);

test('the count of threads follows the workers, and runs take turns', async ({ site }) => {
  const [long, short] = [await open(site.url), await open(site.url)];
  const done: string[] = [];
  const answers = [
    ...Array.from({ length: 6 }, () => long.send('long', believe)),
    ...Array.from({ length: 2 }, () => short.send('short', believe)),
  ];
  await until(async () => (await site.keys()).filter((key) => /task-\d$/.test(key)).length === 8);
  const executor = executorOf(async ({ task }) => (done.push(parse(task)), task));
  const first = await site.ownWorker({}, { executor });
  await Promise.all(answers);
  expect(done.slice(0, 4).sort()).toEqual(['long', 'long', 'short', 'short']);

  await site.ownWorker({ threads: 3 }, { executor });
  await until(() => long.threads === 4);
  await first.close();
  await until(() => long.threads === 3);
  await Promise.all([long.close(), short.close()]);
});

test('a benchmark has its machine to itself, among workers that share one', async ({ site }) => {
  const busy: Record<string, string[]> = { a: [], b: [] };
  const crowds: string[][] = [];
  async function occupy(machine: string, what: string) {
    busy[machine].push(what);
    crowds.push([...busy[machine]]);
    await sleep(30);
    busy[machine].splice(busy[machine].indexOf(what), 1);
    return machine;
  }
  for (const machine of ['a', 'a', 'a', 'b']) {
    const run = () => occupy(machine, 'benchmark');
    const executor = executorOf(async () => stringify(await occupy(machine, 'task')));
    const benchmarks = { version: '1', kindOf: () => machine, run };
    await site.ownWorker({ machine, threads: 2, benchmarks }, { executor });
  }
  const bench = await open(site.url, {}, { benchmarks: { version: '1' } });
  const onA = await open(site.url, {}, { benchmarks: { version: '1', kind: 'a' } });
  const many = (sender: Sender, length: number) =>
    Promise.all(Array.from({ length }, () => sender.send({}, believe)));
  const [anywhere, pinned] = [many(bench, 12), many(onA, 4)];
  await until(() => crowds.length > 0);
  const search = await open(site.url);
  await many(search, 24);
  await search.close();

  expect(await pinned).toEqual(['a', 'a', 'a', 'a']);
  expect(await anywhere).toHaveLength(12);
  expect(crowds.filter((crowd) => crowd.includes('benchmark') && crowd.length > 1)).toEqual([]);
  expect(crowds.some((crowd) => crowd.length > 1)).toBe(true);
  await Promise.all([bench.close(), onA.close()]);
});
