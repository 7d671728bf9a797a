import type { Vector } from '@mblp/geometry';
import type { Criterion, Objective, Problem } from './problem.js';

/** The criteria that an objective names, in its order. */
export function criteriaOf(objective: Objective): Criterion[] {
  if (typeof objective === 'string') return [objective];
  if ('weighted' in objective) return Object.keys(objective.weighted) as Criterion[];
  return [...('pareto' in objective ? objective.pareto : objective.lexicographic)];
}

/** The value to minimise; the first criterion of a lexicographic or Pareto objective. */
export function objectiveValue(objective: Objective, criteria: Record<Criterion, number>): number {
  const names = criteriaOf(objective);
  if (typeof objective === 'string' || !('weighted' in objective)) return criteria[names[0]];
  return names.reduce((sum, name) => sum + (objective.weighted[name] ?? 0) * criteria[name], 0);
}

/** Where the centre of mass should be, on the axes that matter. */
export function balanceTarget({ balance }: Pick<Problem, 'balance'>): Partial<Vector> {
  return balance?.target ?? { x: 0, y: 0 };
}
