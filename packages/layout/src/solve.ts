import { openPool } from '#pool';
import { fingerprintOf, warningsOf, type Problem, type Result } from '@mblp/problem/core';
import { parseProblem } from '@mblp/problem/parse';
import { chosenMixedIntegerSolver, chosenSolver } from './backends.js';
import { checkOptions } from './check-options.js';
import { now } from './clock.js';
import { buildModel } from './model/index.js';
import { goalCount, searchObjective } from './objectives/index.js';
import type { SolveOptions } from './options.js';
import { proveInfeasible } from './proofs/index.js';
import { Run } from './run/run.js';
import type { Pool, PoolSetup } from './tasks/pool.js';
import { TUNING, type Tuning } from './tuning.js';
import { VERSION } from './version.generated.js';

/**
 * Finds a layout, a Pareto front, or the reasons why there is none. Every layout in the result has
 * passed `checkLayout`. Rejects with an InputError or a SolverError where the request is at fault.
 */
export function solve(problem: Problem, options: SolveOptions = {}): Promise<Result> {
  return solveTuned(problem, options, TUNING);
}

async function poolFor(setup: PoolSetup, { queue, workers }: SolveOptions): Promise<Pool> {
  if (!queue) return openPool(setup, workers);
  const { openQueuePool } = await import('./tasks/remote/queue-pool.js');
  return openQueuePool(queue, setup, workers);
}

export async function solveTuned(
  given: Problem,
  options: SolveOptions,
  tuning: Tuning,
): Promise<Result> {
  const started = now();
  const problem = parseProblem(given);
  checkOptions(problem, options);
  const { solver = 'native', solverOptions, strategy = 'hop', seed = 1 } = options;
  const fingerprint = fingerprintOf(problem);
  // Unless the problem is small, the workers start up while the proofs run.
  const pool = await poolFor({ problem, solver, solverOptions, tuning }, options);
  try {
    const { name } = await chosenSolver(options);
    const warnings = warningsOf(problem);
    const record = {
      ...(warnings.length > 0 && { warnings }),
      version: VERSION,
      solver: name,
      strategy,
      seed,
      workers: pool.workers,
    };
    const model = buildModel(problem);
    const milp = await chosenMixedIntegerSolver(model, options);
    const reasons = await proveInfeasible(model, milp);
    if (reasons.length > 0) {
      const spent = { effort: 0, hops: 0, seconds: now() - started, history: [] };
      return {
        format: 1,
        status: 'infeasible',
        layouts: [],
        reasons,
        stopReason: 'proven',
        ...record,
        ...spent,
        fingerprint,
      };
    }
    const run = new Run(
      model,
      options,
      { pool, milp, tuning, started },
      goalCount(problem.objective),
    );
    const answer = await searchObjective(run);
    const { effort, hops, seconds, history, faceChoice } = run;
    return {
      format: 1,
      ...answer,
      stopReason:
        answer.stopReason ?? run.halted ?? (run.effortLimit < Infinity ? 'effort' : 'time-limit'),
      ...record,
      workers: Math.max(record.workers, pool.workers),
      ...(pool.warning && { warnings: [pool.warning, ...warnings] }),
      ...(faceChoice && { faceChoice }),
      effort: Math.round(100 * effort) / 100,
      hops,
      seconds,
      history,
      fingerprint,
    };
  } finally {
    await pool.close();
  }
}
