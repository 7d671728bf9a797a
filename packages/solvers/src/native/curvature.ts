import { maxNorm } from '../linear/vectors.js';
import type { NonlinearProgram, Sparsity } from '../program.js';
import type { StandardForm } from './standard-form.js';

/** The term weight·vector·vectorᵀ. */
export interface RankOne {
  weight: number;
  readonly vector: Float64Array;
}

/** The Hessian of the Lagrangian f − z·g, or a model of it: a sparse part and rank-one terms. */
export interface Curvature extends Sparsity {
  readonly values: Float64Array;
  readonly terms: readonly RankOne[];
  /** Call once at each new point, after `differentiate`. False if a value is not finite. */
  update(x: Float64Array, z: Float64Array): boolean;
}

/** The program's own Hessian, less the entries of fixed variables. */
export function exactCurvature(
  form: StandardForm,
  hessian: NonNullable<NonlinearProgram['hessian']>,
): Curvature {
  const { rows, columns } = hessian;
  const values = new Float64Array(rows.length);
  const multipliers = new Float64Array(form.program.constraintLower.length);
  const dropped: number[] = [];
  for (let k = 0; k < rows.length; k++) {
    if (form.isFixed[rows[k]] || form.isFixed[columns[k]]) dropped.push(k);
  }
  return {
    rows,
    columns,
    values,
    terms: [],
    update(x, z) {
      form.programMultipliers(z, multipliers);
      hessian.values(x, 1, multipliers, values);
      for (const k of dropped) values[k] = 0;
      return Number.isFinite(maxNorm(values));
    },
  };
}
