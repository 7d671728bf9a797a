/** A function of a few entries of the caller's vector of variables. */
export interface SmoothFunction {
  /** The distinct indices of the entries that it reads. Derivatives follow this order. */
  readonly variables: readonly number[];
  /**
   * Returns the value at `x`, and overwrites the start of each buffer that is given. The Hessian is
   * the lower triangle by rows: (0,0), (1,0), (1,1), (2,0) and so on.
   */
  evaluate(x: ArrayLike<number>, gradient?: Float64Array, hessian?: Float64Array): number;
}

/** A function of one number at one place, with its first and second derivative. */
export interface Expansion {
  value: number;
  slope: number;
  curvature: number;
}

/** f(x) + term(x[variable]), for a variable that f does not read. */
export function plus(
  f: SmoothFunction,
  variable: number,
  term: (value: number) => Expansion,
): SmoothFunction {
  const last = f.variables.length;
  const lastRow = (last * (last + 1)) / 2;
  return {
    variables: [...f.variables, variable],
    evaluate(x, gradient, hessian) {
      const { value, slope, curvature } = term(x[variable]);
      if (gradient) gradient[last] = slope;
      if (hessian) hessian.fill(0, lastRow, lastRow + last)[lastRow + last] = curvature;
      return f.evaluate(x, gradient, hessian) + value;
    },
  };
}
