import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { readProblem } from '@mblp/problem/node';
import { makeFolder, writeJson } from '../files.js';
import { formatSeconds, formatValue } from '../report/format.js';
import { fingerprintJob } from './fingerprint.js';
import { measure } from './measure.js';
import { methodOf, type Job, type Run } from './run.js';
import type { SpawnOptions } from './spawn-job.js';
import { localVenue, type Venue } from './venue.js';

export interface RunnerOptions extends SpawnOptions {
  /** The output folder. Each run's files go in its `runs`. */
  out: string;
  /** Default: this machine. */
  venue?: Venue;
  /** Measure again what was measured before. */
  fresh?: boolean;
  /** Takes the progress, as text. */
  log: (text: string) => void;
}

/** `kind` is that of the machine to prefer, and `log` takes this job's progress. */
export type Runner = (
  job: Job,
  own?: { kind?: string; log?: RunnerOptions['log'] },
) => Promise<Run>;

const fileSafe = (path: string): string =>
  parse(path)
    .name.replace(/[^\w-]+/g, '_')
    .slice(0, 60);

/** Undefined unless the run and its result are both there and whole. */
function recall(runFile: string, resultFile: string): Run | undefined {
  try {
    const run: Run = JSON.parse(readFileSync(runFile, 'utf8'));
    return existsSync(resultFile) ? { ...run, resultFile } : undefined;
  } catch {
    return undefined;
  }
}

function describeRun({ status, failure, value, seconds, machine }: Run): string {
  const outcome = failure ? `${status} (${failure})` : status;
  const valued = value === undefined ? outcome : `${outcome} ${formatValue(value)}`;
  return `${valued} in ${formatSeconds(seconds)}${machine ? ` on ${machine.name}` : ''}`;
}

/**
 * Measures jobs and keeps each on disk under its fingerprint, which is how a benchmark resumes.
 * A crash or time-out leaves no result, and so is tried again.
 */
export function createRunner(options: RunnerOptions): Runner {
  const folder = resolve(options.out, 'runs');
  makeFolder(folder);
  const { venue = localVenue(options) } = options;
  return async (job, { kind, log = options.log } = {}) => {
    const { problemFile, solver, strategy, seed } = job;
    const problem = await readProblem(problemFile);
    const fingerprint = fingerprintJob(venue.fingerprint(), job, problem);
    const name = [fileSafe(problemFile), fileSafe(solver), strategy, seed, fingerprint].join('.');
    const runFile = join(folder, `${name}.run.json`);
    const resultFile = join(folder, `${name}.result.json`);

    log(`${parse(problemFile).name}, ${methodOf(job)}, seed ${seed}: `);
    const earlier = options.fresh ? undefined : recall(runFile, resultFile);
    if (earlier) {
      log(`${describeRun(earlier)}, measured earlier\n`);
      return earlier;
    }
    rmSync(runFile, { force: true });
    const run = await measure({ job, problem, resultFile, kind }, venue);
    if (run.resultFile) writeJson(runFile, run);
    log(`${describeRun(run)}\n`);
    return run;
  };
}
