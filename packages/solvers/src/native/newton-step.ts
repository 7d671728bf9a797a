import { dot } from '../linear/vectors.js';
import type { Curvature } from './curvature.js';
import type { Merit } from './merit.js';
import { NewtonMatrix } from './newton-matrix.js';
import type { Point } from './point.js';
import type { StandardForm } from './standard-form.js';
import { TUNING } from './tuning.js';

const GREATEST_DAMPING = 1e40;

/**
 * The primal-dual Newton step towards the merit's minimum, where with multipliers z
 *
 *     ∇f = Jᵀz,   g − s + softness·(z − estimate) = 0,   s·z = barrier.
 *
 * Eliminating Δs and Δz leaves a positive definite system in Δx, so the step is a descent.
 */
export class NewtonStep {
  readonly dx: Float64Array;
  /** The change of the conditions, to first order. */
  readonly dg: Float64Array;
  readonly ds: Float64Array;
  readonly dz: Float64Array;
  /** The merit's rate of decrease along the step. */
  decrement = 0;
  /** The multiple of I that is added to the Hessian. It plays the part of a trust region. */
  damping: number;

  private readonly matrix: NewtonMatrix;
  /** The new multipliers are forces − weights·Δg. */
  private readonly weights: Float64Array;
  private readonly forces: Float64Array;

  constructor(
    private readonly form: StandardForm,
    private readonly merit: Merit,
    curvature: Curvature,
    private readonly objectiveScale: number,
    private readonly checkpoint: () => void,
  ) {
    this.matrix = new NewtonMatrix(form, curvature, checkpoint);
    this.damping = TUNING.firstDamping * objectiveScale;
    this.dx = new Float64Array(form.variables);
    [this.dg, this.ds, this.dz, this.weights, this.forces] = Array.from(
      { length: 5 },
      () => new Float64Array(form.conditions),
    );
  }

  /** False if no damping makes the matrix positive definite. */
  compute({ g, slacks }: Point, z: Float64Array): boolean {
    const { form, weights, forces, dx, dg, ds, dz } = this;
    const { equalities, firstBound, conditions, gradient, jacobian } = form;
    const { barrier, softness, estimates } = this.merit;
    for (let i = 0; i < conditions; i++) {
      const inverse = i < equalities ? 0 : 1 / z[i];
      weights[i] = 1 / (softness[i] + slacks[i] * inverse);
      forces[i] =
        weights[i] * (softness[i] * estimates[i] + barrier * inverse + (slacks[i] - g[i]));
    }
    if (!this.factor()) return false;

    for (let j = 0; j < dx.length; j++) dx[j] = -gradient[j];
    jacobian.addTransposed(forces, dx);
    this.matrix.solve(dx);
    jacobian.multiply(dx, dg);

    let slope = dot(gradient, dx);
    for (let i = 0; i < conditions; i++) {
      const multiplier = forces[i] - weights[i] * dg[i];
      dz[i] = multiplier - z[i];
      if (i >= equalities) {
        ds[i] = (barrier - slacks[i] * multiplier) / z[i];
        slope -= (barrier * ds[i]) / slacks[i];
      }
      if (i < firstBound) {
        slope += ((g[i] - slacks[i]) / softness[i] - estimates[i]) * (dg[i] - ds[i]);
      }
    }
    this.decrement = -slope;
    return Number.isFinite(slope);
  }

  /** Writes the change of x that best undoes these errors of the conditions. Spoils `errors`. */
  undo(errors: Float64Array, out: Float64Array): void {
    for (let i = 0; i < errors.length; i++) errors[i] *= -this.weights[i];
    this.form.jacobian.addTransposed(errors, out.fill(0));
    this.matrix.solve(out);
  }

  raiseDamping(): void {
    this.damping = Math.max(
      TUNING.dampingRise * this.damping,
      TUNING.leastRaisedDamping * this.objectiveScale,
    );
  }

  lowerDamping(): void {
    this.damping *= TUNING.dampingFall;
  }

  private factor(): boolean {
    this.matrix.assemble(this.weights);
    for (let failures = 0; !this.matrix.factor(this.damping); failures++) {
      this.checkpoint();
      if (this.damping > GREATEST_DAMPING) return false;
      this.raiseDamping();
      if (failures >= 2) this.raiseDamping();
    }
    return true;
  }
}
