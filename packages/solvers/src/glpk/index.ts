import createGlpk, { type LP, type Result } from 'glpk.js/node';
import { messageOf, SolverError } from '../errors.js';
import type {
  MixedIntegerOptions,
  MixedIntegerProgram,
  MixedIntegerSolution,
  MixedIntegerSolver,
} from '../mixed-integer.js';
import { modelOf, variableName } from './model.js';

/** By GLPK's status code, from 1. */
const STATUSES = [
  { rawStatus: 'GLP_UNDEF', status: 'unknown' },
  { rawStatus: 'GLP_FEAS', status: 'feasible' },
  { rawStatus: 'GLP_INFEAS', status: 'unknown' },
  { rawStatus: 'GLP_NOFEAS', status: 'infeasible' },
  { rawStatus: 'GLP_OPT', status: 'optimal' },
  { rawStatus: 'GLP_UNBND', status: 'unbounded' },
] as const;

/** GLPK counts milliseconds in 32 bits. */
const LONGEST_SECONDS = 2e6;

let glpk = await createGlpk();

async function solve(
  program: MixedIntegerProgram,
  { timeLimit = Infinity, gap = 0 }: MixedIntegerOptions = {},
): Promise<MixedIntegerSolution> {
  if (Number.isNaN(timeLimit)) throw new SolverError('timeLimit must be a number.');
  if (!(gap >= 0)) throw new SolverError(`gap must be a number of at least 0, not ${gap}.`);
  const deadline = performance.now() + 1000 * Math.min(timeLimit, LONGEST_SECONDS);
  const model = modelOf(glpk, program);
  if (!model) return { status: 'infeasible', rawStatus: 'empty range' };

  const result = await run(model, deadline, gap);
  const { status, rawStatus } = STATUSES[result.status - 1];
  if (status === 'optimal' || status === 'feasible') {
    return { status, rawStatus, ...pointOf(program, result) };
  }
  // An unbounded relaxation looks like a time-out, except that time is left.
  if (status === 'unknown' && performance.now() < deadline) {
    const relaxed = await run({ ...model, generals: [] }, deadline, gap);
    if (relaxed.status === glpk.GLP_UNBND) return { status: 'unbounded', rawStatus };
  }
  return { status, rawStatus };
}

async function run(model: LP, deadline: number, mipgap: number): Promise<Result['result']> {
  const tmlim = Math.max(1, Math.ceil(deadline - performance.now())) / 1000;
  // Branching does not start without the presolver. Simplex, with it, tells no cause of a failure.
  const presol = Boolean(model.generals?.length);
  try {
    return glpk.solve(model, { msglev: glpk.GLP_MSG_OFF, presol, tmlim, mipgap }).result;
  } catch (cause) {
    // A module that has aborted stays broken.
    glpk = await createGlpk();
    throw new SolverError(`GLPK failed: ${messageOf(cause)}`, { cause });
  }
}

function pointOf(
  { variables }: MixedIntegerProgram,
  { vars }: Result['result'],
): { x: Float64Array; objective: number } {
  const x = Float64Array.from(variables, (_, j) => vars[variableName(j)]);
  return { x, objective: variables.reduce((sum, { cost = 0 }, j) => sum + cost * x[j], 0) };
}

const glpkSolver: MixedIntegerSolver = { name: 'glpk', version: glpk.version, solve };

export default glpkSolver;
