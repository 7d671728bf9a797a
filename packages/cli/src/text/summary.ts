import {
  checkLayout,
  objectiveValue,
  type Layout,
  type Margin,
  type Problem,
  type Result,
  type Status,
  type StopReason,
} from '@mblp/problem/core';
import { counted, isMaximised, isPareto } from '@mblp/problem/internal';
import { figure } from './figures.js';
import { describeFaces } from './faces.js';
import { describeFigures, describeFront } from './layout.js';
import { describeMargins } from './margins.js';
import { describeAims, objectiveFigure, objectiveName } from './objective.js';
import { paragraphs } from './table.js';

const SHOWN = { limits: 12, gaps: 6, faces: 16, partsOfAFace: 6 };

/** A smaller gap is rounding. */
const LEAST_GAP = 1e-9;

const VERDICTS: Record<Status, string> = {
  optimal: 'every constraint holds, and no layout is better',
  feasible: 'every constraint holds; a better layout may exist',
  infeasible: 'it is proven that no layout exists',
  'not-found': 'the search ended with no layout, though one may exist',
};

const STOPS: Record<StopReason, string> = {
  proven: 'Proven',
  target: 'Met the target',
  effort: 'Spent its effort',
  'time-limit': 'Reached the time limit',
  interrupted: 'Interrupted',
};

function describeObjective(problem: Problem, { bound, gap }: Result, layout: Layout): string {
  const amount = (value: number): string => objectiveFigure(problem, value, layout);
  const value = amount(objectiveValue(problem.objective, layout.criteria));
  const [sense, side] = isMaximised(problem.objective) ? [' (maximised)', 'upper '] : ['', ''];
  const proof = [
    ...(bound === undefined ? [] : [`proven ${side}bound ${amount(bound)}`]),
    ...(gap === undefined ? [] : [`gap ${figure(gap > LEAST_GAP ? 100 * gap : 0, 3)}%`]),
  ];
  const saysNothing = bound === 0 && (gap ?? 0) > LEAST_GAP;
  const stated = `Objective: ${objectiveName(problem.objective)} ${value}${sense}`;
  return [stated, ...(saysNothing ? [] : proof)].join(', ');
}

function describeLayouts(problem: Problem, result: Result): string[] {
  const { layouts, reasons = [] } = result;
  if (layouts.length === 0) return reasons.map((reason) => `  - ${reason}`);
  if (isPareto(problem.objective)) {
    const heading = `Pareto front of ${counted(layouts.length, 'layout')}: ${describeAims(problem.objective)}`;
    return [heading, ...describeFront(problem, layouts)];
  }
  const [layout] = layouts;
  const { constraints } = checkLayout(problem, layout);
  const tightest = (heading: string, margins: Margin[]): string[] =>
    margins.length > 0 ? [heading, ...describeMargins(problem, layout, margins)] : [];
  const limits = constraints.filter(({ objects }) => objects.length === 0);
  const gaps = constraints.filter(({ objects }) => objects.length > 0);
  return paragraphs(
    [describeObjective(problem, result, layout), ...describeFigures(problem, layout)],
    describeFaces(problem, layout, SHOWN),
    tightest(
      limits.length > SHOWN.limits ? `Tightest of ${limits.length} limits` : 'Limits',
      limits.slice(0, SHOWN.limits),
    ),
    tightest('Tightest constraints on parts', gaps.slice(0, SHOWN.gaps)),
  );
}

function describeRun({ stopReason, solver, seed, effort = 0 }: Result): string[] {
  if (stopReason === undefined) return [];
  const seconds = process.uptime().toFixed(1);
  const settings = `solver ${solver}, seed ${seed}, effort ${figure(effort)}`;
  return [`${STOPS[stopReason]} after ${seconds} s (${settings}).`];
}

/** What an engineer wants to know of a result, the verdict first. */
export function summarize(problem: Problem, result: Result): string[] {
  const subject = [problem.name, counted(problem.objects.length, 'object')].filter(Boolean);
  return paragraphs(
    [subject.join(', '), `Status: ${result.status} (${VERDICTS[result.status]})`],
    describeLayouts(problem, result),
    describeRun(result),
  );
}
