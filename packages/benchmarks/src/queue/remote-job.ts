import type { Problem } from '@mblp/problem';
import type { Job, Machine } from '../run/run.js';
import type { Ending } from '../run/spawn-job.js';

/** A job as it crosses a queue. It names no file and no backend: the worker has its own. */
export interface RemoteJob {
  problem: Problem;
  settings: Omit<Job, 'problemFile' | 'solver' | 'queue'>;
}

export interface RemoteAnswer {
  ending: Ending;
  machine: Machine;
  /** The text of the result file, where the process ended well. */
  result?: string;
}

/** These keys and no others, whatever it is given. */
export function settingsOf(job: RemoteJob['settings']): RemoteJob['settings'] {
  const { strategy, seed, timeLimit, byEffort, effort, workers, target } = job;
  return { strategy, seed, timeLimit, byEffort, effort, workers, target };
}

function figure(value: number): number {
  if (Number.isFinite(value) && value >= 0) return value;
  throw new Error('its measurements are not numbers');
}

const text = (value: string | undefined): string => String(value).replace(/\p{Cc}+/gu, ' ');

function endingOf(ending: Ending): Ending {
  const seconds = figure(ending.seconds);
  if (!('usage' in ending)) {
    const status = ending.status === 'time-out' ? 'time-out' : 'crash';
    return { seconds, status, failure: text(ending.failure) };
  }
  const { startUpSeconds, peakMegabytes = NaN } = ending.usage;
  const usage = { startUpSeconds: figure(startUpSeconds), peakMegabytes: figure(peakMegabytes) };
  return { seconds, usage };
}

/** Throws for an answer of another form. Its layouts are checked later, like any run's. */
export function answerOf(given: unknown): Required<RemoteAnswer> {
  const { ending, machine, result } = given as RemoteAnswer;
  return {
    ending: endingOf(ending),
    machine: { name: text(machine.name), kind: text(machine.kind) },
    result: String(result),
  };
}
