import { fork } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../catalogue.js';
import type { Job, Order, Usage } from './run.js';

export interface SpawnOptions {
  /** Aborting kills the process and rejects. */
  signal?: AbortSignal;
  /** The module that carries out an `Order`. */
  childModule?: string;
  /** How long after its time limit a process is killed. */
  graceSeconds?: number;
}

export type Ending = { seconds: number } & (
  { usage: Usage } | { status: 'crash' | 'time-out'; failure: string }
);

const KEPT_CHARACTERS = 20_000;
const LONGEST_TIMER = 2 ** 31 - 1;

/** The line of a dying process's output that names the error. */
const causeIn = (stderr: string): string =>
  /^(?:\w*Error\b|FATAL ERROR).*/m.exec(stderr)?.[0] ?? stderr.trim().split('\n').at(-1) ?? '';

/** Runs a job in a process of its own, and times that from spawn to exit. */
export async function spawnJob(
  job: Job,
  resultFile: string,
  { signal, childModule = packagePath('dist/run/child.js'), graceSeconds = 15 }: SpawnOptions,
): Promise<Ending> {
  signal?.throwIfAborted();
  const order: Order = { job, resultFile, spawnedAt: Date.now() };
  const start = performance.now();
  const child = fork(childModule, [JSON.stringify(order)], {
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    execArgv: [],
    timeout: Math.min(Math.ceil((job.timeLimit + graceSeconds) * 1000), LONGEST_TIMER),
    killSignal: 'SIGKILL',
    signal,
  });
  let usage: Usage | undefined;
  let stderr = '';
  child.on('message', (message: Usage) => (usage = message));
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    stderr = (stderr + text).slice(-KEPT_CHARACTERS);
  });
  // A process that the child left behind may hold the pipe open.
  child.once('exit', () => setTimeout(() => child.stderr?.destroy(), 100).unref());
  const [code, killedBy] = await once(child, 'close');
  const seconds = (performance.now() - start) / 1000;
  signal?.throwIfAborted();

  if (code === 0 && usage) return { seconds, usage };
  if (child.killed) {
    return {
      seconds,
      status: 'time-out',
      failure: `killed ${graceSeconds} s after its time limit`,
    };
  }
  const ending = killedBy ?? (code === 0 ? 'no result' : `exit status ${code}`);
  const failure = [ending, causeIn(stderr)].filter(Boolean).join(': ');
  return { seconds, status: 'crash', failure };
}
