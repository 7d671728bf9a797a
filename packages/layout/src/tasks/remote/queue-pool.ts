import { chosenSolver } from '../../backends.js';
import { now } from '../../clock.js';
import { VERSION } from '../../version.generated.js';
import type { Pool, PoolSetup } from '../pool.js';
import { backendId } from './backend-id.js';
import { OutcomeCheck } from './outcome-check.js';
import type { Queue } from './queue.js';

/** What a worker is told of a run. It brings its own backend. */
export type RemoteSetup = Omit<PoolSetup, 'solver'>;

/** Sends tasks to a queue's workers, counts on at most `most` of their threads, and trusts none. */
export async function openQueuePool(
  queue: Queue,
  { solver, ...setup }: PoolSetup,
  most = Infinity,
): Promise<Pool> {
  const backend = backendId(solver, await chosenSolver({ solver }));
  const remote = await queue.open({ version: VERSION, backend, setup, now });
  const check = new OutcomeCheck(setup.problem);
  return {
    get workers() {
      return Math.max(1, Math.min(remote.threads, most));
    },
    get failure() {
      return remote.failure;
    },
    get warning() {
      return remote.warning;
    },
    run: (task) => remote.send(task, (answer) => check.checked(task, answer)),
    cancel: () => remote.withdraw(),
    close: () => remote.close(),
  };
}
