import { composePoses, extentAlong, vec3, wallDistanceInSpace, withRadius } from '@mblp/geometry';
import type { PlacedShape } from '@mblp/geometry';
import { wallLimit, type Expansion } from '@mblp/phi';
import { wallClearanceOf } from './clearance.js';
import type { Arrangement, Body, Model, Seat } from './model.js';
import { poseIn, seatIn } from './pose.js';

/** In typical sizes: a radius at which a wall still has a shape. */
const TINY_RADIUS = 1e-3;
const BISECTIONS = 60;

/** Whether `wallLimitOf` says all that the container asks of a part on a seat. */
export function hasWallLimit({ hasRoundWall }: Model, { frame, stance }: Seat): boolean {
  return hasRoundWall && frame.isLevel && stance.isUpright;
}

/** How far from the axis a part's outline may reach, with its derivatives in the radius. */
export function wallLimitOf(model: Model, seat: Seat, radius: number, room?: number): Expansion {
  const clearance = wallClearanceOf(model, seat.body, room);
  return wallLimit(seat.collider.shape, seat.z, withRadius(model.container, radius), clearance);
}

/** The radius at which the wall limit is `reach`, by Newton's method. Infinity if there is none. */
function radiusFor(model: Model, seat: Seat, reach: number): number {
  let radius = reach + seat.collider.size;
  for (let step = 0; step < 100; step++) {
    const { value, slope } = wallLimitOf(model, seat, radius);
    if (Math.abs(value - reach) <= 1e-14 * radius) return radius;
    const next = slope > 0 ? radius + (reach - value) / slope : 2 * radius;
    radius = Math.min(Math.max(next, radius / 2), 4 * radius);
    if (radius > 1e3 * model.greatestRadius) return Infinity;
  }
  return radius;
}

function greatestOverParts({ parts }: Model, value: (part: Body, i: number) => number): number {
  return parts.reduce((greatest, part, i) => Math.max(greatest, value(part, i)), 0);
}

/** Below this radius some part's wall limit is negative on these seats. */
export function leastRadius(model: Model, seats: Int32Array): number {
  return greatestOverParts(model, (part, i) => {
    const seat = part.seats[seats[i]];
    return hasWallLimit(model, seat) ? radiusFor(model, seat, 0) : TINY_RADIUS * model.typicalSize;
  });
}

/** The least radius from `known` on at which the container holds a piece. Infinity if there is none. */
function radiusAround(
  model: Model,
  seat: Seat,
  { shape, pose }: PlacedShape,
  known: number,
): number {
  const clearance = wallClearanceOf(model, seat.body);
  if (!model.hasRoundWall) {
    return seat.bounds.reduce((most, { normal, perRadius, kind }) => {
      const reach = extentAlong(shape, pose, vec3.scale(normal, -1)) + clearance;
      return kind === 'wall' ? Math.max(most, reach / -perRadius) : most;
    }, known);
  }
  const fits = (radius: number): boolean =>
    wallDistanceInSpace(shape, pose, withRadius(model.container, radius)) >= clearance;
  if (known > 0 && fits(known)) return known;
  let [low, high] = [known, 2 * Math.max(known, model.typicalSize)];
  for (; !fits(high); high *= 2) if (high > model.greatestRadius) return Infinity;
  for (let step = 0; step < BISECTIONS && high - low > 1e-15 * high; step++) {
    if (fits((low + high) / 2)) high = (low + high) / 2;
    else low = (low + high) / 2;
  }
  return high;
}

/** The least radius that holds every part where it is. Parts on a wall hold it where it is. */
export function enclosingRadius(model: Model, at: Arrangement): number {
  const seats = model.parts.map(({ index }) => seatIn(model, at, index));
  if (seats.some(({ zSlope }) => zSlope !== 0)) return at.radius;
  return seats.reduce((known, seat, i) => {
    if (known === Infinity) return known;
    if (!hasWallLimit(model, seat)) {
      const body = poseIn(model, at, i);
      return seat.stance.pieces.reduce(
        (sofar, { shape, pose, isZone }) =>
          isZone
            ? sofar
            : radiusAround(model, seat, { shape, pose: composePoses(body, pose) }, sofar),
        known,
      );
    }
    const [cos, sin] = [Math.cos(at.angle[i]), Math.sin(at.angle[i])];
    const distances = seat.collider.outline.map(([u, v]) =>
      Math.hypot(at.x[i] + cos * u - sin * v, at.y[i] + sin * u + cos * v),
    );
    return Math.max(known, radiusFor(model, seat, Math.max(...distances)));
  }, 0);
}
