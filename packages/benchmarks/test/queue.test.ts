import { copyFileSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startWorker, type WorkerOptions } from '@mblp/queue';
import { startLocalRedis } from '@mblp/queue/internal';
import { expect, onTestFinished, test } from 'vitest';
import { start } from '../../../test/support/process.js';
import { linkPackages } from '../../../test/support/workspace.js';
import * as benchmarks from '../dist/queue/worker.js';
import { packagePath } from '../src/catalogue.js';
import { fixture, temporaryFolder, writePair } from './support.js';

const FLAGS = ['--time-limit', '200', '--stop-at-goal', '--queue'];

async function setUp() {
  const redis = await startLocalRedis({ flags: () => ['--requirepass', 'sw0rdf1sh'] });
  onTestFinished(redis.stop);
  const url = redis.url.replace('//', '//:sw0rdf1sh@');
  const cwd = temporaryFolder();
  const read = (name: string) => readFileSync(join(cwd, 'out/bench', name), 'utf8');
  return {
    cwd,
    read,
    rows: () => JSON.parse(read('report.json')).rows,
    bench: (...words: string[]) =>
      start(process.execPath, [packagePath('bin/mblp-bench.js'), ...words, ...FLAGS, url], { cwd }),
    async worker(options: WorkerOptions) {
      const worker = await startWorker(url, { threads: 1, benchmarks, ...options });
      onTestFinished(worker.close);
      return worker;
    },
  };
}

test('each run goes to a machine, rivals to one kind, and the report keeps kinds apart', async () => {
  const { cwd, bench, worker, rows, read } = await setUp();
  // The sender's plugin is at a path that no worker is told of.
  linkPackages(cwd);
  copyFileSync(fixture('plugin.mjs'), join(cwd, 'mine.mjs'));
  // Neither machine goes on until both have a run.
  const busy = new Set<string>();
  let release: () => void;
  const both = new Promise<void>((resolve) => (release = resolve));
  const workers = [];
  for (const machine of ['ant', 'bee']) {
    const kind = `kind of ${machine}`;
    const run: typeof benchmarks.run = async (...args) => {
      if (busy.add(machine).size === 2) release();
      await both;
      return { ...(await benchmarks.run(...args)), machine: { name: machine, kind } };
    };
    const own = { ...benchmarks, kindOf: () => kind, run };
    workers.push(await worker({ machine, solvers: [fixture('plugin.mjs')], benchmarks: own }));
  }
  const words = ['ring-and-post', '--solver', 'native,./mine.mjs', '--seeds', '2'];
  const { stdout, stderr } = await bench(...words).outcome;

  expect(rows()).toMatchObject(
    [1, 2].flatMap((kind) =>
      ['native hop', './mine.mjs hop'].map((method) => ({
        kind,
        method,
        value: { median: expect.closeTo(4, 5) },
        runs: [{ machine: { name: kind === 1 ? 'ant' : 'bee' } }],
      })),
    ),
  );
  const seeds = rows().map(({ runs }) => runs[0].job.seed);
  expect([seeds[1], seeds[3]]).toEqual([seeds[0], seeds[2]]);
  expect(stdout).toMatch(/\| 2 +\| bee +\| kind of bee +\| 2 /);
  expect(read('profile.svg')).toMatch(/By the clock, on kind 1.*By the clock, on kind 2/s);
  expect(read('convergence.svg')).toContain('ring-and-post, on kind 2');
  expect(stdout + stderr + read('report.md') + read('report.json')).not.toContain('sw0rdf1sh');

  for (const one of workers) await one.close();
  expect((await bench(...words).outcome).stderr.match(/measured earlier/g)).toHaveLength(4);
});

test("a worker's false layout fails its row", async () => {
  const { cwd, bench, worker, rows } = await setUp();
  const run: typeof benchmarks.run = async (...args) => {
    const answer = await benchmarks.run(...args);
    const result = JSON.parse(answer.result!);
    for (const at of result.layouts[0].placements) at.x = at.y = 0;
    return { ...answer, result: JSON.stringify(result) };
  };
  await worker({ benchmarks: { ...benchmarks, run } });
  const { status } = await bench(writePair(join(cwd, 'pair.json')), '--seeds', '1').outcome;
  expect([status, rows()]).toMatchObject([
    1,
    [{ verdict: 'failed', runs: [{ status: 'invalid' }] }],
  ]);
});

test('a worker without the package is passed over, and Ctrl-C ends the wait', async () => {
  const { cwd, bench, worker } = await setUp();
  await worker({ benchmarks: undefined });
  const { child, outcome } = bench('ring-and-post');
  child.stderr.on('data', (text) => /no worker/.test(text) && child.kill('SIGINT'));
  const { status, stderr } = await outcome;
  expect([status, stderr]).toEqual([130, expect.stringContaining('package @mblp/benchmarks')]);
  expect(readdirSync(join(cwd, 'out/bench/runs'))).toEqual([]);
});

test('a job can name no backend and no file on a worker', async () => {
  const folder = temporaryFolder();
  const [plugin, mark, table] = ['plugin.mjs', 'mark', 'parts.csv'].map((name) =>
    join(folder, name),
  );
  writeFileSync(plugin, `(await import('node:fs')).writeFileSync(${JSON.stringify(mark)}, '')`);
  writeFileSync(table, 'id,shape,radius,mass\na,sphere,0.4,1\n');
  const problem = JSON.parse(readFileSync(writePair(join(folder, 'pair.json')), 'utf8'));
  const settings = { strategy: 'hop', seed: 1, timeLimit: 200, solver: plugin, problemFile: table };
  const means = {
    solver: 'native',
    threads: 1,
    machine: 'm',
    signal: new AbortController().signal,
  };

  const { result } = await benchmarks.run({ problem, settings }, means);
  expect(JSON.parse(result!)).toMatchObject({ status: 'optimal', solver: 'native' });
  expect(existsSync(mark)).toBe(false);
  const withTable = { problem: { ...problem, objects: table }, settings };
  await expect(benchmarks.run(withTable, means)).rejects.toThrow(/objects/);
});
