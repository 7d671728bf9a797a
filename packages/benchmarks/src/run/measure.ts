import { checkLayout, describeMargin, InputError, objectiveValue } from '@mblp/problem';
import { isMaximised } from '@mblp/problem/internal';
import { readResult } from '@mblp/problem/node';
import { bestOf, isBetter } from '../score/sense.js';
import type { Run } from './run.js';
import type { Booking, Venue } from './venue.js';

/** Runs a job and checks every layout of its result. A failure is a `Run` like any other. */
export async function measure(booking: Booking, venue: Venue): Promise<Run> {
  const { job, problem, resultFile } = booking;
  const ending = await venue.carryOut(booking);
  if (!('usage' in ending)) return { job, ...ending, points: [], history: [] };

  const { usage, ...timed } = ending;
  const { seconds } = timed;
  const measured = { job, ...timed, ...usage, resultFile, points: [], history: [] };
  const result = await readResult(resultFile).catch((error: unknown) => {
    if (error instanceof InputError) return error;
    throw error;
  });
  if (result instanceof InputError)
    return { ...measured, status: 'invalid', failure: result.message };

  const verdicts = result.layouts.map((layout) => checkLayout(problem, layout));
  const broken = verdicts.flatMap(({ constraints }) => constraints).find(({ holds }) => !holds);
  if (broken) return { ...measured, status: 'invalid', failure: describeMargin(broken, problem) };

  const { status, stopReason, hops, effort } = result;
  const run = {
    ...measured,
    status,
    stopReason,
    hops,
    effort,
    maximised: isMaximised(problem.objective),
  };
  const points = verdicts.map(({ layout }) => layout.criteria);
  if (points.length === 0) return run;

  const value = bestOf(
    run,
    points.map((criteria) => objectiveValue(problem.objective, criteria)),
  );
  // The solver's word is taken for when it improved, but not for a value better than the checked one.
  const history = (result.history ?? []).map((step) => ({
    seconds: usage.startUpSeconds + step.seconds,
    value: isBetter(run, step.value, value) ? value : step.value,
  }));
  if (history.at(-1)?.value !== value) history.push({ seconds, value });
  return { ...run, value, points, history };
}
