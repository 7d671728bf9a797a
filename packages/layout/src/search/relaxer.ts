import { Lbfgs, threadVectors, type Stop } from '@mblp/solvers/internal';
import type { Arrangement, Formulation } from '../model/index.js';
import { Energy } from './energy/energy.js';
import type { FlatModel } from './flat-model.js';
import { Scene } from './scene.js';
import { SimdTrials } from './simd/simd-trials.js';
import { Subproblem } from './subproblem.js';

/**
 * The objective with no overlap, extrapolated from a relaxed state. The least of
 * objective + penalty/weight is convex in the weight, so this errs on the low side.
 */
export function estimateOf(objective: number, penalty: number, weight: number): number {
  return objective + (2 * penalty) / weight;
}

/** In model units: some hundred times the rounding of single precision. */
const COARSE_OVERLAP = 1e-5;

/** Loose limits on mass let a local move be judged by its fit, and leave the balance to all. */
export type Limits = 'loose' | 'firm';

/** A scene, its energy for one goal, and the descent on that energy. */
export class Relaxer {
  readonly scene: Scene;
  readonly energy: Energy;
  readonly subproblem: Subproblem;
  readonly lbfgs: Lbfgs;
  private opened?: { simd?: SimdTrials };
  /** The weight at which a limit on the centre of mass is as firm as one contact. */
  private readonly firmWeight: number;

  constructor(
    flat: FlatModel,
    readonly formulation: Formulation,
    readonly stop: Stop,
  ) {
    this.scene = new Scene(flat);
    this.energy = new Energy(this.scene, formulation);
    this.subproblem = new Subproblem(this.energy);
    this.lbfgs = new Lbfgs(this.subproblem, threadVectors(), stop, flat.tuning);
    this.firmWeight = 1 / flat.model.cases[0].parts.reduce((sum, { mass }) => sum + mass ** 2, 0);
  }

  /** Quicker descents in single precision, where the kernel can do them. */
  get simd(): SimdTrials | undefined {
    return (this.opened ??= { simd: SimdTrials.open(this) }).simd;
  }

  /** The same, unless a few descents of so few parts would not repay the kernel's start. */
  get simdIfLarge(): SimdTrials | undefined {
    const { count, tuning } = this.scene.flat;
    return count > tuning.fewBodies ? this.simd : undefined;
  }

  load(arrangement: Arrangement): void {
    const { radius, room } = this.formulation;
    this.scene.load({
      ...arrangement,
      radius: this.energy.radiusIsFree ? Math.min(arrangement.radius, radius.max) : radius.max,
      room: room.weight < 0 ? Math.max(room.min, arrangement.room ?? 0) : room.min,
    });
  }

  setWeights(objectiveWeight: number, limits: Limits): void {
    const { terms } = this.energy;
    const { model, tuning } = this.scene.flat;
    const loose = (tuning.looseLimitWeight * objectiveWeight) / model.cases[0].moving ** 2;
    terms.objectiveWeight = objectiveWeight;
    terms.limitWeight = Math.min(this.firmWeight, limits === 'loose' ? loose : Infinity);
  }

  /** Parts a fresh crowd with the holes closed, or many a hole would trap more than it can hold. */
  spreadOut(): void {
    const { contacts } = this.energy;
    const { tuning } = this.scene.flat;
    contacts.holesClosed = true;
    this.setWeights(tuning.spreadingWeight, 'loose');
    this.relax(tuning.relaxSteps, 0);
    contacts.holesClosed = false;
  }

  /** Lets every part move. */
  relax(steps: number, precision: number): void {
    if (this.energy.radiusIsFree) this.scene.refitWall();
    this.activateAll();
    this.lbfgs.descend(steps, precision, Infinity);
  }

  /** The same, with as much of the way in single precision as that can tell overlaps from rounding. */
  relaxQuickly(steps: number, precision: number): void {
    const { simdIfLarge: simd, scene } = this;
    simd?.relaxAll(steps, precision);
    if (simd && simd.penalty > scene.flat.count * COARSE_OVERLAP ** 2) this.measureAll();
    else this.relax(steps, precision);
  }

  /** The energy of the whole scene as it stands. */
  measureAll(): number {
    this.activateAll();
    return this.lbfgs.measure();
  }

  /** As of the last evaluation of all parts. */
  get estimate(): number {
    const { objective, penalty, objectiveWeight } = this.energy;
    return estimateOf(objective, penalty, objectiveWeight);
  }

  private activateAll(): void {
    this.energy.active.fill(this.scene.flat.model.parts.length);
    this.subproblem.activate(true);
  }
}
