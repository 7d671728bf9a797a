import { dot } from '../linear/vectors.js';
import type { Curvature } from './curvature.js';
import type { Merit } from './merit.js';
import { blankSolution, NewtonMatrix, type NewtonSolution } from './newton-matrix.js';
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
  readonly straight: NewtonSolution;
  /** The second-order term of the arc x + t·Δx + t²·bend. */
  readonly bend: NewtonSolution;
  readonly ds: Float64Array;
  readonly dz: Float64Array;
  /** The merit's rate of decrease along the step. */
  decrement = 0;
  /** The multiple of I that is added to the Hessian. It plays the part of a trust region. */
  damping: number;
  /** Whether the matrix took the damping that it was first offered. */
  wasDefinite = true;

  private readonly matrix: NewtonMatrix;
  private readonly forces: Float64Array;
  private readonly noGradient: Float64Array;

  constructor(
    private readonly form: StandardForm,
    private readonly merit: Merit,
    curvature: Curvature,
    private readonly objectiveScale: number,
    checkpoint: () => void,
  ) {
    this.matrix = new NewtonMatrix(form, curvature, checkpoint);
    this.damping = TUNING.firstDamping * objectiveScale;
    this.straight = blankSolution(form);
    this.bend = blankSolution(form);
    this.ds = new Float64Array(form.conditions);
    this.dz = new Float64Array(form.conditions);
    this.forces = new Float64Array(form.conditions);
    this.noGradient = new Float64Array(form.variables);
  }

  /** False if no damping makes the matrix positive definite. */
  compute({ g, slacks }: Point, z: Float64Array): boolean {
    const { form, forces, straight, bend, ds, dz } = this;
    const { weights } = this.matrix;
    const { equalities, firstBound, conditions, gradient } = form;
    const { barrier, softness, estimates } = this.merit;
    for (let i = 0; i < conditions; i++) {
      const inverse = i < equalities ? 0 : 1 / z[i];
      weights[i] = 1 / (softness[i] + slacks[i] * inverse);
      forces[i] =
        weights[i] * (softness[i] * estimates[i] + barrier * inverse + (slacks[i] - g[i]));
    }
    if (!this.factor()) return false;

    straight.z.set(z);
    this.matrix.solve(gradient, forces, straight);
    bend.dx.fill(0);
    bend.dg.fill(0);

    const { dx, dg } = straight;
    let slope = dot(gradient, dx);
    for (let i = 0; i < conditions; i++) {
      const multiplier = straight.z[i];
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

  /** Bends the step to undo the error of the linear model at `trial`, this far along it. */
  fitBend(point: Point, trial: Point, length: number): void {
    const { forces, matrix, straight, bend } = this;
    forces.fill(0);
    for (let i = 0; i < this.form.firstBound; i++) {
      const error = trial.g[i] - point.g[i] - length * straight.dg[i];
      forces[i] = (-matrix.weights[i] * error) / length ** 2;
    }
    bend.z.fill(0);
    matrix.solve(this.noGradient, forces, bend);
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
    this.matrix.assemble();
    this.wasDefinite = true;
    for (let failures = 0; !this.matrix.factor(this.damping); failures++) {
      this.wasDefinite = false;
      if (this.damping > GREATEST_DAMPING) return false;
      this.raiseDamping();
      if (failures >= 2) this.raiseDamping();
    }
    return true;
  }
}
