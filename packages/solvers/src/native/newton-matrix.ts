import { SparseLdl } from '../linear/ldl.js';
import { addScaled, dot } from '../linear/vectors.js';
import type { Curvature } from './curvature.js';
import { newtonPattern } from './newton-pattern.js';
import type { StandardForm } from './standard-form.js';

/** The outer product of a longer row would fill the factor. */
const LONGEST_SHORT_ROW = 48;

export interface NewtonSolution {
  readonly dx: Float64Array;
  /** The change of the conditions, to first order. */
  readonly dg: Float64Array;
  /** The multipliers after the step. */
  readonly z: Float64Array;
}

export function blankSolution({ variables, conditions }: StandardForm): NewtonSolution {
  return {
    dx: new Float64Array(variables),
    dg: new Float64Array(conditions),
    z: new Float64Array(conditions),
  };
}

/**
 * The matrix H + Σ weightᵢ·∇gᵢ·∇gᵢᵀ + damping·I, and its factor. Short rows of the Jacobian are
 * multiplied out. Each long row and each rank-one term w·v·vᵀ of H borders the matrix instead,
 * with √|w|·v and the diagonal entry −sign(w), whose elimination gives the term back.
 */
export class NewtonMatrix {
  /** One for each condition, read by `assemble`. */
  readonly weights: Float64Array;
  private readonly ldl: SparseLdl;
  private readonly shortRows: number[] = [];
  private readonly longRows: number[] = [];
  private readonly bordered: Float64Array;
  private readonly undamped: Float64Array;
  private negativeEigenvalues = 0;
  private damping = 0;

  constructor(
    private readonly form: StandardForm,
    private readonly curvature: Curvature,
    private readonly checkpoint: () => void,
  ) {
    const { starts } = form.jacobian;
    for (let i = 0; i < form.conditions; i++) {
      (starts[i + 1] - starts[i] > LONGEST_SHORT_ROW ? this.longRows : this.shortRows).push(i);
    }
    const size = form.variables + this.longRows.length + curvature.terms.length;
    this.ldl = new SparseLdl(
      size,
      newtonPattern(form, curvature, this.shortRows, this.longRows),
      form.variables,
      checkpoint,
    );
    this.weights = new Float64Array(form.conditions);
    this.bordered = new Float64Array(size);
    this.undamped = new Float64Array(this.ldl.values.length);
  }

  /** Takes in the present curvature and Jacobian, in the order of `newtonPattern`. */
  assemble(): void {
    const { undamped, form, curvature, weights } = this;
    const { slots } = this.ldl;
    const { starts, values } = form.jacobian;
    undamped.fill(0);
    let at = 0;
    for (const isFixed of form.isFixed) undamped[slots[at++]] = isFixed;
    const hessian = curvature.values;
    for (let k = 0; k < hessian.length; k++) undamped[slots[at++]] += hessian[k];
    for (const i of this.shortRows) {
      if (i % 8192 === 0) this.checkpoint();
      const start = starts[i];
      for (let a = start; a < starts[i + 1]; a++) {
        const factor = weights[i] * values[a];
        for (let b = start; b <= a; b++) undamped[slots[at++]] += factor * values[b];
      }
    }

    this.negativeEigenvalues = 0;
    for (const i of this.longRows) {
      at = this.border(at, weights[i], values.subarray(starts[i], starts[i + 1]));
    }
    for (const { weight, vector } of curvature.terms) at = this.border(at, weight, vector);
  }

  /** False unless the matrix is positive definite with this damping. */
  factor(damping: number): boolean {
    const { values, slots } = this.ldl;
    this.checkpoint();
    this.damping = damping;
    values.set(this.undamped);
    for (let j = 0; j < this.form.variables; j++) values[slots[j]] += damping;
    return this.ldl.factor(this.negativeEigenvalues);
  }

  /**
   * Solves (H + damping·I)·dx + gradient = Jᵀz with z = forces − weights·dg and dg = J·dx.
   * `out.z` comes in as a guess. Where only a border holds a direction, as a balance holds a shift,
   * digits cancel; so a long row's force goes to its border, and a second pass refines the first.
   */
  solve(gradient: Float64Array, forces: Float64Array, out: NewtonSolution): void {
    const { form, weights, bordered, shortRows, longRows } = this;
    const { dx, dg, z } = out;
    dx.fill(0);
    dg.fill(0);
    for (const i of shortRows) z[i] = forces[i];
    for (let pass = 0; pass < (bordered.length > dx.length ? 2 : 1); pass++) {
      this.checkpoint();
      bordered.fill(0);
      for (let j = 0; j < dx.length; j++) bordered[j] = -gradient[j];
      form.jacobian.addTransposed(z, bordered);
      if (pass > 0) this.subtractCurvature(dx);
      longRows.forEach((i, k) => {
        bordered[dx.length + k] = (forces[i] - weights[i] * dg[i] - z[i]) / Math.sqrt(weights[i]);
      });
      this.ldl.solve(bordered);
      addScaled(dx, 1, bordered);
      form.jacobian.multiply(dx, dg);
      for (const i of shortRows) z[i] = forces[i] - weights[i] * dg[i];
      longRows.forEach((i, k) => (z[i] -= Math.sqrt(weights[i]) * bordered[dx.length + k]));
    }
  }

  /** Subtracts (H + damping·I)·dx from the right-hand side. */
  private subtractCurvature(dx: Float64Array): void {
    const out = this.bordered.subarray(0, dx.length);
    const { rows, columns, values, terms } = this.curvature;
    addScaled(out, -this.damping, dx);
    for (let k = 0; k < values.length; k++) {
      out[rows[k]] -= values[k] * dx[columns[k]];
      if (rows[k] !== columns[k]) out[columns[k]] -= values[k] * dx[rows[k]];
    }
    for (const { weight, vector } of terms) addScaled(out, -weight * dot(vector, dx), vector);
  }

  private border(at: number, weight: number, vector: Float64Array): number {
    const { slots } = this.ldl;
    const root = Math.sqrt(Math.abs(weight));
    for (let k = 0; k < vector.length; k++) this.undamped[slots[at++]] = root * vector[k];
    this.undamped[slots[at++]] = weight > 0 ? -1 : 1;
    if (weight > 0) this.negativeEigenvalues++;
    return at;
  }
}
