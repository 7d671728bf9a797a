import { now, type Pause } from '../clock.js';
import { refine, type Backend } from '../exact/index.js';
import { packsTightly, toLayout, weightedSum } from '../model/index.js';
import type { Arrangement, Model } from '../model/index.js';
import type { Relaxer } from '../search/relaxer.js';
import type { Shortlist } from '../search/shortlist.js';
import { settle, tighten } from '../search/tighten.js';
import { accept, justBelow } from './accept.js';
import type { Finished, Found, Task } from './task.js';

/** Overlaps that are worth this much more of the objective at a lower weight are there to stay. */
const JAMMED = 1e-2;
/** The share of the time left that may go into lowering the objective's weight. */
const TIGHTENING_SHARE = 0.3;

/** Turns the search's best states, which overlap a little, into a valid layout. */
export class Finisher {
  private readonly model: Model;
  private readonly finished: Finished = {};

  constructor(
    private readonly relaxer: Relaxer,
    private readonly task: Task,
    private readonly backend: Backend,
    private readonly pause: Pause,
  ) {
    this.model = relaxer.scene.flat.model;
  }

  async finish({ entries }: Shortlist): Promise<Finished> {
    const { relaxer, task, finished, pause } = this;
    const { objectiveWeight } = relaxer.energy;
    for (const { estimate, softness, arrangement } of task.finish === 'exact'
      ? entries
      : [entries[0]]) {
      const cutoff = finished.found?.cutoff ?? task.cutoff;
      if (!(estimate < cutoff) || relaxer.stop.aborted) break;
      const seconds = task.finish === 'rough' ? 0 : TIGHTENING_SHARE * (task.deadline - now());
      relaxer.load(arrangement);
      const tightening = await tighten(relaxer, objectiveWeight, {
        cutoff,
        until: now() + seconds,
        pause,
      });
      const jammed =
        tightening === 'stuck' || relaxer.estimate - relaxer.energy.objective > JAMMED + softness;
      finished.jammed ??= jammed;
      if (tightening === 'promising') await this.makeValid(jammed);
      else if (tightening === 'stuck')
        this.giveUp(relaxer.scene.toArrangement(), relaxer.energy.penalty);
    }
    return finished;
  }

  private async makeValid(jammed: boolean): Promise<void> {
    const { relaxer, model, task, pause } = this;
    const { estimate, formulation } = relaxer;
    const { penalty: violation, objectiveWeight: weight } = relaxer.energy;
    const tight = relaxer.scene.toArrangement();
    if (task.finish === 'exact' && !jammed) {
      if (this.consider(await refine(model, formulation, tight, this.backend), estimate)) return;
    }
    const settled = async (centred: boolean): Promise<boolean> => {
      relaxer.load(tight);
      relaxer.energy.terms.centred = centred;
      await settle(relaxer, { weight, penalty: violation, pause });
      relaxer.energy.terms.centred = false;
      return this.consider(relaxer.scene.toArrangement(), -Infinity);
    };
    // An imbalance pulls too weakly on a crowd to reach 0, so 0 is first tried as a limit.
    if (!jammed && !packsTightly(formulation) && (await settled(true))) return;
    if (!(await settled(false))) this.giveUp(tight, violation);
  }

  /** While there is no layout, the user is shown the nearest miss. */
  private giveUp(arrangement: Arrangement, violation: number): void {
    const { model, task, finished } = this;
    if (task.cutoff < Infinity || violation >= (finished.attempt?.violation ?? Infinity)) return;
    finished.attempt = { layout: toLayout(model, arrangement), violation };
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
        cutoff: justBelow(Math.max(estimate, value)),
        refined: this.task.finish === 'exact',
      };
    }
    return true;
  }

  private valueOf({ costs }: Found): number {
    return weightedSum(this.task.goal.weights, costs) / this.relaxer.formulation.unit;
  }
}
