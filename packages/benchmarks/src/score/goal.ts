import type { Criterion } from '@mblp/problem';
import type { Benchmark, Goal } from '../catalogue.js';
import { formatGap, formatMegabytes, formatSeconds, formatShare } from '../report/format.js';
import { secondsToReach, type Run } from '../run/run.js';
import { isBetter, signOf, worstOf, type Sensed } from './sense.js';

/** By how many seconds any run may outlast its time limit. */
export const ALLOWED_OVERRUN = 0.5;

/** Two exact solves of one layout differ by about this much. */
export const ROUNDING = 1e-9;

/** A run held against its problem's goal. */
export interface Score {
  /** Infinity where the run never met the goal's value and status. */
  secondsToTarget: number;
  /** What fell short, in words. Empty for a success. */
  misses: string[];
}

/** Relative to the best value, or absolute where that is 0. Negative for a better value. */
export const gapOf = (value: number, best: number, sensed: Sensed = {}): number =>
  (signOf(sensed) * (value - best)) / (Math.abs(best) || 1);

/** The value that is `gap` worse than the best known. The worst of all where either is unknown. */
export const valueAtGap = (best?: number, gap?: number, sensed: Sensed = {}): number =>
  best === undefined || gap === undefined
    ? worstOf(sensed)
    : best + signOf(sensed) * gap * (Math.abs(best) || 1);

function frontMiss({ front, gap = 0 }: Goal, { points }: Run): string | undefined {
  if (!front) return undefined;
  const { x, y, polynomial } = front.curve;
  if (new Set(points.map((point) => point[x])).size !== front.points) return 'size of the front';
  const hasEnd = (name: Criterion): boolean =>
    points.some((point) => point[name] <= valueAtGap(front.ends[name], gap));
  if (!(Object.keys(front.ends) as Criterion[]).every(hasEnd)) return 'end of the front';
  const isOnCurve = points.every((point) => {
    const exact = polynomial.reduce((sum, coefficient) => sum * point[x] + coefficient);
    return Math.abs(point[y] - exact) <= gap * Math.max(1, Math.abs(exact));
  });
  return isOnCurve ? undefined : 'off the front';
}

function outcomeMiss({ best, basis, goal }: Benchmark, run: Run): string | undefined {
  if (run.failure) return run.status;
  if (goal.status && run.status !== goal.status) return `not ${goal.status}`;
  if (goal.status === 'infeasible') return undefined;
  if (run.value === undefined) return 'no layout';
  if (isBetter(run, valueAtGap(best, goal.gap, run), run.value)) return 'value';
  if (basis === 'proven' && isBetter(run, run.value, valueAtGap(best, -(goal.gap ?? 0), run)))
    return `${run.maximised ? 'above' : 'below'} the proof`;
  return frontMiss(goal, run);
}

/** A run that stopped by itself, or owes a status or a front, meets its target as it ends. */
function secondsToTargetOf({ best, goal }: Benchmark, run: Run): number {
  const stoppedByItself = run.stopReason === 'proven' || run.stopReason === 'target';
  if (stoppedByItself || goal.status || goal.front) return run.seconds;
  return secondsToReach(run, valueAtGap(best, goal.gap, run));
}

export function scoreRun(benchmark: Benchmark, run: Run): Score {
  const { best, goal } = benchmark;
  const { milestone, megabytes = Infinity } = goal;
  const outcome = outcomeMiss(benchmark, run);
  const secondsToTarget = outcome ? Infinity : secondsToTargetOf(benchmark, run);
  if (run.failure) return { secondsToTarget, misses: [run.status] };
  const misses = [
    outcome ?? (secondsToTarget > goal.seconds && 'time'),
    milestone &&
      secondsToReach(run, valueAtGap(best, milestone.gap, run)) > milestone.seconds &&
      'milestone',
    (run.peakMegabytes ?? 0) >= megabytes && 'memory',
    !run.job.byEffort && run.seconds > run.job.timeLimit + ALLOWED_OVERRUN && 'overrun',
  ];
  return { secondsToTarget, misses: misses.filter((miss) => typeof miss === 'string') };
}

/** A goal of a smaller gain only asks for a better value. */
const LEAST_STATED_GAIN = 1e-4;

function describeGap(gap?: number, best?: number): string {
  if (gap === undefined) return 'a layout';
  if (gap === 0) return 'as good';
  if (gap <= -LEAST_STATED_GAIN) return `${formatGap(-gap, best)} better`;
  return gap < 0 ? 'better' : `≤ ${formatGap(gap, best)}`;
}

/** Such as "as good in 30 s; a layout in 5 s; under 600 MB". */
export function describeGoal(goal: Goal, best?: number): string {
  const { seconds, gap, status, front, milestone, megabytes, shareOfSeeds } = goal;
  const outcome = [
    status,
    front && `${front.points} points on the exact front`,
    (gap !== undefined || !(status || front)) && describeGap(gap, best),
  ];
  return [
    `${outcome.filter(Boolean).join(', ')} in ${formatSeconds(seconds)}`,
    milestone && `${describeGap(milestone.gap, best)} in ${formatSeconds(milestone.seconds)}`,
    megabytes && `under ${formatMegabytes(megabytes)}`,
    shareOfSeeds &&
      `with ${shareOfSeeds === 1 ? 'every seed' : `${formatShare(shareOfSeeds)} of seeds`}`,
  ]
    .filter(Boolean)
    .join('; ');
}
