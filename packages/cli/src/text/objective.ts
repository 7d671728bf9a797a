import { criteriaOf, unitOf, type Objective, type Problem } from '@mblp/problem/core';
import { figure, withUnit } from './figures.js';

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

/** A value of the objective with its unit. A weighted sum has none. */
export function objectiveFigure(problem: Problem, value: number): string {
  const { objective } = problem;
  const unit = isWeighted(objective) ? '' : unitOf(problem, criteriaOf(objective)[0]);
  return withUnit(figure(value), unit);
}
