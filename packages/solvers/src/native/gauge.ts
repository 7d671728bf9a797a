import { maxNorm } from '../linear/vectors.js';
import type { Point } from './point.js';
import type { StandardForm } from './standard-form.js';
import { TUNING } from './tuning.js';

/** Measures how far a point is from the conditions of optimality. */
export class Gauge {
  /** The length of each constraint's gradient, which turns its value into a distance. */
  readonly scales: Float64Array;

  constructor(private readonly form: StandardForm) {
    this.scales = new Float64Array(form.firstBound);
    this.rescale();
  }

  /** Takes the scales from the present Jacobian. */
  rescale(): void {
    const { scales, form } = this;
    for (let i = 0; i < scales.length; i++) {
      scales[i] = Math.max(Math.sqrt(form.jacobian.squaredNormOfRow(i)), TUNING.leastScale);
    }
  }

  isFeasible(point: Point, tolerance: number): boolean {
    return this.scales.every((_, i) => this.violationOf(point, i) <= tolerance);
  }

  /** The greatest violation, as a distance. */
  distance(point: Point): number {
    return maxNorm(this.scales.map((scale, i) => this.violationOf(point, i) / scale));
  }

  /** The greatest distance between a constraint and its slack. */
  residual({ g, slacks }: Point): number {
    const { scales } = this;
    let worst = 0;
    for (let i = 0; i < scales.length; i++) {
      worst = Math.max(worst, Math.abs(g[i] - slacks[i]) / scales[i]);
    }
    return worst;
  }

  /** What removing the residuals could do to the objective. */
  worthOfResiduals({ g, slacks }: Point, z: Float64Array): number {
    return this.scales.reduce((sum, _, i) => sum + Math.abs(z[i] * (g[i] - slacks[i])), 0);
  }

  /** The greatest component of the Lagrangian's gradient. */
  imbalance(z: Float64Array): number {
    const forces = this.form.gradient.map((slope) => -slope);
    this.form.jacobian.addTransposed(z, forces);
    return maxNorm(forces);
  }

  private violationOf({ g }: Point, i: number): number {
    return i < this.form.equalities ? Math.abs(g[i]) : Math.max(0, -g[i]);
  }
}
