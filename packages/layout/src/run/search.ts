import { SolverError } from '@mblp/solvers';
import { now } from '../clock.js';
import { formulate, meetsCaps, packsTightly, weightedSum } from '../model/index.js';
import type { Arrangement, Goal, Variant } from '../model/index.js';
import { taskSeed } from '../random.js';
import { hasDearHops } from '../search/flat-model.js';
import type { Found, Outcome } from '../tasks/task.js';
import type { Tuning } from '../tuning.js';
import type { Budget, Plan, Planner, SearchState } from './planner.js';
import type { Run } from './run.js';

/** What one search is after. The goal is in the problem's units. */
export interface SearchRequest {
  goal: Goal;
  seats: Int32Array;
  /** The share of the run's remaining budget. */
  share: number;
  /** It stops at a value this low. */
  enough?: number;
  /** It gives up if it has no layout after this share of its own budget, and after a fair try. */
  patience?: number;
  /** Valid layouts to begin from and to beat, and other arrangements to begin from. */
  known?: readonly Found[];
  hints?: readonly Arrangement[];
  variant?: Variant;
  /** Called with each layout found, and whether it is the best so far. */
  onFound?: (found: Found, best: boolean) => void;
}

interface Pending {
  plan: Plan;
  outcome?: Outcome;
  failure?: Error;
}

/** How long a task may take to notice its deadline. */
const GRACE_SECONDS = 0.1;
const WARM_UP_SECONDS = 0.5;

/**
 * Minimises one goal. With a budget of effort, outcomes are merged in the order of their tasks,
 * and each task is planned at a fixed place in that order: so the workers cannot change the result.
 */
class Search implements SearchState {
  readonly tuning: Tuning;
  readonly partCount: number;
  readonly sizeCount: number;
  readonly packsTightly: boolean;
  readonly dashes: boolean;
  readonly hasChoices: boolean;
  readonly budget: Budget;
  readonly seats: Int32Array;
  readonly starts: Arrangement[];
  private found?: Found;
  private cutoff = Infinity;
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
    private readonly request: SearchRequest,
  ) {
    const { known = [], hints = [], goal } = request;
    this.id = ++run.searches;
    this.tuning = run.means.tuning;
    this.partCount = run.model.parts.length;
    this.sizeCount = new Set(run.model.parts.map(({ collider }) => collider.size)).size;
    const formulation = formulate(run.model, goal);
    this.packsTightly = packsTightly(formulation);
    this.dashes = request.enough === Infinity || hasDearHops(run.model, this.tuning);
    this.hasChoices =
      formulation.limits.length > 0 &&
      run.model.bodies.some(({ seats, angles = [] }) => seats.length > 1 || angles.length > 1);
    this.budget = run.budget(request.share);
    this.seats = request.seats;
    this.starts = [...known.map(({ arrangement }) => arrangement), ...hints];
    for (const found of known) {
      if (meetsCaps(run.model, goal.caps, found.costs)) this.offer(found);
    }
    this.planner = run.plan(this);
  }

  get workers(): number {
    return this.run.means.pool.workers;
  }

  get best(): Arrangement | undefined {
    return this.found?.arrangement;
  }

  async complete(): Promise<Found | undefined> {
    const { run, pending, budget } = this;
    try {
      while (!this.satisfied) {
        while (pending.length < this.width && this.submit());
        if (pending.length === 0) break;
        const overdue = run.interrupted || now() > budget.deadline + GRACE_SECONDS;
        const place = pending.findIndex(({ outcome, failure }) => outcome ?? failure);
        if (place === 0 || (place > 0 && (overdue || budget.effort === Infinity))) {
          this.merge(pending.splice(place, 1)[0]);
        } else if (overdue) break;
        else await run.waitFor(new Promise<void>((resolve) => (this.wake = resolve)));
        run.tick();
      }
    } finally {
      run.means.pool.cancel(this.id);
    }
    return this.found;
  }

  /** By the clock, the last worker starts late: at first the engine's compiler needs that core more. */
  private get width(): number {
    const { width } = this.planner;
    const warming = this.id === 1 && width > 1 && now() < this.started + WARM_UP_SECONDS;
    return warming && this.budget.effort === Infinity ? width - 1 : width;
  }

  private get satisfied(): boolean {
    const { found, request, budget } = this;
    if (found) return this.valueOf(found) <= (request.enough ?? -Infinity);
    if (budget.effort === Infinity && this.failures < 2 * this.planner.width) return false;
    const spent =
      budget.effort < Infinity
        ? this.effort / budget.effort
        : (now() - this.started) / (budget.deadline - this.started);
    return spent > (request.patience ?? Infinity);
  }

  /** Returns whether there was a task to send. */
  private submit(): boolean {
    const { run, request, budget } = this;
    if (run.interrupted || now() >= budget.deadline) return false;
    const plan = this.planner.next();
    if (!plan) return false;
    const entry: Pending = { plan };
    this.pending.push(entry);
    void run.means.pool
      .run({
        ...plan.step,
        search: this.id,
        seed: taskSeed(taskSeed(run.options.seed ?? 1, this.id), this.tasks++),
        goal: request.goal,
        variant: request.variant,
        cutoff: this.cutoff,
        deadline: budget.deadline,
      })
      .then(
        (outcome) => (entry.outcome = outcome),
        (cause: unknown) =>
          (entry.failure = cause instanceof Error ? cause : new Error(String(cause))),
      )
      .then(() => this.wake?.());
    return true;
  }

  private merge({ plan, outcome, failure }: Pending): void {
    const { run, request } = this;
    if (!outcome)
      throw new SolverError(`The search failed: ${failure?.message}`, { cause: failure });
    const { found, attempt, hops } = outcome;
    const effort = plan.absorb(outcome);
    this.effort += effort;
    run.effort += effort;
    run.hops += hops;
    if (found) {
      this.cutoff = Math.min(this.cutoff, found.cutoff);
      const best = this.offer(found);
      request.onFound?.(found, best);
    }
    if (attempt) this.failures++;
    if (attempt && !request.variant && attempt.violation < (run.nearest?.violation ?? Infinity)) {
      run.nearest = attempt;
    }
  }

  private offer(found: Found): boolean {
    const value = this.valueOf(found);
    if (this.found && value >= this.valueOf(this.found)) return false;
    this.found = found;
    return true;
  }

  private valueOf({ costs }: Found): number {
    return weightedSum(this.request.goal.weights, costs);
  }
}

export function search(run: Run, request: SearchRequest): Promise<Found | undefined> {
  return new Search(run, request).complete();
}
