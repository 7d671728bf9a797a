import type { MomentsForm } from '@mblp/problem/internal';
import { ownSecondMoments, weighted } from './own-moments.js';
import type { Presolve } from './presolve.js';
import { fixedSpread, packedSpread, verticalSpread } from './spread.js';

/** A limit on another sum of moments pushes the mass into this one. */
export function leastMoments(presolve: Presolve, { massCase, weights }: MomentsForm): number {
  const { model, tolerance } = presolve;
  const own = ownSecondMoments(model, massCase);
  if (weighted(own, weights) === -Infinity) return -Infinity;
  const [x, y] = (['x', 'y'] as const).map((axis) => fixedSpread(model, massCase, axis));
  const least = {
    x: own.x + x,
    y: own.y + y,
    planar: own.planar + Math.max(x + y, packedSpread(presolve, massCase)),
    z: own.z + verticalSpread(presolve, massCase),
  };
  const withLimits = model.limits.map(({ form, max }) => {
    if (form.kind !== 'moments' || form.massCase !== massCase) return -Infinity;
    const sum = { ...form.weights };
    for (const key of ['xx', 'yy', 'zz'] as const) sum[key] = (sum[key] ?? 0) + (weights[key] ?? 0);
    return JSON.stringify(form.weights) === JSON.stringify(weights)
      ? 0
      : weighted(least, sum) - max;
  });
  const rounding = 2 * tolerance * (least.planar + least.z) * model.cases[massCase].total;
  return Math.max(rounding, weighted(least, weights), ...withLimits) - rounding;
}
