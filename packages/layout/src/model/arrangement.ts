import { radiusOf, vec3 } from '@mblp/geometry';
import type { Layout, Placement } from '@mblp/problem/core';
import { aimsOf, layoutOf, measure, placementOf } from '@mblp/problem/internal';
import type { Arrangement, Model, Seat } from './model.js';
import { originIn, seatIn } from './pose.js';
import { enclosingRadius } from './wall.js';

const ROUNDING_DEGREES = 1e-11;

/** Every body at its fixed coordinates or at 0, and at its first allowed angle. */
export function blankArrangement(model: Model, given: ArrayLike<number> = []): Arrangement {
  const seats = model.bodies.map((body, i): Seat | undefined => body.seats[given[i] ?? 0]);
  return {
    x: Float64Array.from(seats, (seat) => seat?.x ?? 0),
    y: Float64Array.from(seats, (seat) => seat?.y ?? 0),
    angle: Float64Array.from(seats, (seat) => seat?.angles?.[0] ?? 0),
    seat: Int32Array.from(seats, (_, i) => given[i] ?? 0),
    radius: model.radius ?? 1,
  };
}

export function copyArrangement({ x, y, angle, seat, ...shared }: Arrangement): Arrangement {
  return { x: x.slice(), y: y.slice(), angle: angle.slice(), seat: seat.slice(), ...shared };
}

/** `into` with the pose that one part has in `from`. */
export function withPose(into: Arrangement, from: Arrangement, part: number): Arrangement {
  const copy = copyArrangement(into);
  for (const key of ['x', 'y', 'angle', 'seat'] as const) copy[key][part] = from[key][part];
  return copy;
}

/** The index of the allowed angle that is nearest to `angle`. */
export function nearestAngle(angles: readonly number[], angle: number): number {
  let nearest = 0;
  for (let k = 1; k < angles.length; k++) {
    if (Math.cos(angles[k] - angle) > Math.cos(angles[nearest] - angle)) nearest = k;
  }
  return nearest;
}

function degreesOf(
  { angles, isMirrored }: Seat,
  given: number | number[] | undefined,
  angle: number,
): number {
  if (angles) return [given ?? 0].flat()[nearestAngle(angles, angle)];
  const degrees = (angle * (isMirrored ? -180 : 180)) / Math.PI;
  const square = 90 * Math.round(degrees / 90);
  const turned = (Math.abs(degrees - square) < ROUNDING_DEGREES ? square : degrees) % 360;
  return turned < 0 ? turned + 360 : turned + 0;
}

/** An arrangement in the problem's units, in a container of this radius if it is free. */
export function measured(
  model: Model,
  arrangement: Arrangement,
  radius: number,
): ReturnType<typeof measure> {
  const { problem, resolved, lengthUnit } = model;
  const free = Math.max(radius * lengthUnit, problem.limits?.radius?.min ?? 0);
  const at = { ...arrangement, radius: free / lengthUnit };
  const placements = problem.objects.map((object, i): Placement => {
    const seat = seatIn(model, at, i);
    const [x, y, z] = vec3.scale(originIn(model, at, i), lengthUnit);
    const origin = { x: object.x ?? x + 0, y: object.y ?? y + 0, z: seat.height ?? object.z ?? z };
    return placementOf(resolved, object, seat, origin, degreesOf(seat, object.angle, at.angle[i]));
  });
  return measure(resolved, placements, model.radius ? radiusOf(problem.container) : free);
}

/** Not yet checked. A free radius shrinks onto the parts, unless the objective has a use for room. */
export function toLayout(model: Model, arrangement: Arrangement): Layout {
  const least = model.radius ?? enclosingRadius(model, arrangement);
  const keepsRoom = aimsOf(model.problem.objective).some(({ name }) => name === 'room');
  const radius =
    !Number.isFinite(least) || (keepsRoom && arrangement.radius > least)
      ? arrangement.radius
      : least;
  return layoutOf(measured(model, arrangement, radius));
}
