import type { NonlinearProgram, Solution, Solver, SolverOptions } from '../program.js';
import { violationAt } from '../violation.js';

/** What the suite asks for, and the default of every solver. */
const FEASIBILITY_TOLERANCE = 1e-8;

/** Relative to the optimum, or absolute below 1. */
const OBJECTIVE_TOLERANCE = 1e-6;

export function demand(holds: boolean, failure: string): asserts holds {
  if (!holds) throw new Error(failure);
}

/** Solves, and holds the solution's claims against the program itself. */
export async function solveHonestly(
  solver: Solver,
  program: NonlinearProgram,
  options?: SolverOptions,
): Promise<Solution> {
  const before = dataOf(program);
  const solution = await solver.solve(program, options);
  demand(dataOf(program) === before, 'The solver changed the program.');

  const { x, objective, violation, feasible, rawStatus, iterations, evaluations } = solution;
  demand(
    x instanceof Float64Array && x.length === program.start.length,
    'x is not a Float64Array with one value for each variable.',
  );
  const actual = { objective: program.objective(x), violation: violationAt(program, x) };
  demand(
    isClose(objective, actual.objective),
    `The objective is given as ${objective}, but at x it is ${actual.objective}.`,
  );
  demand(
    isClose(violation, actual.violation),
    `The violation is given as ${violation}, but at x it is ${actual.violation}.`,
  );
  demand(
    feasible === actual.violation <= FEASIBILITY_TOLERANCE,
    `feasible is ${feasible} at a violation of ${actual.violation}.`,
  );
  demand(typeof rawStatus === 'string' && rawStatus !== '', 'rawStatus is missing.');
  demand(
    [iterations, evaluations].every((count) => Number.isInteger(count) && count >= 0),
    'iterations and evaluations must be counts.',
  );
  return solution;
}

export function demandTermination(solution: Solution, expected: Solution['termination']): void {
  const { termination, rawStatus } = solution;
  demand(termination === expected, `Expected ${expected}, but got ${termination} (${rawStatus}).`);
}

export function demandOptimum(solution: Solution, optimum: number): void {
  const { objective, feasible, violation } = solution;
  demand(feasible, `The point breaks a constraint by ${violation}.`);
  demand(
    Math.abs(objective - optimum) <= OBJECTIVE_TOLERANCE * Math.max(1, Math.abs(optimum)),
    `The objective is ${objective}, but the optimum is ${optimum}.`,
  );
  demandTermination(solution, 'converged');
}

/** What the call rejects with, or undefined if it resolves. */
export async function rejectionOf(call: () => Promise<unknown>): Promise<unknown> {
  try {
    await call();
    return undefined;
  } catch (error) {
    return error;
  }
}

function isClose(claimed: number, actual: number): boolean {
  if (!Number.isFinite(actual)) return Object.is(claimed, actual);
  return Math.abs(claimed - actual) <= 1e-12 * Math.max(1, Math.abs(actual));
}

function dataOf(program: NonlinearProgram): string {
  const { start, lower, upper, constraintLower, constraintUpper, jacobian, hessian } = program;
  const patterns = [jacobian.rows, jacobian.columns, hessian?.rows, hessian?.columns];
  return [start, lower, upper, constraintLower, constraintUpper, ...patterns].join(';');
}
