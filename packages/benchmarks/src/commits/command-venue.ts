import { existsSync, rmSync } from 'node:fs';
import { readResult } from '@mblp/problem/node';
import { describeMachine } from '../machine.js';
import { fingerprintCheckout } from '../run/fingerprint.js';
import type { Job } from '../run/run.js';
import { timeProcess, type SpawnOptions } from '../run/spawn-job.js';
import type { Venue } from '../run/venue.js';
import { commandIn } from './checkout.js';

function flagsOf({ solver, strategy, seed, workers, byEffort, timeLimit }: Job): string[] {
  const flags = { solver, strategy, seed, workers, 'time-limit': byEffort ? undefined : timeLimit };
  return Object.entries(flags).flatMap(([name, value]) =>
    value === undefined ? [] : [`--${name}`, `${value}`],
  );
}

/** A whole `mblp solve` of a checkout for each job, with only the flags that every release has. */
export function commandVenue(checkout: string, options: SpawnOptions): Venue {
  return {
    isParallel: false,
    fingerprint: () => fingerprintCheckout(describeMachine(), checkout),
    async carryOut({ job, resultFile }) {
      rmSync(resultFile, { force: true });
      const words = ['solve', job.problemFile, ...flagsOf(job), '--out', resultFile];
      const { seconds, code, fault } = await timeProcess(
        [commandIn(checkout), ...words],
        job.timeLimit,
        options,
      );
      // With no layout, the command writes its result and yet exits with a status above 0.
      if (code === null || !existsSync(resultFile)) return { seconds, ...fault };
      // All time outside the search counts as start-up, so no layout seems earlier than it was.
      const searched = (await readResult(resultFile).catch(() => undefined))?.seconds ?? 0;
      return { seconds, usage: { startUpSeconds: seconds - searched } };
    },
  };
}
