/** An absent bound is no bound, so a binary variable needs `lower: 0` and `upper: 1`. */
export interface LinearVariable {
  lower?: number;
  upper?: number;
  integer?: boolean;
  /** Its coefficient in the objective. Default 0. */
  cost?: number;
}

/** lower ≤ Σ coefficient·x[variable] ≤ upper. Terms in one variable add up. */
export interface LinearConstraint {
  terms: readonly (readonly [variable: number, coefficient: number])[];
  lower?: number;
  upper?: number;
}

/** Minimise Σ cost·x. */
export interface MixedIntegerProgram {
  variables: readonly LinearVariable[];
  constraints: readonly LinearConstraint[];
}

export interface MixedIntegerOptions {
  /** In seconds. */
  timeLimit?: number;
  /** Stop once the point is proven to be within this share of the optimum. Default 0. */
  gap?: number;
}

/**
 * `optimal` and `infeasible` are proofs. `feasible` is a point without one, and `unknown` is
 * neither. `unbounded` means that the program without its integer conditions has no minimum.
 */
export type MixedIntegerSolution =
  | { status: 'optimal' | 'feasible'; rawStatus: string; x: Float64Array; objective: number }
  | { status: 'infeasible' | 'unbounded' | 'unknown'; rawStatus: string };

export interface MixedIntegerSolver {
  readonly name: string;
  readonly version: string;
  solve(program: MixedIntegerProgram, options?: MixedIntegerOptions): Promise<MixedIntegerSolution>;
}
