import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { solve, type Problem, type Result, type SolveOptions } from '@mblp/layout';
import { Redis } from 'ioredis';
import { test as base } from 'vitest';
import { start, useFolders } from '../../../test/support/process.js';
import { ROOT } from '../../../test/support/workspace.js';
import { redisQueue } from '../dist/index.js';
import { launchWorker, startLocalRedis } from '../dist/internal.js';

export const fixture = (name: string) =>
  fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
export const instanceFile = (name: string) =>
  join(ROOT, `packages/benchmarks/instances/${name}.json`);
export const instance = (name: string): Problem =>
  JSON.parse(readFileSync(instanceFile(name), 'utf8'));

export const GATED = fixture('gated.mjs');
export const CIRCLES = instance('circles-10');
/** A short search that calls its backend several times. */
export const SEARCH = { effort: 20, seed: 3, solver: GATED };

/** All of a result that must repeat. */
export const essenceOf = ({ status, layouts, hops, effort, stopReason, reasons }: Result) => ({
  status,
  layouts,
  hops,
  effort,
  stopReason,
  reasons,
});

export const alone = async (problem: Problem, options: SolveOptions) =>
  essenceOf(await solve(problem, { ...options, workers: 1 }));

/** Only the test's own limit on time ends the wait. */
export async function until(holds: () => unknown): Promise<void> {
  while (!(await holds())) await sleep(20);
}

type Ending = () => unknown;

/** A Redis, and whatever a test starts beside it. */
async function openSite(folder: string, endings: Ending[], flags?: (port: number) => string[]) {
  let server = await startLocalRedis({ flags });
  const { url, port } = server;
  const notices: string[] = [];
  endings.push(() => server.stop());

  function mblp(words: string[], env: object = {}, nodeFlags: string[] = []) {
    const args = [...nodeFlags, join(ROOT, 'packages/cli/bin/mblp.js'), ...words];
    const running = start(process.execPath, args, {
      cwd: folder,
      env: { ...process.env, MBLP_QUEUE: '', ...env },
    });
    let stderr = '';
    running.child.stderr.on('data', (text) => (stderr += text));
    endings.push(() => running.child.kill('SIGKILL'));
    const says = (pattern: RegExp) =>
      until(() => {
        if (pattern.test(stderr)) return true;
        if (running.child.stderr.closed) throw new Error(`It ended, and said:\n${stderr}`);
        return false;
      });
    return { ...running, says };
  }

  /** `mblp worker` with one thread, once it is ready. */
  async function worker(env: object = {}, words = ['--queue', url, '--solver', GATED]) {
    const running = mblp(['worker', '--workers', '1', ...words], env);
    await running.says(/Ready for tasks/);
    return running;
  }

  async function ask<T>(question: (client: Redis) => Promise<T>): Promise<T> {
    const client = new Redis(url);
    return question(client).finally(() => client.disconnect());
  }

  return {
    url,
    port,
    folder,
    notices,
    queue: redisQueue(url, { onNotice: (notice) => notices.push(notice) }),
    mblp,
    worker,
    ask,
    keys: () => ask((client) => client.keys('*')),
    notice: (pattern: RegExp) => until(() => notices.some((notice) => pattern.test(notice))),
    signalRedis: (signal: NodeJS.Signals) => server.process.kill(signal),
    stopRedis: () => server.stop(),
    startRedis: async () => void (server = await startLocalRedis({ port, flags })),
    /** A worker that stops in mid-run, with a task in hand. See fixtures/gated.mjs. */
    async gatedWorker(solves = 2) {
      const gate = join(folder, 'gate');
      const has = (mark: string) => () => until(() => existsSync(`${gate}.${mark}`));
      return {
        ...(await worker({ GATE: gate, GATE_AT: solves })),
        gate,
        reached: has('reached'),
        stopped: has('stopped'),
      };
    },
    /** A worker in this process. */
    async ownWorker(...[options, internals]: Tail<Parameters<typeof launchWorker>>) {
      const own = await launchWorker(url, { threads: 1, ...options }, internals);
      endings.push(own.close);
      return own;
    },
  };
}

type Tail<T> = T extends [unknown, ...infer Rest] ? Rest : never;
type Site = Awaited<ReturnType<typeof openSite>>;

/** Call at the top of a test file. Gives a `test` whose sites end with it, also side by side. */
export function useSites() {
  const newFolder = useFolders();
  return base.extend<{ newSite(flags?: (port: number) => string[]): Promise<Site>; site: Site }>({
    // eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
    async newSite({}, use) {
      const endings: Ending[] = [];
      await use((flags) => openSite(newFolder(), endings, flags));
      for (const end of endings.reverse()) await end();
    },
    site: async ({ newSite }, use) => use(await newSite()),
  });
}
