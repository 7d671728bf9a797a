// What senders and workers agree on. Each run is a BullMQ queue of its own. Each side keeps a card
// in a roster for as long as it lives, and reads the other's roster to see who suits it.
import { createRequire } from 'node:module';
import * as z from 'zod';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

/** Both sides must have the same of each. */
export const versionsWith = (layout: string, benchmarks?: string): Record<string, string> => ({
  '@mblp/layout': layout,
  '@mblp/queue': version,
  ...(benchmarks && { '@mblp/benchmarks': benchmarks }),
});

/** In seconds. */
export const TIMING = {
  /** Between two signs of life. */
  beat: 0.5,
  /** A worker that is silent this long has lost its tasks. */
  workerLease: 4,
  /** A run that is silent this long expires. */
  runLease: 15,
  /** How long a run waits for Redis to come back, and for a worker to come. */
  outage: 10,
  noWorker: 60,
  /** For Redis to let a client in, and to take its last words. */
  greeting: 1.5,
  farewell: 2,
};

export type Timing = typeof TIMING;

/** A shorter want of Redis or of workers is not worth a word. */
export const QUIET_BEATS = 4;

export const milliseconds = (seconds: number): number => Math.ceil(1000 * seconds);

export const KEYS = {
  workers: 'mblp:workers',
  runs: 'mblp:runs',
  /** The prefix of the runs' queues. Beside BullMQ's keys, each has `setup` and `replies`. */
  queues: 'mblp:run',
  ofRun: (run: string): string => `mblp:run:${run}:`,
  machine: (name: string): string => `mblp:machine:${name}`,
  /** A channel to the workers. It only hastens what their next beat would find. */
  news: 'mblp:news',
};

// A card of any version must stay readable as far as its versions, so that it can be told why not.
const versions = z.record(z.string(), z.string());
const names = z.array(z.string()).catch([]);

export const workerCard = z.object({
  versions,
  machine: z.string().catch('unknown'),
  pid: z.int().catch(0),
  threads: z.int().positive().catch(1),
  backends: names,
  /** Its kind of machine, where it takes benchmarks. */
  kind: z.string().optional().catch(undefined),
});

export const runCard = z.object({
  versions,
  backend: z.string().catch(''),
  /** Each job is a benchmark, which needs a machine to itself. */
  alone: z.boolean().catch(false),
  /** The only kind of machine that will do. */
  kind: z.string().optional().catch(undefined),
  /** The workers whose answers were false, or that kept failing. */
  barred: names,
});

/** Setups, tasks and answers are devalue's text, since JSON loses typed arrays, NaN and Infinity. */
export const jobData = z.object({
  task: z.string(),
  /** What to add to Redis's time, for the sender's time as an answer reaches it. */
  senderAhead: z.number(),
});

export const reply = z.object({
  job: z.string(),
  worker: z.string(),
  answer: z.string().optional(),
  error: z.string().optional(),
});

/** Without `waiting` or `withdrawn`: the rosters have changed. */
export const news = z.object({
  run: z.string().optional(),
  waiting: z.int().optional(),
  withdrawn: z.array(z.string()).optional(),
});

export type WorkerCard = z.infer<typeof workerCard>;
export type RunCard = z.infer<typeof runCard>;
export type JobData = z.infer<typeof jobData>;
export type Reply = z.infer<typeof reply>;
export type News = z.infer<typeof news>;

/** Undefined for a text of another form. */
export function read<T>(schema: z.ZodType<T>, text: string): T | undefined {
  try {
    return schema.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** Why a worker's software cannot serve a run. */
export function mismatch(run: RunCard, worker: WorkerCard): string | undefined {
  for (const [name, needed] of Object.entries(run.versions)) {
    const own: string | undefined = worker.versions[name];
    if (own === undefined) return `the worker needs the package ${name} ${needed} installed`;
    if (own !== needed) return `the worker has version ${own} of ${name}, and the run ${needed}`;
  }
  if (worker.backends.includes(run.backend)) return undefined;
  return `the run needs the backend ${run.backend}, and the worker has ${worker.backends.join(', ')}. Start the worker with --solver`;
}

export function suits(run: RunCard, id: string, worker: WorkerCard): boolean {
  const isOfKind = run.kind === undefined || run.kind === worker.kind;
  return isOfKind && !run.barred.includes(id) && mismatch(run, worker) === undefined;
}
