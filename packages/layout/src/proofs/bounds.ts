import type { CriterionName } from '@mblp/problem/internal';
import type { MixedIntegerSolver } from '@mblp/solvers';
import { criterionUnit, formOf, type Model } from '../model/index.js';
import type { Narrowed } from './presolve.js';
import { reachOf, type Reach } from './reach.js';
import { amount } from './wording.js';

/**
 * A value below which no layout has `sign` times a criterion, but for rounding, in the problem's
 * units. −∞ claims nothing.
 */
export async function lowerBound(
  model: Model,
  name: CriterionName,
  milp?: MixedIntegerSolver,
  sign = 1,
): Promise<number> {
  const reach = reachOf(model, milp);
  if (!reach) return sign > 0 ? 0 : -Infinity;
  const form = formOf(model, name);
  const only = form.kind === 'radius' ? undefined : reach.only();
  if (only) return sign * (only.layout.criteria[name] ?? sign * -Infinity);
  const bound = sign > 0 ? await reach.least(form) : -reach.greatest(form);
  const limit = model.problem.limits?.[name]?.[sign > 0 ? 'min' : 'max'];
  return Math.max(
    bound * criterionUnit(model, name),
    limit === undefined ? -Infinity : sign * limit,
  );
}

/** Finds limits that lie beyond the bounds of their measures. */
export async function* limitsOutOfReach(
  { model, slack, tolerance }: Narrowed,
  reach: Reach,
): AsyncGenerator<string> {
  const others = model.limits.length > 1 ? ' that meets the other limits' : '';
  for (const { form, min, max, stated } of model.limits) {
    const isUpper = stated.relation === '<=';
    const limit = isUpper ? max : min;
    const bound = isUpper ? await reach.least(form) : reach.greatest(form);
    if ((isUpper ? bound - limit : limit - bound) <= slack + tolerance * Math.abs(limit)) continue;
    const [wanted, reached] = [limit, bound].map((value) => amount(model, value, stated.quantity));
    const claim = isUpper
      ? `may be at most ${wanted}, but it is at least ${reached}`
      : `must be at least ${wanted}, but it is at most ${reached}`;
    yield `The ${stated.label} ${claim} in every layout${others}.`;
  }
}
