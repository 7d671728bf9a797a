import { SolverError } from './errors.js';
import type {
  BackendOptions,
  NonlinearProgram,
  Solution,
  Solver,
  SolverOptions,
} from './program.js';
import { SHARED_OPTIONS, validateOptions, validateProgram } from './validate.js';
import { violationAt } from './violation.js';

const DEFAULT_TOLERANCE = 1e-8;
const DEFAULT_MAX_ITERATIONS = 3000;

/** The caller's options, with their defaults filled in. */
export interface BackendSettings {
  tolerance: number;
  feasibilityTolerance: number;
  maxIterations: number;
  warmStart: boolean;
  backendOptions: BackendOptions;
  /** Why the backend must stop now, if it must. Cheap enough to ask at every evaluation. */
  interruption(): 'aborted' | 'time-limit' | undefined;
}

export type BackendResult = Pick<Solution, 'termination' | 'rawStatus' | 'x' | 'iterations'>;

export interface Backend {
  name: string;
  version: string;
  /** The backend's own names in `backendOptions`. Default: none. With `any`, `run` checks them. */
  optionNames?: readonly string[] | 'any';
  /** The program's `start` is a copy that lies within the bounds, and `run` may overwrite it. */
  run(program: NonlinearProgram, settings: BackendSettings): BackendResult | Promise<BackendResult>;
}

/**
 * Makes a solver of an algorithm. The solver checks the program and the options, keeps the clock,
 * counts evaluations of the objective, and measures the objective and violation of the result.
 */
export function defineSolver(backend: Backend): Solver {
  return {
    name: backend.name,
    version: backend.version,
    async solve(program, options = {}) {
      const settings = settingsOf(options);
      rejectUnknownOptions(backend, settings.backendOptions);
      validateProgram(program);

      let evaluations = 0;
      const counted: NonlinearProgram = {
        start: program.start.map((x, j) =>
          Math.min(Math.max(x, program.lower[j]), program.upper[j]),
        ),
        lower: program.lower,
        upper: program.upper,
        constraintLower: program.constraintLower,
        constraintUpper: program.constraintUpper,
        objective(x) {
          evaluations++;
          return program.objective(x);
        },
        gradient: (x, out) => program.gradient(x, out),
        constraints: (x, out) => program.constraints(x, out),
        jacobian: program.jacobian,
        hessian: program.hessian,
      };
      const result = await backend.run(counted, settings);
      // A plugin in plain JavaScript may return anything.
      if (result?.x?.length !== program.start.length) {
        throw new SolverError(
          `The ${backend.name} solver did not return a point of ${program.start.length} variables.`,
        );
      }
      const { termination, rawStatus, x, iterations } = result;
      const point = Float64Array.from(x);
      const violation = violationAt(program, point);
      return {
        termination,
        rawStatus,
        x: point,
        objective: program.objective(point),
        violation,
        feasible: violation <= settings.feasibilityTolerance,
        iterations,
        evaluations,
      };
    },
  };
}

function settingsOf(given: SolverOptions): BackendSettings {
  const entries = Object.entries(given.backendOptions ?? {});
  const isShared = ([key]: [string, unknown]): boolean =>
    SHARED_OPTIONS.some((name) => name === key);
  const options: SolverOptions = { ...given, ...Object.fromEntries(entries.filter(isShared)) };
  validateOptions(options);
  const deadline = performance.now() + 1000 * (options.timeLimit ?? Infinity);
  return {
    tolerance: options.tolerance ?? DEFAULT_TOLERANCE,
    feasibilityTolerance: options.feasibilityTolerance ?? DEFAULT_TOLERANCE,
    maxIterations: options.maxIterations ?? DEFAULT_MAX_ITERATIONS,
    warmStart: options.warmStart ?? false,
    backendOptions: Object.fromEntries(entries.filter((entry) => !isShared(entry))),
    interruption() {
      if (options.signal?.aborted) return 'aborted';
      return performance.now() >= deadline ? 'time-limit' : undefined;
    },
  };
}

function rejectUnknownOptions({ name, optionNames = [] }: Backend, options: BackendOptions): void {
  if (optionNames === 'any') return;
  const unknown = Object.keys(options).find((key) => !optionNames.includes(key));
  if (unknown === undefined) return;
  const known = [...SHARED_OPTIONS, ...optionNames].join(', ');
  throw new SolverError(`The ${name} solver has no option "${unknown}". Its options are ${known}.`);
}
