import { directionOf, vec3, type Direction, type Vec3 } from '@mblp/geometry';
import type { Placement } from '@mblp/problem/core';
import { Random } from '../random.js';
import { blankArrangement, nearestAngle } from './arrangement.js';
import type { Arrangement, Body, Model } from './model.js';
import { seatIn } from './pose.js';
import { enclosingRadius } from './wall.js';

/** The face and base that a placement names, or else the face nearest to its height. */
function seatOf({ seats }: Body, { bay, mount, base, z = 0 }: Partial<Placement>): number {
  const along = (given?: Direction): Vec3 => directionOf(given ?? '-z');
  const misses = seats.map((seat) => [
    Number(seat.mount !== mount) * 2 + Number(seat.bay !== bay),
    base ? vec3.length(vec3.subtract(along(seat.base), along(base))) : 0,
    Math.abs((seat.height ?? Infinity) - z) || 0,
  ]);
  const isNamed =
    misses.some(([face]) => face === 0) ||
    seats.some((seat) => seat.mount === mount && !seat.height);
  const order = (p: number[], q: number[]): number =>
    (isNamed ? p[0] - q[0] : 0) || p[1] - q[1] || p[2] - q[2] || 0;
  return Math.max(0, misses.indexOf(misses.toSorted(order)[0]));
}

/** The inverse of `toLayout`. A part with no placement gets its seat from `seats`, and a place near the rim. */
export function arrangementOf(
  model: Model,
  placements: Map<string, Placement>,
  seats: Int32Array,
): Arrangement {
  const { problem, parts, lengthUnit } = model;
  const arrangement = blankArrangement(model, seats);
  const random = new Random(0);
  let held = 0;
  problem.objects.forEach(({ id }, i) => {
    const placement = placements.get(id);
    if (placement) arrangement.seat[i] = seatOf(parts[i], placement);
    const { x, y, z, zSlope, angles, frame, isMirrored } = seatIn(model, arrangement, i);
    const direction = random.angle();
    const angle = ((placement?.angle ?? 0) * Math.PI) / (isMirrored ? -180 : 180);
    const at = placement
      ? vec3.unrotate(frame.axes, vec3.of(placement)).map((length) => length / lengthUnit || 0)
      : [Math.cos(direction), Math.sin(direction)];
    arrangement.x[i] = x ?? at[0];
    arrangement.y[i] = y ?? at[1];
    arrangement.angle[i] = angles ? angles[nearestAngle(angles, angle)] : angle;
    if (zSlope !== 0) held = Math.max(held, placement ? (at[2] - z) / zSlope : 0);
  });
  arrangement.radius = held || 1;
  arrangement.radius =
    model.radius ?? Math.min(enclosingRadius(model, arrangement), model.greatestRadius);
  return arrangement;
}
