import type { Layout, Problem } from '@mblp/problem/core';
import type { BackendOptions, Solver } from '@mblp/solvers';
import type { Arrangement, Goal, Variant } from '../model/index.js';
import type { Leg } from '../search/anneal.js';
import type { Tuning } from '../tuning.js';

/** What all the tasks of a run share. */
export interface Setup {
  problem: Problem;
  solver: string | Solver;
  solverOptions?: BackendOptions;
  tuning: Tuning;
  /** Its one entry is the last search that was called off. */
  cancelled: Int32Array;
}

/**
 * `rough` only opens the overlaps; `tight` first presses them small; `exact` asks the backend.
 * `tidy` takes a valid layout, and improves its looks.
 */
export type Finish = 'none' | 'rough' | 'tight' | 'exact' | 'tidy';

/** What a task does. */
export interface Step {
  /** An arrangement to go on from, or the seats for a fresh start. */
  from: Arrangement | Int32Array;
  /** Absent: only the finish. */
  leg?: Leg;
  finish: Finish;
  /** Whether any layout will do, so that the goal's costs count for nothing. */
  isDash?: boolean;
}

/** A piece of a search. It is plain data, and unless time runs out it decides its outcome. */
export interface Task extends Step {
  /** The searches of a run count from 1. */
  search: number;
  seed: number;
  /** In the problem's units. */
  goal: Goal;
  variant?: Variant;
  /** States whose estimate is not below this are not worth finishing. */
  cutoff: number;
  deadline: number;
}

/** A layout that has passed the check. */
export interface Found {
  layout: Layout;
  /** Its criteria as goals count them. */
  costs: Layout['criteria'];
  arrangement: Arrangement;
}

export interface Finished {
  /** With the estimate that a state must beat to do better, and whether the backend has had it. */
  found?: Found & { cutoff: number; refined: boolean };
  /** An invalid layout, with a measure of what it breaks. */
  attempt?: { layout: Layout; violation: number };
  /** The overlaps stayed when the objective's weight fell. */
  jammed?: boolean;
}

export interface Outcome extends Finished {
  hops: number;
  /** Where the hops ended, and how good that looks. */
  end?: Arrangement;
  estimate?: number;
  hopSeconds: number;
  finishSeconds: number;
}
