import type { NonlinearProgram } from './program.js';

/** How far the worst of `values` lies outside its range. What is not finite is infinitely far. */
export function rangeViolation(
  values: Float64Array,
  lower: Float64Array,
  upper: Float64Array,
): number {
  let worst = 0;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (!Number.isFinite(value)) return Infinity;
    worst = Math.max(worst, lower[i] - value, value - upper[i]);
  }
  return worst;
}

/** The greatest violation of a bound or constraint at `x`. */
export function violationAt(program: NonlinearProgram, x: Float64Array): number {
  const values = new Float64Array(program.constraintLower.length);
  program.constraints(x, values);
  return Math.max(
    rangeViolation(x, program.lower, program.upper),
    rangeViolation(values, program.constraintLower, program.constraintUpper),
  );
}
