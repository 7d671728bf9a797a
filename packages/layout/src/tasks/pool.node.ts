import { isUprightProblem } from '@mblp/problem/internal';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { now } from '../clock.js';
import { openInlinePool, type Pool, type PoolSetup } from './pool.js';
import type { Outcome, Setup, Task } from './task.js';

export interface WorkerData extends Setup {
  /** Its one entry counts the workers that have finished their imports. */
  loaded: Int32Array;
}

const MOST_SECONDS_TO_LOAD = 10;
/** Of all bodies together. One without a list of vertices counts as one. */
const MOST_QUICK_CORNERS = 40;

function sharedCounter(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

/** The script that threads start from. A bundle has none, and in CommonJS not even an address. */
function findWorkerScript(): string | undefined {
  const own: string | undefined = import.meta.url;
  if (!own?.endsWith('/pool.node.js')) return undefined;
  const script = fileURLToPath(own.replace(/pool(?=\.node\.js$)/, 'worker'));
  return existsSync(script) ? script : undefined;
}

function openThreads(filename: string, setup: PoolSetup, workers: number): Pool {
  // Not imported, since Piscina throws as it loads in a bundle that is an ES module.
  const { Piscina } = createRequire(filename)('piscina') as typeof import('piscina');
  const workerData: WorkerData = { ...setup, cancelled: sharedCounter(), loaded: sharedCounter() };
  const threads = new Piscina<Task, Outcome>({
    filename,
    workerData,
    minThreads: workers,
    maxThreads: workers,
    // Flags such as --input-type are meant for the caller's script, and would stop a worker.
    execArgv: [],
    recordTiming: false,
  });
  let patience = now() + MOST_SECONDS_TO_LOAD;
  // A worker that fails while idle says so here, and again to the next task.
  threads.on('error', () => (patience = 0));
  return {
    workers,
    run: (task) => threads.run(task),
    cancel: (search) => void Atomics.store(workerData.cancelled, 0, search),
    async close() {
      // Node 20 can abort the whole process if a worker is stopped in the middle of an import.
      while (Atomics.load(workerData.loaded, 0) < workers && now() < patience) await sleep(2);
      await threads.destroy();
    },
  };
}

/** Whether a task settles one arrangement, and searches for no other. */
function onlyRelaxes({ leg, from }: Task): boolean {
  return leg ? leg.hops === 0 : !(from instanceof Int32Array);
}

/** Whether such a task takes less time than a thread needs to start. */
function relaxesQuickly({ problem, solver }: PoolSetup): boolean {
  const corners = [...problem.objects, ...(problem.keepOuts ?? [])].reduce(
    (sum, body) => sum + ('vertices' in body ? body.vertices.length : 1),
    0,
  );
  return solver === 'native' && corners <= MOST_QUICK_CORNERS && isUprightProblem(problem);
}

/** Starts the threads at the first task that searches. Many a small problem is settled before that. */
function openThreadsOnDemand(filename: string, setup: PoolSetup, workers: number): Pool {
  let inline: Pool | undefined;
  let threads: Pool | undefined;
  return {
    workers,
    run(task) {
      if (!threads && onlyRelaxes(task)) return (inline ??= openInlinePool(setup)).run(task);
      return (threads ??= openThreads(filename, setup, workers)).run(task);
    },
    cancel: (search) => [inline, threads].forEach((pool) => pool?.cancel(search)),
    close: async () => void (await Promise.all([inline?.close(), threads?.close()])),
  };
}

/** Even one worker is a thread, so that the caller stays responsive and can always stop it. */
export function openPool(setup: PoolSetup, workers: number = availableParallelism()): Pool {
  const filename = findWorkerScript();
  if (!filename || typeof setup.solver !== 'string') return openInlinePool(setup);
  return (relaxesQuickly(setup) ? openThreadsOnDemand : openThreads)(filename, setup, workers);
}
