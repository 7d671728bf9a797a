import type { Problem } from '@mblp/problem';
import type { Benchmark } from '../catalogue.js';
import type { Side } from '../commits/sides.js';
import type { Job, Run } from '../run/run.js';

/** What a ratio has to measure with. */
export interface Bench {
  /** Without a solver or strategy, it is the default search. With a side, it is that commit's `mblp solve`. */
  run: (job: Pick<Job, 'problemFile'> & Partial<Job>, side?: Side) => Promise<Run>;
  /** Writes a problem to the output folder and returns its file. */
  save: (name: string, problem: Problem) => string;
  problems: Benchmark[];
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
  /** Absent where the goal is about another row. */
  meetsGoal?: boolean;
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
  /** Its default problems, if it can take others. */
  problems?: string[];
  /** It needs another commit. */
  comparesCommits?: boolean;
  /** Its runs are so long that they are reused, though they may be from another sitting. */
  resumes?: boolean;
  measure: (bench: Bench) => AsyncGenerator<Finding>;
}
