// A worker's thread. It does one task at a time, for any run.
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { setClock, TaskRunner, type RemoteSetup, type Task } from '@mblp/layout/internal';
import { loadSolver } from '@mblp/solvers';
import { parse, stringify } from 'devalue';
import type { Order, ThreadAnswer, ThreadData, ThreadMessage } from './threads.js';

const { solvers, cancelled } = workerData as ThreadData;
const port = parentPort as MessagePort;
const runners = new Map<string, TaskRunner>();

function runnerOf({ run, solver, setup }: Order): TaskRunner {
  // The backend comes last, so that no setup can name one.
  const runner =
    runners.get(run) ?? new TaskRunner({ ...(parse(setup) as RemoteSetup), solver, cancelled });
  runners.set(run, runner);
  return runner;
}

async function answerTo(order: Order): Promise<ThreadAnswer> {
  try {
    setClock(order.clockAhead);
    return { answer: stringify(await runnerOf(order).run(parse(order.task) as Task)) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

await Promise.all(solvers.map((name) => loadSolver(name)));
port.on('message', async (message: ThreadMessage) => {
  if ('forget' in message) runners.delete(message.forget);
  else port.postMessage(await answerTo(message));
});
port.postMessage({ answer: 'ready' } satisfies ThreadAnswer);
