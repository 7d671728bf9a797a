import { now } from '../clock.js';
import { refine, type Backend } from '../exact/index.js';
import { toLayout } from '../model/arrangement.js';
import { packsTightly, toModelGoal, weightedSum, type Goal } from '../model/goal.js';
import type { Arrangement, Model } from '../model/model.js';
import type { Relaxer } from '../search/relaxer.js';
import type { Shortlist } from '../search/shortlist.js';
import { settle, tighten } from '../search/tighten.js';
import { accept } from './accept.js';
import type { Finished, Found, Task } from './task.js';

/** Estimates that differ by a smaller share belong to one local optimum. */
const SAME_ESTIMATE = 3e-8;
/** Overlaps that are worth this much more of the objective at a lower pressure are there to stay. */
const JAMMED = 1e-2;
/** The share of the time left that may go into lowering the pressure. */
const TIGHTENING_SHARE = 0.3;

function justBelow(value: number): number {
  return value - SAME_ESTIMATE * Math.abs(value);
}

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
    const { pressure } = relaxer.energy;
    for (const { estimate, softness, arrangement } of task.finish === 'exact'
      ? entries
      : [entries[0]]) {
      const bar = finished.found?.bar ?? task.bar;
      if (!(estimate < bar) || relaxer.stop.aborted) break;
      const seconds = task.finish === 'rough' ? 0 : TIGHTENING_SHARE * (task.deadline - now());
      relaxer.load(arrangement);
      const promising = tighten(relaxer, pressure, bar, now() + seconds);
      const jammed = relaxer.estimate - relaxer.energy.objective > JAMMED + softness;
      finished.jammed ??= jammed;
      if (promising) await this.makeValid(jammed);
    }
    return finished;
  }

  private async makeValid(jammed: boolean): Promise<void> {
    const { relaxer, model, task, finished } = this;
    const { estimate } = relaxer;
    const { penalty: violation, pressure } = relaxer.energy;
    const tight = relaxer.scene.toArrangement();
    if (task.finish === 'exact' && !jammed) {
      if (this.consider(await refine(model, this.goal, tight, this.backend), estimate)) return;
    }
    const settled = (centred: boolean): boolean => {
      relaxer.load(tight);
      relaxer.energy.balance.centred = centred;
      settle(relaxer, pressure, violation);
      relaxer.energy.balance.centred = false;
      return this.consider(relaxer.scene.toArrangement(), -Infinity);
    };
    // An imbalance pulls too weakly on a crowd to reach 0, so 0 is first tried as a limit.
    if (!jammed && !packsTightly(task.goal) && settled(true)) return;
    if (settled(false) || task.bar < Infinity) return;
    if (violation < (finished.attempt?.violation ?? Infinity)) {
      finished.attempt = { layout: toLayout(model, tight), violation };
    }
  }

  /**
   * Keeps the arrangement if it is valid and the best so far, and returns whether it is valid.
   * The backend can beat the estimate of a state, so later states need only beat that estimate.
   */
  private consider(arrangement: Arrangement, estimate: number): boolean {
    const { finished } = this;
    const found = accept(this.model, this.task.goal, arrangement);
    if (!found) return false;
    const value = this.valueOf(found);
    if (!finished.found || value < this.valueOf(finished.found)) {
      finished.found = {
        ...found,
        bar: justBelow(Math.max(estimate, value)),
        refined: this.task.finish === 'exact',
      };
    }
    return true;
  }

  private valueOf({ layout }: Found): number {
    return weightedSum(this.task.goal.weights, layout.criteria) / this.goal.unit;
  }
}
