import type { Arrangement } from '../model/index.js';
import type { Outcome, Step } from '../tasks/task.js';
import type { Tuning } from '../tuning.js';

/** With a budget of effort, the most tasks that are under way at a time. */
export const MOST_TASKS = 64;

/** What a search may spend. Either may be Infinity. */
export interface Budget {
  effort: number;
  deadline: number;
}

/** What a planner may know of its search. */
export interface SearchState {
  readonly tuning: Tuning;
  readonly partCount: number;
  /** The number of different sizes among the parts. */
  readonly sizeCount: number;
  readonly packsTightly: boolean;
  /** Whether a first layout is worth tasks of its own: any will do, or hops are dear. */
  readonly dashes: boolean;
  /** Whether there are limits, and faces or lists of angles to meet them by, which no descent can change. */
  readonly hasChoices: boolean;
  /** On a queue it changes as workers come and go. */
  readonly workers: number;
  readonly budget: Budget;
  /** The first choice of faces. */
  readonly seats: Int32Array;
  /** Arrangements to begin from, valid or not. */
  readonly starts: readonly Arrangement[];
  /** The best valid one so far. */
  readonly best: Arrangement | undefined;
}

/** A task to be, and what its planner does with the outcome. */
export interface Plan {
  step: Step;
  /** Returns the effort that the task took. */
  absorb(outcome: Outcome): number;
}

/** A strategy. With a budget of effort, nothing that it plans may depend on the workers or the clock. */
export interface Planner {
  /** The most tasks that it wants under way at a time. */
  readonly width: number;
  /** Undefined where it needs an outcome first. With no task under way, the search then ends. */
  next(): Plan | undefined;
}
