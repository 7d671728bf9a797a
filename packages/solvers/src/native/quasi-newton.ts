import { RowMatrix } from '../linear/row-matrix.js';
import { addScaled, dot } from '../linear/vectors.js';
import type { Curvature, RankOne } from './curvature.js';
import type { StandardForm } from './standard-form.js';
import { TUNING } from './tuning.js';

/** Powell's damping keeps at least this share of the model's curvature along a step. */
const LEAST_CURVATURE = 0.2;

/** Damped limited-memory BFGS, unrolled: a multiple of I and two rank-one terms for each step. */
export class QuasiNewton implements Curvature {
  readonly rows: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
  readonly terms: RankOne[];
  /** Steps and the changes of the Lagrangian's gradient over them, oldest first. */
  private readonly pairs: { step: Float64Array; change: Float64Array }[] = [];
  private previous?: { x: Float64Array; gradient: Float64Array; jacobian: RowMatrix };

  constructor(private readonly form: StandardForm) {
    const size = form.variables;
    this.rows = this.columns = new Int32Array(size).map((_, j) => j);
    this.values = new Float64Array(size).fill(1);
    this.terms = Array.from({ length: 2 * TUNING.quasiNewtonMemory }, () => ({
      weight: 0,
      vector: new Float64Array(size),
    }));
  }

  update(x: Float64Array, z: Float64Array): boolean {
    const { gradient, jacobian } = this.form;
    if (this.previous) {
      const { previous } = this;
      const step = x.map((value, j) => value - previous.x[j]);
      const change = gradient.map((value, j) => value - previous.gradient[j]);
      addScaled(previous.jacobian.values, -1, jacobian.values);
      previous.jacobian.addTransposed(z, change);
      this.learn(step, change);
    }
    const copy = this.previous?.jacobian ?? new RowMatrix(jacobian.starts, jacobian.columns);
    copy.values.set(jacobian.values);
    this.previous = { x: x.slice(), gradient: gradient.slice(), jacobian: copy };
    return true;
  }

  private learn(step: Float64Array, change: Float64Array): void {
    const predicted = new Float64Array(step.length);
    this.multiply(step, this.pairs.length, predicted);
    const expected = dot(step, predicted);
    const seen = dot(step, change);
    if (!(expected > 0)) return;
    if (seen < LEAST_CURVATURE * expected) {
      const share = ((1 - LEAST_CURVATURE) * expected) / (expected - seen);
      change.forEach((value, j) => (change[j] = share * value + (1 - share) * predicted[j]));
    }
    if (this.pairs.push({ step, change }) > TUNING.quasiNewtonMemory) this.pairs.shift();

    this.values.fill(dot(step, change) / dot(step, step));
    this.pairs.forEach((pair, k) => {
      const [gained, lost] = this.terms.slice(2 * k);
      this.multiply(pair.step, k, lost.vector);
      gained.vector.set(pair.change);
      const modelled = dot(pair.step, lost.vector);
      lost.weight = modelled > 0 ? -1 / modelled : 0;
      gained.weight = modelled > 0 ? 1 / dot(pair.step, pair.change) : 0;
    });
  }

  /** out = B·vector, for the model B made of the first `pairs` pairs. */
  private multiply(vector: Float64Array, pairs: number, out: Float64Array): void {
    for (let j = 0; j < out.length; j++) out[j] = this.values[j] * vector[j];
    for (const term of this.terms.slice(0, 2 * pairs)) {
      addScaled(out, term.weight * dot(term.vector, vector), term.vector);
    }
  }
}
