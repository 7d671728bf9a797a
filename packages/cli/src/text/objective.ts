import { criteriaOf, unitOf, type Layout, type Objective, type Problem } from '@mblp/problem/core';
import { figure, scaleOf, withUnit } from './figures.js';

export function isWeighted(objective: Objective): boolean {
  return typeof objective === 'object' && 'weighted' in objective;
}

export function isPareto(objective: Objective): boolean {
  return typeof objective === 'object' && 'pareto' in objective;
}

/** What `objectiveValue` measures. */
export function objectiveName(objective: Objective): string {
  return isWeighted(objective) ? 'weighted sum' : criteriaOf(objective)[0];
}

/** A value of the objective, rounded as the layout's criteria are, with its unit. A weighted sum has none. */
export function objectiveFigure(problem: Problem, value: number, { criteria }: Layout): string {
  if (isWeighted(problem.objective)) return figure(value);
  const [name] = criteriaOf(problem.objective);
  return withUnit(figure(value, { scale: scaleOf(name, criteria.radius) }), unitOf(problem, name));
}
