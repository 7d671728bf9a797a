import { solve, type SolveOptions } from '@mblp/layout';
import type { Problem, Result } from '@mblp/problem/core';
import { readResult } from '@mblp/problem/node';
import type { BackendOptions } from '@mblp/solvers';
import { EXIT } from '../exit.js';
import { assertStdinOnce, loadProblem } from '../io/input.js';
import { watchInterruption } from '../io/interrupt.js';
import { openProgress } from '../io/progress.js';
import { prepareResultFiles, type ResultFiles } from '../io/result-files.js';
import { print, printJson } from '../io/streams.js';
import { isPareto } from '../text/objective.js';
import { summarize } from '../text/summary.js';

type Flags = ResultFiles &
  Omit<SolveOptions, 'start' | 'solverOptions'> & { json?: true; solverOption?: BackendOptions };

/** What checking, printing and writing take for each placement, once the search has ended. */
const OUTPUT_SECONDS_A_PLACEMENT = 5e-5;
const LEAST_SEARCH_SECONDS = 0.01;
const TYPICAL_FRONT = 12;

/** What is left of a limit on the whole process, after start-up and before the output. */
function searchSeconds(problem: Problem, { timeLimit, points, report }: Flags): number | undefined {
  if (timeLimit === undefined) return undefined;
  const layouts = isPareto(problem.objective) ? (points ?? TYPICAL_FRONT) : 1;
  const placements = problem.objects.length * layouts * (report === undefined ? 1 : 2);
  const output = Math.min(placements * OUTPUT_SECONDS_A_PLACEMENT, timeLimit / 2);
  return Math.max(LEAST_SEARCH_SECONDS, timeLimit - process.uptime() - output);
}

async function search(problem: Problem, options: SolveOptions, flags: Flags): Promise<Result> {
  const progress = openProgress(problem);
  const { effort, target, seed, workers, solver, strategy, faceChoice, points } = flags;
  try {
    return await solve(problem, {
      ...{ effort, target, seed, workers, solver, strategy, faceChoice, points },
      ...options,
      solverOptions: flags.solverOption,
      timeLimit: searchSeconds(problem, flags),
      onProgress: progress?.update,
    });
  } finally {
    progress?.clear();
  }
}

export async function run(problemPath: string, flags: Flags): Promise<number> {
  assertStdinOnce(problemPath, flags.start);
  const inputs = await loadProblem(problemPath);
  const { problem } = inputs;
  const start = flags.start === undefined ? undefined : await readResult(flags.start);
  const interruption = watchInterruption();
  const writeFiles = await prepareResultFiles(inputs, flags);

  const result = await search(problem, { start, signal: interruption.signal }, flags);

  if (flags.json) printJson(result);
  else print(summarize(problem, result));
  writeFiles(result, (path) => flags.json || print([`Wrote ${path}`]));
  return interruption.status ?? (result.layouts.length > 0 ? EXIT.success : EXIT.noLayout);
}
