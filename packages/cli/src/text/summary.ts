import {
  checkLayout,
  objectiveValue,
  type Layout,
  type Problem,
  type Result,
  type Status,
  type StopReason,
} from '@mblp/problem/core';
import { counted, figure } from './figures.js';
import { describeFigures, describeFront } from './layout.js';
import { describeMargins } from './margins.js';
import { isPareto, objectiveFigure, objectiveName } from './objective.js';
import { paragraphs } from './table.js';

const CONSTRAINTS_SHOWN = 6;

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
  const proof = [
    ...(bound === undefined ? [] : [`proven bound ${amount(bound)}`]),
    ...(gap === undefined ? [] : [`gap ${figure(100 * gap, { digits: 3, scale: 100 })}%`]),
  ];
  return [`Objective: ${objectiveName(problem.objective)} ${value}`, ...proof].join(', ');
}

function describeLayouts(problem: Problem, result: Result): string[] {
  const { layouts, reasons = [] } = result;
  if (layouts.length === 0) return reasons.map((reason) => `  - ${reason}`);
  if (isPareto(problem.objective)) {
    const heading = `Pareto front of ${counted(layouts.length, 'layout')}`;
    return [heading, ...describeFront(problem, layouts)];
  }
  const [layout] = layouts;
  const tightest = checkLayout(problem, layout).constraints.slice(0, CONSTRAINTS_SHOWN);
  return paragraphs(
    [describeObjective(problem, result, layout), ...describeFigures(problem, layout)],
    ['Tightest constraints', ...describeMargins(problem, layout, tightest)],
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
