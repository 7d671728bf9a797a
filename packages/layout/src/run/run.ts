import type { Layout, StopReason } from '@mblp/problem/core';
import { now } from '../clock.js';
import type { Model } from '../model/model.js';
import type { SolveOptions } from '../options.js';
import type { Pool } from '../tasks/pool.js';
import type { Finished } from '../tasks/task.js';
import { HopPlanner } from './hop-planner.js';
import { MultistartPlanner } from './multistart-planner.js';
import type { Budget, Planner, Situation } from './planner.js';

const PLANNERS = { hop: HopPlanner, multistart: MultistartPlanner };

const SECONDS_BETWEEN_REPORTS = 0.25;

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
  private reported = -Infinity;

  /** The default effort is multiplied by `goals`, for an objective that needs several. */
  constructor(
    readonly model: Model,
    readonly options: SolveOptions,
    readonly pool: Pool,
    private readonly started: number,
    goals: number,
  ) {
    const { timeLimit, effort, strategy = 'hop' } = options;
    const byDefault = goals * PLANNERS[strategy].defaultEffort(model.objectCount);
    this.deadline = started + (timeLimit ?? Infinity);
    this.effortLimit = effort ?? (timeLimit === undefined ? byDefault : Infinity);
  }

  get seconds(): number {
    return now() - this.started;
  }

  get interrupted(): boolean {
    return this.options.signal?.aborted ?? false;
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

  plan(situation: Situation): Planner {
    return new PLANNERS[this.options.strategy ?? 'hop'](situation);
  }

  /** Sets what the result would hold now, with its objective if that is one number. */
  show(layouts: Layout[], value?: number): void {
    this.layouts = layouts;
    if (value !== undefined && value < (this.history.at(-1)?.value ?? Infinity)) {
      this.history.push({ seconds: this.seconds, value });
    }
    this.report();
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
