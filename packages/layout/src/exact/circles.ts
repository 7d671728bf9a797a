import { withinCircle, type Frame, type SmoothFunction } from '@mblp/phi';
import { constant, linear, sumAt } from '@mblp/solvers/internal';
import type { LocalBuilder } from './builder.js';
import type { Mover } from './movers.js';

const AXES = ['x', 'y'] as const;

/** A circle this small is its centre: d² ≤ radius² has no usable gradient there. */
export const POINTLIKE = 1e-9;

/** Up to this radius a circle is too sharp for solvers, and a polygon loses next to nothing. */
const TINY = 3e-7;
/** Up to this radius a circle is hard to reach from outside, so a polygon leads the way in. */
const SMALL = 1e-2;
const SIDES = 24;

function offsetAlong(
  axis: 'x' | 'y',
  point: Frame,
  centre: Frame,
  factor: number,
): SmoothFunction[] {
  const signed = (variable: number | undefined, sign: number): SmoothFunction[] =>
    variable === undefined ? [] : [linear(variable, sign * factor)];
  return [...signed(point[axis], 1), ...signed(centre[axis], -1)];
}

function offsetAtStart({ start }: LocalBuilder, point: Frame, centre: Frame): number[] {
  return AXES.map((axis) => sumAt(offsetAlong(axis, point, centre, 1), start));
}

/** The polygon is inscribed in a circle about `centre`, with a corner towards the point's start. */
export function keepPointInPolygon(
  builder: LocalBuilder,
  point: Frame,
  centre: Frame,
  radius: SmoothFunction,
): void {
  const [dx, dy] = offsetAtStart(builder, point, centre);
  const apothem = Math.cos(Math.PI / SIDES);
  for (let k = 0; k < SIDES; k++) {
    const normal = Math.atan2(dy, dx) + ((2 * k + 1) * Math.PI) / SIDES;
    builder.requireSum([
      radius,
      ...offsetAlong('x', point, centre, -Math.cos(normal) / apothem),
      ...offsetAlong('y', point, centre, -Math.sin(normal) / apothem),
    ]);
  }
}

/** Keeps the origin of one frame within `radius` of another's. */
export function keepPointWithin(
  builder: LocalBuilder,
  point: Frame,
  centre: Frame,
  radius: number,
): void {
  if (radius <= POINTLIKE) {
    for (const axis of AXES) builder.requireSum(offsetAlong(axis, point, centre, 1), 0, 0);
  } else if (radius <= TINY) {
    keepPointInPolygon(builder, point, centre, constant(radius));
  } else if (radius <= SMALL && Math.hypot(...offsetAtStart(builder, point, centre)) > 2 * radius) {
    keepPointInPolygon(builder, point, centre, constant(radius));
    builder.restrictions.push(() => true);
  } else {
    builder.requireAll(withinCircle({ ...point, outline: [[0, 0]] }, centre, radius));
  }
}

/** Keeps every vertex of a mover within `radius` of a frame's origin. */
export function keepWithin(
  builder: LocalBuilder,
  mover: Mover,
  centre: Frame,
  radius: number,
): void {
  if (mover.reach > 0) builder.requireAll(withinCircle(mover, centre, Math.max(radius, 0)));
  else keepPointWithin(builder, mover, centre, radius);
}
