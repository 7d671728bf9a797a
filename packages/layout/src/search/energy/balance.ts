import type { Goal } from '../../model/goal.js';
import type { BodySet } from '../body-set.js';
import { TILT_X, TILT_Y, type Scene } from '../scene.js';
import { TUNING } from '../tuning.js';
import { demandsOf, type Demands } from './demands.js';
import { MOMENT_COUNT, Moments, X, XX, XY, XZ, Y, YY, YZ, Z, ZZ } from './moments.js';

const ROUNDING = 1e-10;

/** The part of the energy that depends on how the mass is spread. */
export class Balance {
  readonly demands: Demands;
  /** The results of `evaluate`: the objective's mass terms, and the weighted violations. */
  objective = NaN;
  penalty = NaN;
  /** The weights of the objective and of squared violations. */
  pressure = NaN;
  stiffness = NaN;
  /** Whether the centre of mass must meet its target in x and y, as if that were a limit. */
  centred = false;
  private readonly moments: Moments;
  private readonly resting: Int32Array;
  private readonly restingSums = new Float64Array(MOMENT_COUNT);
  private readonly sums = new Float64Array(MOMENT_COUNT);
  private readonly slopes = new Float64Array(MOMENT_COUNT);

  constructor(
    private readonly scene: Scene,
    goal: Goal,
  ) {
    this.demands = demandsOf(scene.parts.model, goal);
    this.moments = new Moments(scene, this.demands.needsSecond);
    this.resting = new Int32Array(scene.parts.count);
  }

  /** Sums once what does not move while these bodies do. */
  activate(active: BodySet): void {
    if (!this.demands.needsFirst) return;
    let count = 0;
    for (let body = 0; body < this.scene.parts.model.objectCount; body++) {
      if (!active.has[body]) this.resting[count++] = body;
    }
    this.restingSums.set(this.moments.hull);
    this.moments.add(this.resting, count, this.restingSums);
  }

  evaluate(active: BodySet): void {
    const { sums, slopes, demands } = this;
    this.objective = this.penalty = 0;
    if (!demands.needsFirst) return;
    for (let k = 0; k < MOMENT_COUNT; k++) sums[k] = this.restingSums[k];
    this.moments.add(active.list, active.count, sums);
    // The mass is 1, so the first moments are the centre of mass. Move the second moments there.
    sums[XX] -= sums[X] * sums[X];
    sums[YY] -= sums[Y] * sums[Y];
    sums[ZZ] -= sums[Z] * sums[Z];
    sums[XY] -= sums[X] * sums[Y];
    sums[XZ] -= sums[X] * sums[Z];
    sums[YZ] -= sums[Y] * sums[Z];
    for (let k = 0; k < MOMENT_COUNT; k++) {
      this.objective += demands.inertiaWeights[k] * sums[k];
      slopes[k] = this.pressure * demands.inertiaWeights[k];
    }
    this.addImbalance();
    this.addLimits();
    this.addTilt();
    slopes[X] -= 2 * slopes[XX] * sums[X] + slopes[XY] * sums[Y] + slopes[XZ] * sums[Z];
    slopes[Y] -= 2 * slopes[YY] * sums[Y] + slopes[XY] * sums[X] + slopes[YZ] * sums[Z];
    this.moments.spread(active.list, active.count, slopes);
  }

  /** No descent can mend it. A step that grows with the pressure, so that it is never a bargain. */
  private wrongFaceEnergy(violation: number): number {
    if (!(violation > ROUNDING)) return 0;
    return (
      (violation + TUNING.wrongFaceViolation) ** 2 * (1 + TUNING.wrongFaceCost * this.pressure)
    );
  }

  private addImbalance(): void {
    const { sums, slopes } = this;
    const { target, aimed, imbalanceWeight, imbalanceCap, heightTolerance } = this.demands;
    const dx = aimed[X] * (sums[X] - target[X]);
    const dy = aimed[Y] * (sums[Y] - target[Y]);
    const dz = aimed[Z] * (sums[Z] - target[Z]);
    this.objective += imbalanceWeight * (dx * dx + dy * dy + dz * dz);
    this.penalty += this.wrongFaceEnergy(Math.abs(sums[Z] - target[Z]) - heightTolerance);
    let pull = 2 * this.pressure * imbalanceWeight;
    if (imbalanceCap < Infinity || this.centred) {
      const offset = Math.sqrt(dx * dx + dy * dy);
      const excess = offset - (this.centred ? 0 : Math.sqrt(Math.max(0, imbalanceCap - dz * dz)));
      this.penalty += this.wrongFaceEnergy(Math.abs(dz) - Math.sqrt(imbalanceCap));
      if (excess > 0) {
        this.penalty += this.stiffness * excess * excess;
        pull += (2 * this.stiffness * excess) / offset;
      }
    }
    slopes[X] += pull * dx;
    slopes[Y] += pull * dy;
  }

  private addLimits(): void {
    const { sums, slopes, stiffness } = this;
    const { limits } = this.demands;
    for (let index = 0; index < limits.length; index++) {
      const { form, centre, limit } = limits[index];
      let offset = -centre;
      for (let k = 0; k < MOMENT_COUNT; k++) offset += form[k] * sums[k];
      const excess = Math.abs(offset) - limit;
      if (excess <= 0) continue;
      this.penalty += stiffness * excess * excess;
      const push = 2 * stiffness * excess * Math.sign(offset);
      for (let k = 0; k < MOMENT_COUNT; k++) slopes[k] += push * form[k];
    }
  }

  /** Asks that (a, b, 1) be an eigenvector of the second moments, and not too steep. */
  private addTilt(): void {
    const { sums, slopes, stiffness } = this;
    const { shared, slopeShared, parts } = this.scene;
    const { maxTiltSlope } = parts.model;
    if (maxTiltSlope === undefined) return;
    const a = shared[TILT_X];
    const b = shared[TILT_Y];
    const eigenvalue = sums[XZ] * a + sums[YZ] * b + sums[ZZ];
    const missX = (sums[XX] - eigenvalue) * a + sums[XY] * b + sums[XZ];
    const missY = (sums[YY] - eigenvalue) * b + sums[XY] * a + sums[YZ];
    const byX = 2 * stiffness * missX;
    const byY = 2 * stiffness * missY;
    const byEigenvalue = -(byX * a + byY * b);
    const tilt = Math.sqrt(a * a + b * b);
    const excess = Math.max(0, tilt - maxTiltSlope);
    const pull = excess > 0 ? (2 * stiffness * excess) / tilt : 0;
    this.penalty += stiffness * (missX * missX + missY * missY + excess * excess);
    slopes[XX] += byX * a;
    slopes[YY] += byY * b;
    slopes[XY] += byX * b + byY * a;
    slopes[XZ] += byX + byEigenvalue * a;
    slopes[YZ] += byY + byEigenvalue * b;
    slopeShared[TILT_X] +=
      byX * (sums[XX] - eigenvalue) + byY * sums[XY] + byEigenvalue * sums[XZ] + pull * a;
    slopeShared[TILT_Y] +=
      byY * (sums[YY] - eigenvalue) + byX * sums[XY] + byEigenvalue * sums[YZ] + pull * b;
  }
}
