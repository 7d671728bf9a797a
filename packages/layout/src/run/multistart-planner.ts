import { ANY_SEAT } from '../search/starts.js';
import { MOST_TASKS, type Plan, type Planner, type SearchState } from './planner.js';

const TASKS_BY_EFFORT = 16;
/** After this many starts with no layout, every other one draws its faces at random. */
const PATIENCE = 2;

/** The source paper's method. A unit of effort is one start. */
export class MultistartPlanner implements Planner {
  static defaultEffort(): number {
    return 40;
  }

  private planned = 0;
  private finished = 0;

  constructor(private readonly state: SearchState) {}

  get width(): number {
    const { budget, workers } = this.state;
    if (budget.effort === Infinity) return workers;
    return Math.min(
      MOST_TASKS,
      Math.max(TASKS_BY_EFFORT, Math.floor(budget.effort / TASKS_BY_EFFORT)),
    );
  }

  next(): Plan | undefined {
    const { budget, starts, seats, best, dashes } = this.state;
    if (this.planned >= Math.max(1, Math.floor(budget.effort))) return undefined;
    // The first choice of faces may be what stands in the way.
    const tried = dashes ? this.planned : this.finished;
    const isStuck = !best && tried >= PATIENCE && this.planned % 2 === 1;
    const fresh = isStuck ? seats.map(() => ANY_SEAT) : (best?.seat ?? seats);
    return {
      step: { from: starts[this.planned++] ?? fresh, finish: 'exact' },
      absorb: () => {
        this.finished++;
        return 1;
      },
    };
  }
}
