import { now, type Pause } from '../clock.js';
import type { Outcome, Setup, Task } from './task.js';

export interface Pool {
  /** At least 1. On a queue it changes as workers come and go. */
  readonly workers: number;
  /** Why no more outcomes will come, once that is so. */
  readonly failure?: string;
  /** What the result must say of the pool, such as that failure. */
  readonly warning?: string;
  run(task: Task): Promise<Outcome>;
  /** Gives up every task that was sent so far. Those may then never settle. */
  cancel(search: number): void;
  close(): Promise<void>;
}

export type PoolSetup = Omit<Setup, 'cancelled'>;

const SECONDS_BETWEEN_PAUSES = 0.03;

/** Runs tasks in turn on the calling thread, with pauses in which its events are handled. */
export function openInlinePool(setup: PoolSetup): Pool {
  const cancelled = new Int32Array(1);
  let resumed = now();
  const pause: Pause = () => {
    if (now() < resumed + SECONDS_BETWEEN_PAUSES) return undefined;
    return new Promise((resume) => setTimeout(resume)).then(() => void (resumed = now()));
  };
  const runner = import('./runner.js').then(
    ({ TaskRunner }) => new TaskRunner({ ...setup, cancelled }, pause),
  );
  let queue: Promise<unknown> = runner;
  return {
    workers: 1,
    run(task) {
      const outcome = queue.then(pause).then(async () => (await runner).run(task));
      queue = outcome.catch(() => undefined);
      return outcome;
    },
    cancel: (search) => void (cancelled[0] = search),
    close: async () => void (await queue),
  };
}

/** Outside Node there are no threads to start. */
export const openPool: (setup: PoolSetup, workers?: number) => Pool = openInlinePool;
