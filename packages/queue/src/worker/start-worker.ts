import { availableParallelism, hostname } from 'node:os';
import { InputError } from '@mblp/layout';
import { backendId, VERSION } from '@mblp/layout/internal';
import { loadSolver } from '@mblp/solvers';
import { parse, stringify } from 'devalue';
import { TIMING, versionsWith, type Timing, type WorkerCard } from '../protocol.js';
import { Address } from '../redis/address.js';
import { Link } from '../redis/link.js';
import type { QueueOptions } from '../sender/redis-queue.js';
import { Dispatcher } from './dispatcher.js';
import { Threads, type Executor } from './threads.js';

/** What `@mblp/benchmarks/worker` exports. */
export interface Benchmarks {
  version: string;
  /** Equal for machines whose times may be compared. */
  kindOf(threads: number): string;
  run(
    trial: unknown,
    means: { solver: string; threads: number; machine: string; signal: AbortSignal },
  ): Promise<unknown>;
}

export interface WorkerOptions extends Omit<QueueOptions, 'onFailure'> {
  /** Default: one a core. */
  threads?: number;
  /** The backends that it may load beside `native`: `ipopt`, `nlopt`, plugins' paths or packages. */
  solvers?: readonly string[];
  /** Its machine's name, in messages and reports. Workers of one name share one. Default: the host's. */
  machine?: string;
  /** The module `@mblp/benchmarks/worker`, with which it takes the runs of `mblp-bench` too. */
  benchmarks?: Benchmarks;
}

export interface QueueWorker {
  /** The URL of its queue, without the user and the password. */
  readonly url: string;
  readonly threads: number;
  /** The name and version of each backend that it has. */
  readonly backends: readonly string[];
  /** Hands back its tasks, and ends its threads and connections. */
  close(): Promise<void>;
}

/** What the tests and the simulation of many workers replace. */
interface Internals {
  timing?: Timing;
  version?: string;
  /** In place of the threads. */
  executor?: Executor;
}

const MOST_THREADS = 256;

/** By each backend's id, what loads it. */
async function loadBackends(names: readonly string[]): Promise<Map<string, string>> {
  const solvers = new Map<string, string>();
  for (const name of new Set(['native', ...names])) {
    const id = backendId(name, await loadSolver(name));
    const twin = solvers.get(id);
    if (twin) throw new InputError(`The backends ${twin} and ${name} both call themselves ${id}.`);
    solvers.set(id, name);
  }
  return solvers;
}

/** No benchmark is offered to a worker that lacks the package. */
function benchmarkExecutor({ threads, machine }: WorkerCard, benchmarks?: Benchmarks): Executor {
  return {
    run: async ({ task, solver }, signal) =>
      stringify(await benchmarks?.run(parse(task), { solver, threads, machine, signal })),
    forget() {},
    async close() {},
  };
}

export async function launchWorker(
  url: string,
  options: WorkerOptions,
  { timing = TIMING, version = VERSION, executor }: Internals,
): Promise<QueueWorker> {
  const { threads = availableParallelism(), machine = hostname(), benchmarks, onNotice } = options;
  if (!Number.isInteger(threads) || threads < 1 || threads > MOST_THREADS) {
    throw new InputError(`The option threads must be a whole number from 1 to ${MOST_THREADS}.`);
  }
  const link = new Link(new Address(url, options.tls), timing);
  const solvers = await loadBackends(options.solvers ?? []);
  const card: WorkerCard = {
    versions: versionsWith(version, benchmarks?.version),
    machine,
    pid: process.pid,
    threads,
    backends: [...solvers.keys()],
    kind: benchmarks?.kindOf(threads),
  };
  await link.connect();
  const shared = executor ?? new Threads(threads, [...solvers.values()]);
  const dispatcher = new Dispatcher({
    link,
    card,
    solvers,
    executors: { shared, alone: benchmarkExecutor(card, benchmarks) },
    timing,
    notify: (notice) => onNotice?.(notice),
  });
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> =>
    (closing ??= link.close(() => dispatcher.close()).then(() => shared.close()));
  try {
    await shared.ready?.();
    await link.begin(() => dispatcher.open());
  } catch (error) {
    await close();
    throw error;
  }
  return { url: link.address.shown, threads, backends: card.backends, close };
}

/**
 * Does tasks for others until it is closed, and outlasts any absence of Redis. Rejects with an
 * InputError where Redis cannot be used now, and with a SolverError where a backend does not load.
 */
export function startWorker(url: string, options: WorkerOptions = {}): Promise<QueueWorker> {
  return launchWorker(url, options, {});
}
