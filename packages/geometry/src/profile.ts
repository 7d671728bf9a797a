import type { Shape, Spherocylinder } from './types.js';

/** A circle of the vertical half-plane with its centre at (r, z). A corner has radius 0. */
export interface Arc {
  r: number;
  z: number;
  radius: number;
}

/** The upper outer quarter of the figure that, swept over its outline, gives a shape's hull. */
export interface Profile {
  rim: Arc;
  /** Takes over from the rim for unit normals whose vertical part is at least `fromNz`. */
  cap?: Arc & { fromNz: number };
}

/** The radius of the ball that a spherocylinder's caps are cut from. */
function capBallRadius({ radius, capHeight }: Spherocylinder): number {
  return (radius ** 2 + capHeight ** 2) / (2 * capHeight);
}

export function profileOf(shape: Shape): Profile {
  switch (shape.shape) {
    case 'sphere':
      return { rim: { r: 0, z: 0, radius: shape.radius } };
    case 'torus':
      return { rim: { r: shape.majorRadius, z: 0, radius: shape.minorRadius } };
    case 'box':
    case 'prism':
      return { rim: { r: 0, z: shape.height / 2, radius: 0 } };
    case 'cylinder':
    case 'spherocylinder': {
      const rim = { r: shape.radius, z: shape.height / 2, radius: 0 };
      if (shape.shape === 'cylinder' || shape.capHeight === 0) return { rim };
      const radius = capBallRadius(shape);
      const sunk = radius - shape.capHeight;
      return { rim, cap: { r: 0, z: rim.z - sunk, radius, fromNz: sunk / radius } };
    }
  }
}

export function arcsOf({ rim, cap }: Profile): Arc[] {
  return cap ? [rim, cap] : [rim];
}

/** How far a profile extends along the unit normal (nr, nz), both ≥ 0. */
export function support({ rim, cap }: Profile, nr: number, nz: number): number {
  const arc = cap && nz >= cap.fromNz ? cap : rim;
  return arc.r * nr + arc.z * nz + arc.radius;
}

/** How far a shape's hull extends beyond its outline along the unit normal (nr, nz). */
export function profileSupport(shape: Shape, nr: number, nz: number): number {
  return support(profileOf(shape), Math.abs(nr), Math.abs(nz));
}
