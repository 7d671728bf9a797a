import { farthest, placedOutline } from './outline.js';
import { planarDistance } from './planar-distance.js';
import { arcsOf, profileOf, support, type Profile } from './profile.js';
import type { Pose, Shape, Torus } from './types.js';

/**
 * The distance of two profiles that are `across` and `up` apart: the greatest gap along a unit
 * normal. Along each pair of arcs the gap is a sinusoid of the normal's angle, so it is greatest
 * on the line between their centres or where an arc ends.
 */
function profileDistance(a: Profile, b: Profile, across: number, up: number): number {
  const gap = (nr: number, nz: number): number =>
    across * nr + up * nz - support(a, nr, nz) - support(b, nr, nz);
  let greatest = Math.max(gap(1, 0), gap(0, 1));
  for (const { cap } of [a, b]) {
    if (cap) greatest = Math.max(greatest, gap(Math.sqrt(1 - cap.fromNz ** 2), cap.fromNz));
  }
  for (const arcA of arcsOf(a)) {
    for (const arcB of arcsOf(b)) {
      const r = across - arcA.r - arcB.r;
      const z = up - arcA.z - arcB.z;
      const length = Math.sqrt(r * r + z * z);
      if (r > 0 && z > 0) greatest = Math.max(greatest, gap(r / length, z / length));
    }
  }
  return greatest;
}

/** A torus is a ball swept along a circle. The other shape, at `pose` from it, may be in the hole. */
function torusDistance({ majorRadius, minorRadius }: Torus, other: Shape, pose: Pose): number {
  if (other.shape === 'torus') {
    const axes = Math.hypot(pose.x, pose.y);
    const outside = axes - majorRadius - other.majorRadius;
    const inside = Math.abs(majorRadius - other.majorRadius) - axes;
    return Math.hypot(Math.max(0, outside, inside), pose.z) - minorRadius - other.minorRadius;
  }
  const outline = placedOutline(other, pose);
  const outside = planarDistance([[0, 0]], outline) - majorRadius;
  const inside = majorRadius - farthest(outline);
  const ball = profileOf({ shape: 'sphere', radius: minorRadius });
  return profileDistance(ball, profileOf(other), Math.max(outside, inside), pose.z);
}

/**
 * The distance in space between the surfaces of two solids, exact to rounding. Negative where they
 * overlap: for convex solids, minus the shortest move that parts them. A torus's hole is free space.
 */
export function distance(a: Shape, poseA: Pose, b: Shape, poseB: Pose): number {
  if (b.shape === 'torus' && a.shape !== 'torus') return distance(b, poseB, a, poseA);
  const fromA = {
    x: poseB.x - poseA.x,
    y: poseB.y - poseA.y,
    z: Math.abs(poseB.z - poseA.z),
    angle: poseB.angle,
  };
  if (a.shape === 'torus') return torusDistance(a, b, fromA);
  const outlineA = placedOutline(a, { x: 0, y: 0, angle: poseA.angle });
  const across = planarDistance(outlineA, placedOutline(b, fromA));
  return profileDistance(profileOf(a), profileOf(b), across, fromA.z);
}
