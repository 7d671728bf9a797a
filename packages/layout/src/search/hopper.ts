import type { Tuning } from '../tuning.js';
import { Audit } from './audit.js';
import { Governor } from './governor.js';
import { MoveMaker } from './moves/index.js';
import type { Random } from '../random.js';
import { estimateOf, type Limits, type Relaxer } from './relaxer.js';
import { Shortlist } from './shortlist.js';
import { PlainTrials, type Trials } from './trials.js';

/** The parts in contact count as at least one in this many. */
const MOST_LAYERS = 8;
/** In temperatures: states whose energies differ by less count as one. */
const SAME_STATE = 0.1;

/**
 * Basin hopping (Wales and Doye, J. Phys. Chem. A 101, 1997): make a move, let its surroundings
 * relax, and keep it by Metropolis's rule. For packing, see Ye, Huang and Lü, arXiv:1306.0694.
 */
export class Hopper {
  hops = 0;
  /** The best states of this stage. */
  shortlist: Shortlist;
  private readonly tuning: Tuning;
  private readonly audit?: Audit;
  private readonly moves: MoveMaker;
  readonly trials: Trials;
  /** A factor on the temperature, for problems whose every move is a large step. */
  private readonly heat: Governor;
  /** In units of energy. */
  private temperature = NaN;
  /** The work at which all bodies next relax, and whether a local change has made that useful. */
  private nextRelaxation = 0;
  private strained = false;

  constructor(
    private readonly relaxer: Relaxer,
    private readonly random: Random,
    willHop = true,
  ) {
    const { scene, energy } = relaxer;
    this.tuning = scene.flat.tuning;
    this.shortlist = new Shortlist(this.tuning.shortlist);
    this.heat = new Governor(this.tuning.heat.gain, this.tuning.heat.most);
    if (this.tuning.auditEvery < Infinity) this.audit = new Audit(relaxer);
    this.moves = new MoveMaker(scene, random, energy.terms);
    this.trials = (willHop ? relaxer.simd : relaxer.simdIfLarge) ?? new PlainTrials(relaxer);
  }

  get estimate(): number {
    const { objective, penalty, rounding } = this.trials;
    return estimateOf(objective, penalty, this.relaxer.energy.objectiveWeight) - rounding;
  }

  /** The temperature is in units of the objective's share that falls to one part in contact.
   * It is raised where less than `leastUphill` of the hops that lead uphill are kept. */
  beginStage(weight: number, temperature: number, limits: Limits, leastUphill = 0): void {
    const { tuning } = this;
    this.heat.aimAt(leastUphill);
    const partCount = this.relaxer.scene.flat.model.parts.length;
    this.shortlist = new Shortlist(tuning.shortlist);
    this.relaxer.setWeights(weight, limits);
    this.temperature = (weight * temperature) / partCount;
    this.relaxAll();
    const touching = this.moves.overlaps.reduce((count, overlap) => count + Number(overlap > 0), 0);
    const count = touching > 0 ? Math.max(touching, partCount / MOST_LAYERS) : partCount;
    const crowding = Math.min(1, Math.max(tuning.leastHeat, Math.sqrt(tuning.crowd / count)));
    this.temperature = (weight * temperature * crowding) / count;
  }

  hop(): void {
    const { trials, moves, heat } = this;
    const temperature = heat.factor * this.temperature;
    this.hops++;
    if (!moves.propose()) return;
    const before = this.energy;
    const allowance = -temperature * Math.log(this.random.next());
    const isKept = trials.attempt(moves.proposal, allowance, this.tuning.precision * temperature);
    moves.learn(isKept);
    if (!isKept || this.energy - before > SAME_STATE * temperature) heat.record(isKept);
    if (isKept) {
      this.strained = trials.isLocal;
      this.keep();
    }
    if (this.audit && this.hops % this.tuning.auditEvery === 0) this.audit.verify(trials);
    if (this.strained && trials.work > this.nextRelaxation) this.relaxAll();
  }

  private get energy(): number {
    return this.trials.penalty + this.relaxer.energy.objectiveWeight * this.trials.objective;
  }

  private relaxAll(): void {
    const { trials, tuning } = this;
    const started = trials.work;
    trials.relaxAll(tuning.relaxSteps, tuning.precision * this.temperature);
    this.nextRelaxation = trials.work + (trials.work - started) / tuning.relaxShare;
    this.strained = false;
    this.keep();
  }

  private keep(): void {
    const { energy, scene } = this.relaxer;
    this.trials.recordOverlaps(this.moves.overlaps);
    this.shortlist.offer(
      scene,
      this.estimate,
      this.trials.objective,
      (SAME_STATE * this.temperature) / energy.objectiveWeight,
    );
  }
}
