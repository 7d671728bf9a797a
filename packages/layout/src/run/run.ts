import type { Layout, StopReason } from '@mblp/problem/core';
import { aimsOf } from '@mblp/problem/internal';
import type { MixedIntegerSolver } from '@mblp/solvers';
import { now } from '../clock.js';
import { chooseFaces } from '../faces/index.js';
import type { CriterionValues, Model } from '../model/index.js';
import type { SolveOptions } from '../options.js';
import type { Pool } from '../tasks/pool.js';
import type { Finished } from '../tasks/task.js';
import type { Tuning } from '../tuning.js';
import { HopPlanner } from './hop-planner.js';
import { MultistartPlanner } from './multistart-planner.js';
import type { Budget, Planner, SearchState } from './planner.js';

const PLANNERS = { hop: HopPlanner, multistart: MultistartPlanner };

const SECONDS_BETWEEN_REPORTS = 0.25;
const POLL_MILLISECONDS = 25;
/** The most of the time left that a choice of faces may take. */
const FACE_TIME_SHARE = 0.2;

/** What a run works with. */
interface Means {
  pool: Pool;
  milp?: MixedIntegerSolver;
  tuning: Tuning;
  started: number;
}

/** One call of `solve`: its budget, its workers, and what it has to show. */
export class Run {
  readonly deadline: number;
  readonly effortLimit: number;
  effort = 0;
  hops = 0;
  searches = 0;
  layouts: Layout[] = [];
  nearest: Finished['attempt'];
  readonly history: { seconds: number; value: number }[] = [];
  /** The proven bounds that have been asked for so far. */
  readonly bounds = new Map<string, number>();
  faceChoice?: 'glpk' | 'native';
  private reported = -Infinity;

  /** The default effort is multiplied by `goals`, for an objective that needs several. */
  constructor(
    readonly model: Model,
    readonly options: SolveOptions,
    readonly means: Means,
    goals: number,
  ) {
    const { timeLimit, effort, strategy = 'hop' } = options;
    const byDefault = goals * PLANNERS[strategy].defaultEffort(model.parts.length);
    this.deadline = means.started + (timeLimit ?? Infinity);
    this.effortLimit = effort ?? (timeLimit === undefined ? byDefault : Infinity);
  }

  get seconds(): number {
    return now() - this.means.started;
  }

  get interrupted(): boolean {
    return this.options.signal?.aborted || this.means.pool.failure !== undefined;
  }

  /** Why no further search can start, if that is so. */
  get halted(): StopReason | undefined {
    if (this.interrupted) return 'interrupted';
    return now() >= this.deadline ? 'time-limit' : undefined;
  }

  /** A share of what is left. With a limit on effort, the clock only ends the whole run. */
  budget(share: number): Budget {
    if (this.effortLimit < Infinity) {
      return {
        effort: share * Math.max(0, this.effortLimit - this.effort),
        deadline: this.deadline,
      };
    }
    return { effort: Infinity, deadline: now() + share * (this.deadline - now()) };
  }

  /** The seats of the first choice of faces. */
  async chooseSeats(weights: CriterionValues): Promise<Int32Array> {
    const { model, means, options, deadline } = this;
    if (model.bodies.every(({ seats }) => seats.length === 1)) {
      return new Int32Array(model.bodies.length);
    }
    const { seats, method } = await chooseFaces(model, weights, {
      tuning: means.tuning.faces,
      milp: means.milp,
      seed: options.seed ?? 1,
      timeLimit: FACE_TIME_SHARE * Math.max(0, deadline - now()),
    });
    this.faceChoice ??= method;
    return seats;
  }

  plan(state: SearchState): Planner {
    return new PLANNERS[this.options.strategy ?? 'hop'](state);
  }

  /** Sets what the result would hold now, with its objective as goals count it if that is one number. */
  show(layouts: Layout[], cost?: number): void {
    const { sign } = aimsOf(this.model.problem.objective)[0];
    this.layouts = layouts;
    if (cost !== undefined && cost < sign * (this.history.at(-1)?.value ?? sign * Infinity)) {
      this.history.push({ seconds: this.seconds, value: sign * cost });
    }
    this.report();
  }

  /** As `show`, for layouts that take the place of the last ones without being better. */
  settleOn(layouts: Layout[], cost?: number): void {
    const last = this.history.at(-1);
    if (last && cost !== undefined)
      last.value = aimsOf(this.model.problem.objective)[0].sign * cost;
    this.show(layouts);
  }

  /** Waits for an event, but never so long that the clock or an interruption goes unseen. */
  async waitFor(event: Promise<unknown>): Promise<void> {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const poll = new Promise((resolve) => (timer = setTimeout(resolve, POLL_MILLISECONDS)));
    await Promise.race([event, poll]).finally(() => clearTimeout(timer));
  }

  tick(): void {
    if (this.seconds > this.reported + SECONDS_BETWEEN_REPORTS) this.report();
  }

  private report(): void {
    const { seconds, hops, layouts, options } = this;
    const spent = Math.max(
      seconds / (options.timeLimit ?? Infinity),
      this.effort / this.effortLimit,
    );
    const best = this.history.at(-1)?.value;
    this.reported = seconds;
    options.onProgress?.({
      seconds,
      fraction: Math.min(1, spent),
      hops,
      ...(best !== undefined && { best }),
      layouts,
    });
  }
}
