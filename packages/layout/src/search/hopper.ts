import type { Tuning } from '../tuning.js';
import { Audit } from './audit.js';
import { MoveMaker } from './moves/index.js';
import type { Random } from '../random.js';
import { estimateOf, type Limits, type Relaxer } from './relaxer.js';
import { Shortlist } from './shortlist.js';
import { PlainTrials, type Trials } from './trials.js';

/** The parts in contact count as at least one in this many. */
const MOST_LAYERS = 8;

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
  /** In units of energy. */
  private temperature = NaN;
  /** The work at which all bodies next relax, and whether a local change has made that useful. */
  private nextRelaxation = 0;
  private strained = false;

  constructor(
    private readonly relaxer: Relaxer,
    private readonly random: Random,
  ) {
    const { scene, energy } = relaxer;
    this.tuning = scene.flat.tuning;
    this.shortlist = new Shortlist(this.tuning.shortlist);
    if (this.tuning.auditEvery < Infinity) this.audit = new Audit(relaxer);
    this.moves = new MoveMaker(scene, random, energy.terms);
    this.trials = relaxer.simd ?? new PlainTrials(relaxer);
  }

  get estimate(): number {
    const { objective, penalty, rounding } = this.trials;
    return estimateOf(objective, penalty, this.relaxer.energy.objectiveWeight) - rounding;
  }

  /** The temperature is in units of the objective's share that falls to one part in contact. */
  beginStage(weight: number, temperature: number, limits: Limits): void {
    const { tuning } = this;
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
    const { trials, moves, temperature } = this;
    this.hops++;
    if (!moves.propose()) return;
    const allowance = -temperature * Math.log(this.random.next());
    if (trials.attempt(moves.proposal, allowance, this.tuning.precision * temperature)) {
      this.strained = trials.isLocal;
      this.keep();
    }
    if (this.audit && this.hops % this.tuning.auditEvery === 0) this.audit.verify(trials);
    if (this.strained && trials.work > this.nextRelaxation) this.relaxAll();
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
      (0.1 * this.temperature) / energy.objectiveWeight,
    );
  }
}
