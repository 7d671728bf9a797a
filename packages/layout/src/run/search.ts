import { SolverError } from '@mblp/solvers';
import { now } from '../clock.js';
import { meetsCaps, packsTightly, weightedSum, type Goal } from '../model/goal.js';
import type { Arrangement } from '../model/model.js';
import { taskSeed } from '../search/random.js';
import type { Found, Outcome } from '../tasks/task.js';
import type { Budget, Planner, Situation } from './planner.js';
import type { Run } from './run.js';

/** What one search is after. The goal is in the problem's units. */
export interface Aim {
  goal: Goal;
  faces: Int32Array;
  /** The share of the run's remaining budget. */
  share: number;
  /** It stops at a value this low. */
  enough?: number;
  /** It gives up if it has no layout after this share of its own budget, and after a fair try. */
  patience?: number;
  /** Valid layouts to begin from and to beat, and other arrangements to begin from. */
  known?: readonly Found[];
  hints?: readonly Arrangement[];
  freeRadius?: boolean;
  /** Called with each layout found, and whether it is the best so far. */
  onFound?: (found: Found, best: boolean) => void;
}

interface Pending {
  lane: number;
  outcome?: Outcome;
  failure?: Error;
}

/** How long a task may take to notice its deadline. */
const GRACE_SECONDS = 0.1;
const WARM_UP_SECONDS = 0.5;
const POLL_MILLISECONDS = 25;

/**
 * Minimises one goal. With a budget of effort, outcomes are merged in the order of their tasks,
 * and each task is planned at a fixed place in that order: so the workers cannot change the result.
 */
class Search implements Situation {
  readonly objectCount: number;
  readonly packsTightly: boolean;
  readonly hasChoices: boolean;
  readonly workers: number;
  readonly budget: Budget;
  readonly faces: Int32Array;
  readonly starts: Arrangement[];
  private found?: Found;
  private bar = Infinity;
  private readonly id: number;
  private readonly planner: Planner;
  private readonly pending: Pending[] = [];
  private readonly started = now();
  private tasks = 0;
  private effort = 0;
  /** The tasks that ended in an invalid layout. */
  private failures = 0;
  private wake?: () => void;

  constructor(
    private readonly run: Run,
    private readonly aim: Aim,
  ) {
    const { known = [], hints = [], goal } = aim;
    this.id = ++run.searches;
    this.objectCount = run.model.objectCount;
    this.packsTightly = packsTightly(goal);
    this.hasChoices = run.model.bodies.some(
      ({ faces, angles = [] }) => faces.length > 1 || angles.length > 1,
    );
    this.workers = run.pool.workers;
    this.budget = run.budget(aim.share);
    this.faces = aim.faces;
    this.starts = [...known.map(({ arrangement }) => arrangement), ...hints];
    for (const found of known) {
      if (meetsCaps(run.model, goal.caps, found.layout.criteria)) this.offer(found);
    }
    this.planner = run.plan(this);
  }

  get best(): Arrangement | undefined {
    return this.found?.arrangement;
  }

  async complete(): Promise<Found | undefined> {
    const { run, pending, budget } = this;
    try {
      let opened = 0;
      while (!this.satisfied) {
        while (opened < this.openLanes) this.submit(opened++);
        if (pending.length === 0 && opened === this.planner.lanes) break;
        const overdue = run.interrupted || now() > budget.deadline + GRACE_SECONDS;
        const place = pending.findIndex(({ outcome, failure }) => outcome ?? failure);
        if (place === 0 || (place > 0 && (overdue || budget.effort === Infinity))) {
          this.merge(pending.splice(place, 1)[0]);
        } else if (overdue) break;
        else await this.wait();
        run.tick();
      }
    } finally {
      run.pool.cancel(this.id);
    }
    return this.found;
  }

  /** By the clock, the last lane starts late: at first the engine's compiler needs that core more. */
  private get openLanes(): number {
    const { lanes } = this.planner;
    const warming = this.id === 1 && lanes > 1 && now() < this.started + WARM_UP_SECONDS;
    return warming && this.budget.effort === Infinity ? lanes - 1 : lanes;
  }

  private get satisfied(): boolean {
    const { found, aim, budget } = this;
    if (found) return this.valueOf(found) <= (aim.enough ?? -Infinity);
    if (budget.effort === Infinity && this.failures < 2 * this.planner.lanes) return false;
    const spent =
      budget.effort < Infinity
        ? this.effort / budget.effort
        : (now() - this.started) / (budget.deadline - this.started);
    return spent > (aim.patience ?? Infinity);
  }

  private submit(lane: number): void {
    const { run, aim, budget } = this;
    if (run.interrupted || now() >= budget.deadline || this.satisfied) return;
    const step = this.planner.next(lane);
    if (!step) return;
    const entry: Pending = { lane };
    this.pending.push(entry);
    void run.pool
      .run({
        ...step,
        search: this.id,
        seed: taskSeed(taskSeed(run.options.seed ?? 1, this.id), this.tasks++),
        goal: aim.goal,
        freeRadius: aim.freeRadius ?? false,
        bar: this.bar,
        deadline: budget.deadline,
      })
      .then(
        (outcome) => (entry.outcome = outcome),
        (cause: unknown) =>
          (entry.failure = cause instanceof Error ? cause : new Error(String(cause))),
      )
      .then(() => this.wake?.());
  }

  private wait(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, POLL_MILLISECONDS);
      this.wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }

  private merge({ lane, outcome, failure }: Pending): void {
    const { run, aim } = this;
    if (!outcome)
      throw new SolverError(`The search failed: ${failure?.message}`, { cause: failure });
    const { found, attempt, hops } = outcome;
    const effort = this.planner.absorb(lane, outcome);
    this.effort += effort;
    run.effort += effort;
    run.hops += hops;
    if (found) {
      this.bar = Math.min(this.bar, found.bar);
      const best = this.offer(found);
      aim.onFound?.(found, best);
    }
    if (attempt) this.failures++;
    if (attempt && !aim.freeRadius && attempt.violation < (run.nearest?.violation ?? Infinity)) {
      run.nearest = attempt;
    }
    this.submit(lane);
  }

  private offer(found: Found): boolean {
    const value = this.valueOf(found);
    if (this.found && value >= this.valueOf(this.found)) return false;
    this.found = found;
    return true;
  }

  private valueOf({ layout }: Found): number {
    return weightedSum(this.aim.goal.weights, layout.criteria);
  }
}

export function search(run: Run, aim: Aim): Promise<Found | undefined> {
  return new Search(run, aim).complete();
}
