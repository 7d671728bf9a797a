import type { Goal } from '../model/goal.js';
import type { Arrangement } from '../model/model.js';
import { Landscape } from './descent/landscape.js';
import { Lbfgs, type Stop } from './descent/lbfgs.js';
import { threadVectors } from './descent/vectors.js';
import { Energy } from './energy/energy.js';
import type { GapCache } from './energy/gap-cache.js';
import type { Parts } from './parts.js';
import { Scene } from './scene.js';
import { TUNING } from './tuning.js';

/**
 * The objective with no overlap, extrapolated from a relaxed state. The least of
 * objective + penalty/pressure is convex in the pressure, so this errs on the low side.
 */
export function estimateOf(objective: number, penalty: number, pressure: number): number {
  return objective + (2 * penalty) / pressure;
}

/** Loose limits on mass let a local move be judged by its fit, and leave the balance to all. */
export type Limits = 'loose' | 'firm';

/** A scene, its energy for one goal, and the descent on that energy. */
export class Relaxer {
  readonly scene: Scene;
  readonly energy: Energy;
  readonly landscape: Landscape;
  readonly lbfgs: Lbfgs;
  /** The stiffness at which a limit on the centre of mass is as firm as one contact. */
  private readonly fullStiffness: number;

  constructor(
    parts: Parts,
    readonly gaps: GapCache,
    goal: Goal,
    readonly stop: Stop,
  ) {
    this.scene = new Scene(parts);
    this.energy = new Energy(this.scene, gaps, goal);
    this.landscape = new Landscape(this.energy);
    this.lbfgs = new Lbfgs(this.landscape, threadVectors(), stop);
    this.fullStiffness = 1 / parts.model.bodies.reduce((sum, { mass }) => sum + mass ** 2, 0);
  }

  /** A free radius that the goal does not weigh is held at its greatest. */
  load(arrangement: Arrangement): void {
    const { radiusWeight, greatestRadius } = this.energy;
    const radius = radiusWeight > 0 ? Math.min(arrangement.radius, greatestRadius) : greatestRadius;
    this.scene.load({ ...arrangement, radius });
  }

  press(pressure: number, limits: Limits): void {
    const { balance } = this.energy;
    const movingMass = 1 - this.scene.parts.model.hull.mass;
    const loose = (TUNING.stiffness * pressure) / movingMass ** 2;
    balance.pressure = pressure;
    balance.stiffness = Math.min(this.fullStiffness, limits === 'loose' ? loose : Infinity);
  }

  /** Parts a fresh crowd with the holes closed, or many a hole would trap more than it can hold. */
  spreadOut(): void {
    const { contacts } = this.energy;
    contacts.holesClosed = true;
    this.press(TUNING.pressure[1], 'loose');
    this.relax(TUNING.relaxSteps, 0);
    contacts.holesClosed = false;
  }

  /** Lets every object move. */
  relax(steps: number, precision: number): void {
    if (this.energy.radiusWeight > 0) this.scene.refitWall();
    this.energy.active.fill(this.scene.parts.model.objectCount);
    this.landscape.activate(true);
    this.lbfgs.descend(steps, precision, Infinity);
  }

  /** As of the last evaluation of all objects. */
  get estimate(): number {
    const { objective, penalty, pressure } = this.energy;
    return estimateOf(objective, penalty, pressure);
  }
}
