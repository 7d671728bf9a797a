import type { GivenLayout, Layout, Result } from '@mblp/problem';
import type { BackendOptions, Solver } from '@mblp/solvers';
import type { Queue } from './tasks/remote/queue.js';

export const STRATEGIES = ['hop', 'multistart'] as const;

export type Strategy = (typeof STRATEGIES)[number];

export interface Progress {
  seconds: number;
  /** The share of the time limit or effort that is spent, from 0 to 1. */
  fraction: number;
  hops: number;
  /** The objective of the best layout so far. Absent until there is one, and for a Pareto front. */
  best?: number;
  /** The layouts that the result would hold now. Each has passed the check. */
  layouts: readonly Layout[];
}

export interface SolveOptions {
  /** Search this many seconds, unless the optimum is proven or the target met. */
  timeLimit?: number;
  /** Search this much, by count and not by clock. Without either limit, it suits the size. */
  effort?: number;
  /** Stop once the objective is this low, or this high where it is maximised. */
  target?: number;
  /** One seed and effort give the same layouts with any number of workers. Default 1. */
  seed?: number;
  /** Default: one a core, or on a queue all the threads that it has. */
  workers?: number;
  /** Search on the workers of this queue, from `redisQueue` of `@mblp/queue`. */
  queue?: Queue;
  /**
   * `native` (default), `ipopt`, `nlopt`, or a plugin's path or package name.
   * A solver object cannot cross to a worker, so with one the search runs on the calling thread.
   */
  solver?: string | Solver;
  solverOptions?: BackendOptions;
  /** Default `hop`. */
  strategy?: Strategy;
  /** What makes the first choice of faces. Default: `glpk` where it is installed. */
  faceChoice?: 'glpk' | 'native';
  /** Begin from these layouts, also after objects were added, removed or resized. */
  start?: Result<GivenLayout> | GivenLayout;
  /** The size of a Pareto front. Default 12. */
  points?: number;
  /** Aborting ends the search, and `solve` resolves with the best layouts so far. */
  signal?: AbortSignal;
  /** Called at each improvement, and a few times a second. */
  onProgress?: (progress: Progress) => void;
}
