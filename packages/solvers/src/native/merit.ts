import type { Point } from './point.js';
import type { StandardForm } from './standard-form.js';

/**
 * The function that each stage minimises over x and the slacks s, with r = g(x) − s:
 *
 *     f(x) − barrier·Σ ln sᵢ + Σ (rᵢ² / (2·softnessᵢ) − estimateᵢ·rᵢ)
 *
 * It is an augmented Lagrangian with a barrier on the slacks. Bounds have no softness: r stays 0.
 */
export class Merit {
  barrier = 0;
  readonly softness: Float64Array;
  /** Of the multipliers. */
  readonly estimates: Float64Array;

  constructor(private readonly form: StandardForm) {
    this.softness = new Float64Array(form.conditions);
    this.estimates = new Float64Array(form.conditions);
  }

  valueAt({ objective, g, slacks }: Point): number {
    const { softness, estimates } = this;
    const { equalities, firstBound, conditions } = this.form;
    let penalty = 0;
    for (let i = 0; i < firstBound; i++) {
      const residual = g[i] - slacks[i];
      penalty += residual * (residual / (2 * softness[i]) - estimates[i]);
    }
    // Logarithms are slow, so slacks are multiplied for as long as the product is safe.
    let logarithms = 0;
    let product = 1;
    for (let i = equalities; i < conditions; i++) {
      product *= slacks[i];
      if (product > 1e-150 && product < 1e150) continue;
      logarithms += Math.log(product);
      product = 1;
    }
    return objective + penalty - this.barrier * (logarithms + Math.log(product));
  }

  /** Gives each inequality constraint the slack that minimises the merit at the point's x. */
  chooseSlacks({ g, slacks }: Point): void {
    const { softness, estimates, barrier } = this;
    for (let i = this.form.equalities; i < this.form.firstBound; i++) {
      const shifted = g[i] - softness[i] * estimates[i];
      const product = softness[i] * barrier;
      const root = Math.sqrt(shifted * shifted + 4 * product);
      slacks[i] = shifted > 0 ? (root + shifted) / 2 : (2 * product) / (root - shifted);
    }
  }
}
