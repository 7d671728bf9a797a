import { refine, type Backend } from '../exact/index.js';
import { toLayout } from '../model/arrangement.js';
import { toModelGoal, weightedSum, type Goal } from '../model/goal.js';
import type { Arrangement, Model } from '../model/model.js';
import type { Relaxer } from '../search/relaxer.js';
import type { Shortlist } from '../search/shortlist.js';
import { settle, tighten } from '../search/tighten.js';
import { TUNING } from '../search/tuning.js';
import { accept } from './accept.js';
import type { Finished, Found, Task } from './task.js';

/** Estimates that differ by a smaller share belong to one local optimum. */
const SAME_ESTIMATE = 3e-8;
/** Overlaps that are worth this much of the objective are no effect of the pressure. */
const JAMMED = 1e-2;

/** Turns the search's best states, which overlap a little, into a valid layout. */
export class Finisher {
  private readonly model: Model;
  private readonly goal: Goal & { unit: number };
  private readonly finished: Finished = {};

  constructor(
    private readonly relaxer: Relaxer,
    private readonly task: Task,
    private readonly backend: Backend,
  ) {
    this.model = relaxer.scene.parts.model;
    this.goal = toModelGoal(this.model, task.goal);
  }

  async finish({ entries }: Shortlist): Promise<Finished> {
    const { relaxer, task, finished } = this;
    const { pressure, penalty } = relaxer.energy;
    const softness = (2 * penalty) / pressure;
    const large = this.model.objectCount > TUNING.largeProblem;
    for (const { estimate, arrangement } of large ? entries.slice(0, 1) : entries) {
      const bar = finished.found?.bar ?? task.bar;
      if (!(estimate < bar) || relaxer.stop.aborted) break;
      relaxer.load(arrangement);
      relaxer.press(pressure, 'firm');
      const promising = tighten(relaxer, bar, task.finish === 'rough');
      const jammed = relaxer.estimate - relaxer.energy.objective > JAMMED + softness;
      finished.jammed ??= jammed;
      if (promising) await this.makeValid(large, jammed);
    }
    return finished;
  }

  /** On a large problem the backend may run out of time, so it gets the second turn. */
  private async makeValid(large: boolean, jammed: boolean): Promise<void> {
    const { relaxer, model, task } = this;
    const { estimate } = relaxer;
    const violation = relaxer.energy.penalty;
    const tight = relaxer.scene.toArrangement();
    const settled = (): Arrangement => {
      settle(relaxer);
      return relaxer.scene.toArrangement();
    };
    let valid = large && !jammed && this.consider(settled());
    if (task.finish === 'exact' && !jammed && !relaxer.stop.aborted) {
      const exact = await refine(model, this.goal, tight, this.backend);
      valid = this.consider(exact, estimate - SAME_ESTIMATE * Math.abs(estimate)) || valid;
    }
    if (!large && !valid) valid = this.consider(settled());
    if (
      valid ||
      task.bar < Infinity ||
      violation >= (this.finished.attempt?.violation ?? Infinity)
    ) {
      return;
    }
    this.finished.attempt = { layout: toLayout(model, tight), violation };
  }

  /** Keeps the arrangement if it is valid and the best so far. Returns whether it is valid. */
  private consider(arrangement: Arrangement, estimate = -Infinity): boolean {
    const { finished } = this;
    const found = accept(this.model, this.task.goal, arrangement);
    if (!found) return false;
    const value = this.valueOf(found);
    if (!finished.found || value < this.valueOf(finished.found)) {
      const bar = Math.max(estimate, value - SAME_ESTIMATE * Math.abs(value));
      finished.found = { ...found, bar };
    }
    return true;
  }

  private valueOf({ layout }: Found): number {
    return weightedSum(this.task.goal.weights, layout.criteria) / this.goal.unit;
  }
}
