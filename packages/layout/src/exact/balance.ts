import type { Goal } from '../model/goal.js';
import { AXES, keepPointWithin, POINTLIKE } from './circles.js';
import type { Masses } from './masses.js';
import type { Site } from './pieces.js';
import { quadratic } from './terms.js';

/** States the tolerances on the centre of mass, and the weight and cap of the imbalance. */
export function addBalance({ model, draft }: Site, masses: Masses, { weights, caps }: Goal): void {
  const { target, tolerance } = model;
  const aimOf = (axis: 'x' | 'y'): number => masses.centreFor(axis, target[axis] ?? 0);
  const keepNear = (axis: 'x' | 'y', offset: number): void =>
    draft.restrict(masses.centre(axis), aimOf(axis) - offset, aimOf(axis) + offset);
  const axes = AXES.filter((axis) => target[axis] !== undefined);

  for (const axis of AXES) {
    const limit = tolerance[axis];
    if (limit !== undefined) keepNear(axis, limit / masses.moving);
  }
  const weight = (weights.imbalance ?? 0) * masses.moving ** 2;
  if (weight !== 0)
    draft.minimise(axes.map((axis) => quadratic(masses.centre(axis), 0, weight, aimOf(axis))));
  if (caps.imbalance === undefined) return;

  const floor = target.z === undefined ? 0 : (masses.height - target.z) ** 2;
  const room = Math.sqrt(Math.max(caps.imbalance - floor, 0)) / masses.moving;
  if (room > POINTLIKE && axes.length === 2) {
    const centre = { x: masses.centre('x'), y: masses.centre('y') };
    const aim = { x: draft.constant(aimOf('x')), y: draft.constant(aimOf('y')) };
    keepPointWithin(draft, centre, aim, room);
  } else {
    for (const axis of axes) keepNear(axis, room > POINTLIKE ? room : 0);
  }
}
