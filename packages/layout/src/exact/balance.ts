import type { Goal } from '../model/goal.js';
import { POINTLIKE } from './circles.js';
import type { Masses } from './masses.js';
import type { Site } from './pieces.js';
import { constant, quadratic } from './terms.js';

const AXES = ['x', 'y'] as const;

/** States the tolerances on the centre of mass, and the weight and cap of the imbalance. */
export function addBalance({ model, draft }: Site, masses: Masses, { weights, caps }: Goal): void {
  const { target, tolerance } = model;
  const aimOf = (axis: 'x' | 'y'): number => masses.centreFor(axis, target[axis] ?? 0);
  const keepNear = (axis: 'x' | 'y', offset: number): void =>
    draft.restrict(masses.centre(axis), aimOf(axis) - offset, aimOf(axis) + offset);
  const axes = AXES.filter((axis) => target[axis] !== undefined);
  const squaredOffsets = (factor: number): ReturnType<typeof quadratic>[] =>
    axes.map((axis) => quadratic(masses.centre(axis), 0, factor, aimOf(axis)));

  for (const axis of AXES) {
    const limit = tolerance[axis];
    if (limit !== undefined) keepNear(axis, limit / masses.moving);
  }
  if (weights.imbalance) draft.minimise(squaredOffsets(weights.imbalance * masses.moving ** 2));
  if (caps.imbalance === undefined) return;

  const floor = target.z === undefined ? 0 : (masses.height - target.z) ** 2;
  const room = Math.sqrt(Math.max(caps.imbalance - floor, 0)) / masses.moving;
  if (room > POINTLIKE && axes.length === 2) {
    draft.requireSum([constant(room / 2), ...squaredOffsets(-1 / (2 * room))]);
  }
  // With two axes these bounds add nothing, but they lead a solver straight to a small circle.
  for (const axis of axes) keepNear(axis, room > POINTLIKE ? room * axes.length : 0);
}
