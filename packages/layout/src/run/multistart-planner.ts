import type { Step } from '../tasks/task.js';
import type { Planner, Situation } from './planner.js';

const LANES_BY_EFFORT = 16;

/** The source paper's method. A unit of effort is one start. */
export class MultistartPlanner implements Planner {
  static defaultEffort(): number {
    return 40;
  }

  readonly lanes: number;
  private planned = 0;

  constructor(private readonly situation: Situation) {
    this.lanes = situation.budget.effort < Infinity ? LANES_BY_EFFORT : situation.workers;
  }

  next(): Step | undefined {
    const { budget, starts, faces } = this.situation;
    if (this.planned >= Math.max(1, Math.floor(budget.effort))) return undefined;
    return { from: starts[this.planned++] ?? faces, finish: 'exact' };
  }

  absorb(): number {
    return 1;
  }
}
