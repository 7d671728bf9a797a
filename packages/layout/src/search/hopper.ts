import { MoveMaker } from './moves/index.js';
import { Poses } from './poses.js';
import type { Random } from './random.js';
import { Region } from './region.js';
import { estimateOf, type Limits, type Relaxer } from './relaxer.js';
import { Shortlist } from './shortlist.js';
import { TUNING } from './tuning.js';

/** The objects under load count as at least one in this many. */
const MOST_LAYERS = 8;

/** Basin hopping: make a move, let its surroundings relax, and keep it by Metropolis's rule. */
export class Hopper {
  hops = 0;
  /** The best states since the climate was last set. */
  shortlist = new Shortlist();
  private readonly moves: MoveMaker;
  private readonly region: Region;
  private readonly undo: Poses;
  /** In units of energy. */
  private temperature = NaN;
  /** The terms of the whole scene's energy, kept up to date through local changes. */
  private penalty = NaN;
  private objective = NaN;
  /** The work at which all bodies next relax, and whether a local change has made that useful. */
  private nextRelaxation = 0;
  private strained = false;

  constructor(
    private readonly relaxer: Relaxer,
    private readonly random: Random,
  ) {
    const { scene, energy, gaps } = relaxer;
    this.moves = new MoveMaker(scene, gaps, random, energy.balance.demands.needsFirst);
    this.region = new Region(scene, energy.active);
    this.undo = new Poses(scene);
  }

  get estimate(): number {
    return estimateOf(this.objective, this.penalty, this.relaxer.energy.pressure);
  }

  /** The temperature is in units of the objective's share that falls to one object under load. */
  setClimate(pressure: number, temperature: number, limits: Limits): void {
    const { objectCount } = this.relaxer.scene.parts.model;
    this.shortlist = new Shortlist();
    this.relaxer.press(pressure, limits);
    this.temperature = (pressure * temperature) / objectCount;
    this.relaxAll();
    const loaded = this.moves.loads.reduce((count, load) => count + Number(load > 0), 0);
    const count = loaded > 0 ? Math.max(loaded, objectCount / MOST_LAYERS) : objectCount;
    const crowding = Math.min(1, Math.max(TUNING.leastHeat, Math.sqrt(TUNING.crowd / count)));
    this.temperature = (pressure * temperature * crowding) / count;
  }

  hop(): void {
    const { relaxer, region, undo, moves } = this;
    const { energy, landscape, lbfgs, scene } = relaxer;
    const { active } = energy;
    this.hops++;
    if (!moves.propose()) return;
    region.surround(moves.proposal);
    landscape.activate(region.wholeLayers);
    const local = active.count < scene.parts.model.objectCount;
    if (local) lbfgs.measure();
    const penalty = local ? energy.penalty : this.penalty;
    const objective = local ? energy.objective : this.objective;
    const before = penalty + energy.pressure * objective;
    const bar = before - this.temperature * Math.log(this.random.next());
    undo.clear();
    for (let k = 0; k < active.count; k++) undo.add(active.list[k]);
    moves.proposal.apply();
    const after = lbfgs.descend(TUNING.hopSteps, TUNING.precision * this.temperature, bar);
    if (after < bar) {
      this.penalty += energy.penalty - penalty;
      this.objective += energy.objective - objective;
      this.strained = local;
      this.keep();
    } else undo.apply();
    if (this.strained && landscape.work > this.nextRelaxation) this.relaxAll();
  }

  private relaxAll(): void {
    const { relaxer } = this;
    const { energy, landscape } = relaxer;
    const started = landscape.work;
    relaxer.relax(TUNING.relaxSteps, TUNING.precision * this.temperature);
    this.nextRelaxation = landscape.work + (landscape.work - started) / TUNING.relaxShare;
    this.strained = false;
    this.penalty = energy.penalty;
    this.objective = energy.objective;
    this.keep();
  }

  private keep(): void {
    const { energy, scene } = this.relaxer;
    energy.recordLoads(this.moves.loads);
    this.shortlist.offer(
      scene,
      this.estimate,
      this.objective,
      (0.1 * this.temperature) / energy.pressure,
    );
  }
}
