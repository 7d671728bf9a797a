import type { Problem } from '@mblp/problem';
import { describeMachine } from '../machine.js';
import { fingerprintSetup } from './fingerprint.js';
import type { Job, Machine } from './run.js';
import { spawnJob, type Ending, type SpawnOptions } from './spawn-job.js';

/** A job with all that it takes to carry it out. */
export interface Booking {
  job: Job;
  /** As read from the job's file. */
  problem: Problem;
  resultFile: string;
  /** The kind of machine that its rivals ran on. */
  kind?: string;
}

/** Where jobs are carried out. It is not trusted: `measure` checks what it leaves. */
export interface Venue {
  /** Whether it takes many jobs at once. */
  readonly isParallel: boolean;
  /** Equal as long as an earlier measurement can stand for a new one. */
  fingerprint(): string;
  /** Leaves the result in `resultFile`. Rejects once the venue is interrupted. */
  carryOut(booking: Booking): Promise<Ending & { machine?: Machine }>;
}

/** A process of this machine for each job. */
export function localVenue(options: SpawnOptions): Venue {
  return {
    isParallel: false,
    fingerprint: () => fingerprintSetup(describeMachine()),
    carryOut: ({ job, resultFile }) => spawnJob(job, resultFile, options),
  };
}
