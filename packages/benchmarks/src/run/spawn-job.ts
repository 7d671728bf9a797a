import { spawn } from 'node:child_process';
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

interface Fault {
  status: 'crash' | 'time-out';
  failure: string;
}

export type Ending = { seconds: number } & ({ usage: Usage } | Fault);

const KEPT_CHARACTERS = 20_000;
const LONGEST_TIMER = 2 ** 31 - 1;

/** The line of a dying process's output that names the error. */
const causeIn = (stderr: string): string =>
  /^(?:\w*Error\b|FATAL ERROR).*/m.exec(stderr)?.[0] ?? stderr.trim().split('\n').at(-1) ?? '';

/** How a process ended. `fault` is what to report if it has not done its work. */
interface Exit {
  seconds: number;
  code: number | null;
  fault: Fault;
}

/** Times a process of Node from spawn to exit. Only with `onMessage` has it a channel. */
export async function timeProcess(
  words: string[],
  timeLimit: number,
  { signal, graceSeconds = 15 }: SpawnOptions,
  onMessage?: (usage: Usage) => void,
): Promise<Exit> {
  signal?.throwIfAborted();
  const start = performance.now();
  const child = spawn(process.execPath, words, {
    stdio: ['ignore', 'ignore', 'pipe', onMessage ? 'ipc' : 'ignore'],
    timeout: Math.min(Math.ceil((timeLimit + graceSeconds) * 1000), LONGEST_TIMER),
    killSignal: 'SIGKILL',
    signal,
  });
  let stderr = '';
  if (onMessage) child.on('message', onMessage);
  child.stderr?.setEncoding('utf8').on('data', (text: string) => {
    stderr = (stderr + text).slice(-KEPT_CHARACTERS);
  });
  // A process that the child left behind may hold the pipe open.
  child.once('exit', () => setTimeout(() => child.stderr?.destroy(), 100).unref());
  const [code, killedBy] = await once(child, 'close');
  const seconds = (performance.now() - start) / 1000;
  signal?.throwIfAborted();

  const ending = killedBy ?? (code === 0 ? 'no result' : `exit status ${code}`);
  const fault: Fault = child.killed
    ? { status: 'time-out', failure: `killed ${graceSeconds} s after its time limit` }
    : { status: 'crash', failure: [ending, causeIn(stderr)].filter(Boolean).join(': ') };
  return { seconds, code, fault };
}

/** Runs a job in a process of its own. */
export async function spawnJob(
  job: Job,
  resultFile: string,
  options: SpawnOptions,
): Promise<Ending> {
  const { childModule = packagePath('dist/run/child.js') } = options;
  const order: Order = { job, resultFile, spawnedAt: Date.now() };
  let usage: Usage | undefined;
  const { seconds, code, fault } = await timeProcess(
    [childModule, JSON.stringify(order)],
    job.timeLimit,
    options,
    (message) => (usage = message),
  );
  return code === 0 && usage ? { seconds, usage } : { seconds, ...fault };
}
