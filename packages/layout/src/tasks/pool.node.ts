import { availableParallelism } from 'node:os';
import { Piscina } from 'piscina';
import { openInlinePool, type Pool, type PoolSetup } from './pool.js';
import type { Outcome, Task } from './task.js';

/** Even one worker is a thread, so that the caller stays responsive and can always stop it. */
export function openPool(setup: PoolSetup, workers: number = availableParallelism()): Pool {
  if (typeof setup.solver !== 'string') return openInlinePool(setup);
  const cancelled = new Int32Array(new SharedArrayBuffer(4));
  const threads = new Piscina<Task, Outcome>({
    filename: new URL('./worker.node.js', import.meta.url).href,
    workerData: { ...setup, cancelled },
    minThreads: workers,
    maxThreads: workers,
    // Flags such as --input-type are meant for the caller's script, and would stop a worker.
    execArgv: [],
    recordTiming: false,
  });
  // A worker that fails while idle says so here, and again to the next task.
  threads.on('error', () => undefined);
  return {
    workers,
    run: (task) => threads.run(task),
    cancel: (search) => void Atomics.store(cancelled, 0, search),
    close: () => threads.destroy(),
  };
}
