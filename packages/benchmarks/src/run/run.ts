import type { Strategy } from '@mblp/layout';
import type { Criterion, Status, StopReason } from '@mblp/problem';
import { isBetter, type Sensed } from '../score/sense.js';

/** Everything that decides one run, but for the code and the machine. */
export interface Job {
  problemFile: string;
  solver: string;
  strategy: Strategy;
  seed: number;
  /** In seconds, the start of the process included. */
  timeLimit: number;
  /** The search is not told of the time limit, which then only bounds a process that hangs. */
  byEffort?: boolean;
  /** With `byEffort`. Default: the search's own. */
  effort?: number;
  workers?: number;
  target?: number;
  /** The URL, with no password, of a queue on whose workers the search itself runs. */
  queue?: string;
}

/** A worker's machine. Times compare only within one kind. */
export interface Machine {
  name: string;
  kind: string;
}

/** What the child process is told, as JSON in its one argument. */
export interface Order {
  job: Job;
  resultFile: string;
  /** When the process was spawned, in milliseconds since the epoch. */
  spawnedAt: number;
}

/** What the child process sends back, once it has written the result. */
export interface Usage {
  /** From the spawn to the call of `solve`. */
  startUpSeconds: number;
  peakMegabytes?: number;
}

/** What was measured of one job. Times count from the spawn of its process. */
export interface Run extends Partial<Usage>, Sensed {
  job: Job;
  status: Status | 'crash' | 'time-out' | 'invalid';
  /** What went wrong, for a crash, a time-out or an invalid layout. */
  failure?: string;
  /** Until the process ended. */
  seconds: number;
  stopReason?: StopReason;
  /** The objective as the check works it out. Of a front, the best first criterion. */
  value?: number;
  /** The criteria of each layout, as the check works them out. */
  points: Record<Criterion, number>[];
  /** Each improvement. It ends with `value`. */
  history: { seconds: number; value: number }[];
  hops?: number;
  effort?: number;
  /** Absent: the runner's own. */
  machine?: Machine;
  resultFile?: string;
}

/** The backend and strategy, which is what the tables and plots compare. */
export const methodOf = ({ solver, strategy }: Job): string => `${solver} ${strategy}`;

/** When a run first held a layout as good as `value`. Infinity if it never did. */
export const secondsToReach = (run: Run, value: number): number =>
  run.history.find((step) => !isBetter(run, value, step.value))?.seconds ?? Infinity;
