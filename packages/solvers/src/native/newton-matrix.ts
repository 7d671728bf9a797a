import { SparseLdl } from '../linear/ldl.js';
import type { Sparsity } from '../program.js';
import type { Curvature } from './curvature.js';
import type { StandardForm } from './standard-form.js';

/** The outer product of a longer row would fill the factor. */
const LONGEST_SHORT_ROW = 48;

/**
 * The matrix H + Σ weightᵢ·∇gᵢ·∇gᵢᵀ + damping·I, and its factor. Short rows of the Jacobian are
 * multiplied out. Each long row and each rank-one term w·v·vᵀ of H borders the matrix instead,
 * with √|w|·v and the diagonal entry −sign(w), whose elimination gives the term back.
 */
export class NewtonMatrix {
  private readonly ldl: SparseLdl;
  private readonly shortRows: number[] = [];
  private readonly longRows: number[] = [];
  private readonly bordered: Float64Array;
  private readonly undamped: Float64Array;
  private negativeEigenvalues = 0;

  constructor(
    private readonly form: StandardForm,
    private readonly curvature: Curvature,
    checkpoint: () => void,
  ) {
    const { starts } = form.jacobian;
    for (let i = 0; i < form.conditions; i++) {
      (starts[i + 1] - starts[i] > LONGEST_SHORT_ROW ? this.longRows : this.shortRows).push(i);
    }
    const size = form.variables + this.longRows.length + curvature.terms.length;
    this.ldl = new SparseLdl(size, this.pattern(), form.variables, checkpoint);
    this.bordered = new Float64Array(size);
    this.undamped = new Float64Array(this.ldl.values.length);
  }

  /** Takes in the present curvature and Jacobian. The entries come in the order of `pattern`. */
  assemble(weights: Float64Array): void {
    const { undamped, form, curvature } = this;
    const { slots } = this.ldl;
    const { starts, values } = form.jacobian;
    undamped.fill(0);
    let at = 0;
    for (const isFixed of form.isFixed) undamped[slots[at++]] = isFixed;
    const hessian = curvature.values;
    for (let k = 0; k < hessian.length; k++) undamped[slots[at++]] += hessian[k];
    for (const i of this.shortRows) {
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
    values.set(this.undamped);
    for (let j = 0; j < this.form.variables; j++) values[slots[j]] += damping;
    return this.ldl.factor(this.negativeEigenvalues);
  }

  /** Overwrites the right-hand side with the solution. */
  solve(vector: Float64Array): void {
    const { bordered } = this;
    bordered.fill(0, vector.length).set(vector);
    this.ldl.solve(bordered);
    for (let j = 0; j < vector.length; j++) vector[j] = bordered[j];
  }

  private border(at: number, weight: number, vector: Float64Array): number {
    const { slots } = this.ldl;
    const root = Math.sqrt(Math.abs(weight));
    for (let k = 0; k < vector.length; k++) this.undamped[slots[at++]] = root * vector[k];
    this.undamped[slots[at++]] = weight > 0 ? -1 : 1;
    if (weight > 0) this.negativeEigenvalues++;
    return at;
  }

  private pattern(): Sparsity {
    const { form, curvature } = this;
    const { starts, columns } = form.jacobian;
    const lengthOf = (i: number): number => starts[i + 1] - starts[i];
    let count = form.variables + curvature.rows.length;
    for (const i of this.shortRows) count += (lengthOf(i) * (lengthOf(i) + 1)) / 2;
    for (const i of this.longRows) count += lengthOf(i) + 1;
    count += curvature.terms.length * (form.variables + 1);

    const pattern = { rows: new Int32Array(count), columns: new Int32Array(count) };
    let at = 0;
    const add = (row: number, column: number): void => {
      pattern.rows[at] = row;
      pattern.columns[at++] = column;
    };
    for (let j = 0; j < form.variables; j++) add(j, j);
    pattern.rows.set(curvature.rows, at);
    pattern.columns.set(curvature.columns, at);
    at += curvature.rows.length;
    for (const i of this.shortRows) {
      for (let a = starts[i]; a < starts[i + 1]; a++) {
        for (let b = starts[i]; b <= a; b++) add(columns[a], columns[b]);
      }
    }
    let border = form.variables;
    for (const i of this.longRows) {
      for (let k = starts[i]; k < starts[i + 1]; k++) add(border, columns[k]);
      add(border, border++);
    }
    for (let term = 0; term < curvature.terms.length; term++) {
      for (let j = 0; j < form.variables; j++) add(border, j);
      add(border, border++);
    }
    return pattern;
  }
}
