import { facesOf, type Problem } from '@mblp/problem/core';
import {
  listSolvers,
  loadMixedIntegerSolver,
  loadSolver,
  SolverError,
  type MixedIntegerSolver,
  type NonlinearProgram,
  type Solver,
} from '@mblp/solvers';
import type { SolveOptions } from './options.js';

/** Minimise x². */
function trivialProgram(): NonlinearProgram {
  const none = new Float64Array(0);
  const first = Int32Array.of(0);
  return {
    start: Float64Array.of(0),
    lower: Float64Array.of(-1),
    upper: Float64Array.of(1),
    constraintLower: none,
    constraintUpper: none,
    objective: ([x]) => x * x,
    gradient: ([x], out) => void (out[0] = 2 * x),
    constraints: () => undefined,
    jacobian: { rows: new Int32Array(0), columns: new Int32Array(0), values: () => undefined },
    hessian: {
      rows: first,
      columns: first,
      values: (_x, factor, _y, out) => void (out[0] = 2 * factor),
    },
  };
}

/** Loads the backend and tries its options, so that a fault in either shows before the search. */
export async function chosenSolver({
  solver = 'native',
  solverOptions,
}: SolveOptions): Promise<Solver> {
  const loaded = typeof solver === 'string' ? await loadSolver(solver) : solver;
  if (Object.keys(solverOptions ?? {}).length > 0) {
    await loaded.solve(trivialProgram(), { backendOptions: solverOptions });
  }
  return loaded;
}

/** Undefined where no face is left open, or where the native heuristic is to choose. */
export async function chosenMixedIntegerSolver(
  problem: Problem,
  { faceChoice }: SolveOptions,
): Promise<MixedIntegerSolver | undefined> {
  const open = problem.objects.some((object) => facesOf(problem, object).length > 1);
  if (faceChoice === 'native' || (!open && faceChoice === undefined)) return undefined;
  const solver = await loadMixedIntegerSolver();
  if (solver || faceChoice === undefined) return solver;
  const install = (await listSolvers()).find(({ name }) => name === 'glpk')?.install;
  throw new SolverError(`The face choice glpk is not installed. To install it, run: ${install}`);
}
