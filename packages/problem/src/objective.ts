import type { Vector } from '@mblp/geometry';
import type { CriterionName } from './measures/registry.js';
import type { Aim, Criterion, Objective, Problem } from './problem.js';
import type { Criteria } from './result.js';

/** A criterion, and the sign that makes it a value to minimise. */
export interface SignedCriterion {
  name: CriterionName;
  sign: 1 | -1;
}

export function isWeighted(
  objective: Objective,
): objective is Extract<Objective, { weighted: object }> {
  return typeof objective === 'object' && 'weighted' in objective;
}

export function isPareto(
  objective: Objective,
): objective is Extract<Objective, { pareto: object }> {
  return typeof objective === 'object' && 'pareto' in objective;
}

function givenAims(objective: Objective): Aim[] {
  if (isWeighted(objective)) return Object.keys(objective.weighted) as CriterionName[];
  if (isPareto(objective)) return objective.pareto;
  const isRanked = typeof objective === 'object' && 'lexicographic' in objective;
  return isRanked ? objective.lexicographic : [objective];
}

/** What an objective names, in its order. A weighted sum has its signs in its weights. */
export function aimsOf(objective: Objective): SignedCriterion[] {
  return givenAims(objective).map((aim) =>
    typeof aim === 'string' ? { name: aim, sign: 1 } : { name: aim.maximize, sign: -1 },
  );
}

/** Whether a greater `objectiveValue` is the better one. */
export function isMaximised(objective: Objective): boolean {
  return aimsOf(objective)[0].sign < 0;
}

/**
 * The criteria that an objective names, in its order. Every layout of its problem states them all,
 * so they are typed as the names that can always be looked up, `harness` and the like included.
 */
export function criteriaOf(objective: Objective): Criterion[] {
  return aimsOf(objective).map(({ name }) => name as Criterion);
}

/** The weighted sum, or else the first criterion in its own sign, whether it is to be least or most. */
export function objectiveValue(objective: Objective, criteria: Criteria): number {
  const names = criteriaOf(objective);
  if (!isWeighted(objective)) return criteria[names[0]];
  return names.reduce((sum, name) => sum + (objective.weighted[name] ?? 0) * criteria[name], 0);
}

/** The criteria that a problem's objective or limits name. */
export function namedCriteria({ objective, limits = {} }: Problem): CriterionName[] {
  return [...new Set([...criteriaOf(objective), ...(Object.keys(limits) as CriterionName[])])];
}

/** Where the centre of mass should be, on the axes that matter. */
export function balanceTarget({ balance }: Pick<Problem, 'balance'>): Partial<Vector> {
  return balance?.target ?? { x: 0, y: 0 };
}
