import { simplified } from '../model/index.js';
import { anchorReach } from './outlines.js';
import { ownSecondMoments } from './own-moments.js';
import type { Presolve } from './presolve.js';
import { verticalSpread } from './spread.js';
import { greatestLimit } from './wall.js';

/**
 * With P = ∫(x² + y²) dm and Z = ∫z² dm, the greatest horizontal moment is at least Z + P/2. So the
 * spin ratio is at most P/(Z + P/2), which is greatest with every part at the wall.
 */
export function greatestSpin(presolve: Presolve, massCase: number): number {
  const { model, centres, tolerance } = presolve;
  const { structure, parts } = model.cases[massCase];
  const own = ownSecondMoments(model, massCase);
  const { x, y } = structure.centroid;
  const planar = parts.reduce(
    (sum, { mass }, i) =>
      sum + (mass && mass * anchorReach(centres[i], greatestLimit(presolve, model.parts[i])) ** 2),
    own.planar + structure.mass * (x * x + y * y),
  );
  const vertical = own.z + verticalSpread(presolve, massCase);
  return (1 + tolerance) / (0.5 + (vertical / planar || 0));
}

export function lacksSpin(presolve: Presolve): boolean {
  const limits = presolve.model.limits.flatMap(simplified);
  return limits.some(
    ({ form, min }) => form.kind === 'spin' && min > greatestSpin(presolve, form.massCase),
  );
}
