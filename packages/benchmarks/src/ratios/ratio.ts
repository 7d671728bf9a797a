import type { Problem } from '@mblp/problem';
import type { Job, Run } from '../run/run.js';

/** What a ratio has to measure with. */
export interface Bench {
  /** Without a solver or strategy, it is the default search. */
  run: (job: Pick<Job, 'problemFile'> & Partial<Job>) => Promise<Run>;
  /** Writes a problem to the output folder and returns its file. */
  save: (name: string, problem: Problem) => string;
  seeds: number[];
  solvers: string[];
  /** The time limit of each run. */
  seconds: number;
  /** For what it does besides `run`. */
  signal?: AbortSignal;
  log: (text: string) => void;
}

/** One row of a ratio's table. */
export interface Finding {
  subject: string;
  /** The figure that the goal is about. Not finite where it could not be measured. */
  figure: number;
  /** The figure in words, with what it was made from. */
  measured: string;
  meetsGoal: boolean;
  runs: Run[];
}

/** A comparison whose sides are measured one after the other, on one machine. */
export interface Ratio {
  goal: string;
  /** The default time limit of each run. */
  seconds: number;
  /** The backends that it needs, or runs by default. */
  solvers: string[];
  /** It needs redis-server or takes long, and so runs only when it is named. */
  onRequest?: boolean;
  measure: (bench: Bench) => AsyncGenerator<Finding>;
}
