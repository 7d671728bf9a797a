import type { Inertia } from '@mblp/mechanics';
import type { Criterion } from '@mblp/problem/core';
import { entriesOf, type Goal } from '../model/goal.js';
import type { Masses, SecondWeights } from './masses.js';
import type { Site } from './pieces.js';

/** The second moments that add up to each figure of inertia. */
const MOMENTS: Partial<Record<keyof Inertia | Criterion, SecondWeights>> = {
  xx: { yy: 1, zz: 1 },
  yy: { xx: 1, zz: 1 },
  zz: { xx: 1, yy: 1 },
  xy: { xy: 1 },
  yz: { yz: 1 },
  xz: { xz: 1 },
  inertiaX: { yy: 1, zz: 1 },
  inertiaY: { xx: 1, zz: 1 },
  inertiaZ: { xx: 1, yy: 1 },
  inertiaSum: { xx: 2, yy: 2, zz: 2 },
};

/** States the limits on inertia, and the weights and caps of the criteria that are inertias. */
export function addInertia({ model, draft }: Site, masses: Masses, { weights, caps }: Goal): void {
  const limits = [...Object.entries(model.inertiaLimits), ...entriesOf(caps)];
  for (const [name, limit] of limits as [keyof typeof MOMENTS, number][]) {
    const moments = MOMENTS[name];
    if (!moments) continue;
    const bound = limit / masses.moving;
    const isProduct = !(moments.xx || moments.yy);
    draft.restrict(masses.named(moments), isProduct ? -bound : -Infinity, bound);
  }
  const sum = { xx: 0, yy: 0, zz: 0 };
  for (const [name, weight] of entriesOf(weights)) {
    for (const key of ['xx', 'yy', 'zz'] as const) sum[key] += weight * (MOMENTS[name]?.[key] ?? 0);
  }
  if (sum.xx || sum.yy) draft.minimise(masses.secondMoments(sum));
}
