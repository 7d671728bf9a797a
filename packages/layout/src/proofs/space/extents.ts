import { farthestAlong, polyhedronOf, vec3, type ConvexShape, type Vec3 } from '@mblp/geometry';
import { solidsOf, type Body, type Seat, type Stance } from '../../model/index.js';

/** Ranges of angles by which a free angle is covered. */
const SECTORS = 8;

/** The angles that matter on a seat. Undefined: all. */
export function anglesOn({ stance, angles }: Seat): number[] | undefined {
  return stance.isRound ? [0] : angles;
}

/**
 * How far a body reaches along a unit vector of its frame at the least, at any angle within `play`
 * of `angle`. It follows the point that is farthest at `angle`, and so is exact without play.
 */
export function extentWithin(stance: Stance, [u, v, w]: Vec3, angle: number, play = 0): number {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const along: Vec3 = [cos * u + sin * v, cos * v - sin * u, w];
  let most = -Infinity;
  for (const { shape, pose, isZone } of stance.pieces) {
    if (isZone) continue;
    const [x, y, z] = farthestAlong(shape, pose, along);
    const [ahead, aside] = [x * along[0] + y * along[1], x * along[1] - y * along[0]];
    const turn = Math.min(Math.PI, Math.abs(Math.atan2(aside, ahead)) + play);
    most = Math.max(most, z * w + Math.hypot(ahead, aside) * Math.cos(turn));
  }
  return most;
}

/** The same over all the angles of a seat. */
export function leastExtent(seat: Seat, direction: Vec3): number {
  const step = (2 * Math.PI) / SECTORS;
  const extents =
    anglesOn(seat)?.map((angle) => extentWithin(seat.stance, direction, angle)) ??
    Array.from({ length: SECTORS }, (_, k) =>
      extentWithin(seat.stance, direction, k * step, step / 2),
    );
  return Math.min(...extents);
}

/** How far a body reaches along a unit vector of its frame at the most, whatever its angle. */
export function greatestExtent({ collider, low, high }: Stance, [u, v, w]: Vec3): number {
  return collider.extent * Math.sqrt(u * u + v * v) + Math.max(w * low[2], w * high[2]);
}

/** The radius of a ball within a shape, less the distance from the origin to its centre. */
function coreOf(shape: ConvexShape): number {
  switch (shape.shape) {
    case 'sphere':
      return shape.radius;
    case 'torus':
      return shape.minorRadius - shape.majorRadius;
    case 'cylinder':
      return Math.min(shape.radius, shape.height / 2);
    case 'spherocylinder':
      return Math.min(shape.radius, shape.height / 2 + shape.capHeight);
    case 'cone': {
      const { radius, topRadius, height } = shape;
      return (
        (height / 2) * Math.min(1, (radius + topRadius) / Math.hypot(height, radius - topRadius))
      );
    }
    case 'box':
    case 'prism':
    case 'hull': {
      const depth = Math.min(...polyhedronOf(shape).faces.map(({ offset }) => offset));
      return depth >= 0 ? depth : -Infinity;
    }
  }
}

/** The origins of two parts are at least their gap and their two cores apart. */
export function coreRadius({ seats }: Body): number {
  const cores = solidsOf(seats[0].stance).map(
    ({ shape, pose }) => coreOf(shape) - vec3.length(vec3.of(pose)),
  );
  return Math.max(...cores);
}
