import type { IpoptOptions } from '@mblp/ipopt-wasm';
import type { BackendSettings } from '../define-solver.js';
import type { NonlinearProgram } from '../program.js';

/** IPOPT takes no tolerance of 0, and counts iterations in 32 bits. */
const LEAST_TOLERANCE = 1e-16;
const MOST_ITERATIONS = 2 ** 31 - 1;

const COLD_START: IpoptOptions = { mu_strategy: 'adaptive' };

/** A weak barrier and a small push off the bounds keep the iterates near the start. */
const WARM_START: IpoptOptions = {
  mu_init: 1e-6,
  bound_push: 1e-6,
  bound_frac: 1e-6,
  slack_bound_push: 1e-6,
  slack_bound_frac: 1e-6,
  bound_mult_init_val: 1e-2,
};

export function ipoptOptions(settings: BackendSettings): IpoptOptions {
  const tolerance = Math.max(settings.tolerance, LEAST_TOLERANCE);
  const feasibility = Math.max(settings.feasibilityTolerance, LEAST_TOLERANCE);
  return {
    tol: tolerance,
    acceptable_tol: 100 * tolerance,
    constr_viol_tol: feasibility,
    acceptable_constr_viol_tol: feasibility,
    // By default IPOPT widens every bound by 1e-8, and ends that far outside.
    bound_relax_factor: 0,
    max_iter: Math.min(Math.floor(settings.maxIterations), MOST_ITERATIONS),
    ...(settings.warmStart ? WARM_START : COLD_START),
    ...settings.backendOptions,
  };
}

/**
 * IPOPT ignores the objective when there are as many equalities as free variables, and refuses more,
 * even if they are redundant. Such equalities become ranges, well within the tolerance.
 */
export function withRoomToMove(program: NonlinearProgram, tolerance: number): NonlinearProgram {
  const { lower, upper, constraintLower, constraintUpper } = program;
  const isEquality = (i: number): boolean => constraintLower[i] === constraintUpper[i];
  const equalities = constraintLower.filter((_, i) => isEquality(i)).length;
  const freeVariables = lower.filter((bound, j) => bound < upper[j]).length;
  if (equalities < freeVariables) return program;
  const room = (i: number): number => (isEquality(i) ? tolerance / 4 : 0);
  return {
    ...program,
    constraintLower: constraintLower.map((bound, i) => bound - room(i)),
    constraintUpper: constraintUpper.map((bound, i) => bound + room(i)),
  };
}
