import { solve, type Queue, type SolveOptions } from '@mblp/layout';
import type { Problem } from '@mblp/problem/core';
import { isPareto } from '@mblp/problem/internal';
import { readResult } from '@mblp/problem/node';
import type { BackendOptions } from '@mblp/solvers';
import { EXIT } from '../exit.js';
import { assertStdinOnce, loadProblem } from '../io/input.js';
import { watchInterruption } from '../io/interrupt.js';
import { withModelDigests } from '../io/models.js';
import { openProgress, type ProgressDisplay } from '../io/progress.js';
import { loadQueuePackage, queueUrl, type QueueFlag } from '../io/queue.js';
import { prepareResultFiles, type ResultFiles } from '../io/result-files.js';
import { print, printJson, printNote, printWarning } from '../io/streams.js';
import { summarize } from '../text/summary.js';

type Flags = ResultFiles &
  Omit<SolveOptions, 'start' | 'solverOptions' | 'queue'> & {
    json?: true;
    queue?: QueueFlag;
    solverOption?: BackendOptions;
  };

/** What the output takes for each placement, as measured with 5,000 objects. */
const SECONDS_A_PLACEMENT = { plain: 5e-5, withReport: 2e-4 };
const LEAST_SEARCH_SECONDS = 0.01;
const TYPICAL_FRONT = 12;

function outputSeconds({ objective, objects }: Problem, { points, report }: Flags): number {
  const layouts = isPareto(objective) ? (points ?? TYPICAL_FRONT) : 1;
  const each = SECONDS_A_PLACEMENT[report === undefined ? 'plain' : 'withReport'];
  return objects.length * layouts * each;
}

/** What is left of a limit on the whole process, after start-up and before the output. */
function searchSeconds(limit: number, output: number): number {
  return Math.max(LEAST_SEARCH_SECONDS, limit - process.uptime() - Math.min(output, limit / 2));
}

async function queueAt(url: string, progress?: ProgressDisplay): Promise<Queue> {
  const clearing = (say: typeof printNote) => (sentence: string) => {
    progress?.clear();
    say(sentence);
  };
  const { redisQueue } = await loadQueuePackage();
  return redisQueue(url, { onNotice: clearing(printNote), onFailure: clearing(printWarning) });
}

export async function run(problemPath: string, flags: Flags): Promise<number> {
  const { out, report, json, start, solverOption, timeLimit, queue, ...options } = flags;
  const url = queueUrl(queue);
  assertStdinOnce(problemPath, start);
  const inputs = await loadProblem(problemPath);
  const { problem } = inputs;
  const earlier = start === undefined ? undefined : await readResult(start);
  const interruption = watchInterruption();
  const writeFiles = await prepareResultFiles(inputs, { out, report, start });

  const progress = openProgress(problem);
  const solved = await solve(problem, {
    ...options,
    start: earlier,
    queue: url === undefined ? undefined : await queueAt(url, progress),
    solverOptions: solverOption,
    timeLimit:
      timeLimit && searchSeconds(timeLimit + inputs.modelSeconds, outputSeconds(problem, flags)),
    signal: interruption.signal,
    onProgress: progress?.update,
  }).finally(progress?.clear);
  const result = withModelDigests(solved, inputs.models);

  if (json) printJson(result);
  else print(summarize(problem, result));
  writeFiles(result, (path) => json || print([`Wrote ${path}`]));
  return interruption.status ?? (result.layouts.length > 0 ? EXIT.success : EXIT.noLayout);
}
