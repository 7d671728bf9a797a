import { IpoptOptionError, type IpoptResult, type IpoptStatus, loadIpopt } from '@mblp/ipopt-wasm';
import { type BackendSettings, defineSolver } from '../define-solver.js';
import { SolverError } from '../errors.js';
import type { NonlinearProgram, Solver, Termination } from '../program.js';
import { ipoptOptions, withRoomToMove } from './setup.js';

/** Every other status means that IPOPT could not go on. */
const TERMINATIONS: Partial<Record<IpoptStatus, Termination>> = {
  Solve_Succeeded: 'converged',
  Solved_To_Acceptable_Level: 'converged',
  Infeasible_Problem_Detected: 'locally-infeasible',
  Diverging_Iterates: 'unbounded',
  Maximum_Iterations_Exceeded: 'iteration-limit',
  Invalid_Number_Detected: 'invalid-number',
};

const ipopt = await loadIpopt();

/** IPOPT's interior-point method. Its `backendOptions` are IPOPT's own. */
const ipoptSolver: Solver = defineSolver({
  name: 'ipopt',
  version: ipopt.version,
  optionNames: 'any',
  run(program, settings) {
    let interruption: Termination | undefined;
    const shouldStop = (): boolean => (interruption = settings.interruption()) !== undefined;
    const { status, x, iterations } = solve(program, settings, shouldStop);
    const termination = interruption ?? TERMINATIONS[status] ?? 'stalled';
    return { termination, rawStatus: status, x, iterations };
  },
});
export default ipoptSolver;

function solve(
  program: NonlinearProgram,
  settings: BackendSettings,
  shouldStop: () => boolean,
): IpoptResult {
  try {
    return ipopt.solve(withRoomToMove(program, settings.feasibilityTolerance), {
      options: ipoptOptions(settings),
      shouldStop,
    });
  } catch (cause) {
    throw cause instanceof IpoptOptionError ? new SolverError(cause.message, { cause }) : cause;
  }
}
