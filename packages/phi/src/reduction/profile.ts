import type { Shape } from '@mblp/geometry';

/** A circular arc in a vertical section, with its centre at (r, z). A corner has radius 0. */
export interface Arc {
  r: number;
  z: number;
  radius: number;
}

/**
 * The upper outer quarter of the section that, swept over a shape's outline, gives its convex hull.
 * It follows `side` until the outward normal's z component reaches `shoulder`, and `top` from there.
 */
export interface Profile {
  side: Arc;
  top: Arc;
  shoulder: number;
}

/** Lengths that agree to this part of their size are equal: a part that just fits does fit. */
export const ROUNDING = 1e-12;

function oneArc(r: number, z: number, radius: number): Profile {
  const arc = { r, z, radius };
  return { side: arc, top: arc, shoulder: 0 };
}

export function profileOf(shape: Shape): Profile {
  switch (shape.shape) {
    case 'sphere':
      return oneArc(0, 0, shape.radius);
    case 'torus':
      return oneArc(shape.majorRadius, 0, shape.minorRadius);
    case 'cylinder':
      return oneArc(shape.radius, shape.height / 2, 0);
    case 'box':
    case 'prism':
      return oneArc(0, shape.height / 2, 0);
    case 'spherocylinder': {
      const { radius, height, capHeight } = shape;
      if (capHeight === 0) return oneArc(radius, height / 2, 0);
      const ball = (radius ** 2 + capHeight ** 2) / (2 * capHeight);
      return {
        side: { r: radius, z: height / 2, radius: 0 },
        top: { r: 0, z: height / 2 + capHeight - ball, radius: ball },
        shoulder: Math.max(0, 1 - capHeight / ball),
      };
    }
  }
}

/** The arc on which the outward normal has the z component `nz`. */
export function arcAt({ side, top, shoulder }: Profile, nz: number): Arc {
  return nz < shoulder ? side : top;
}

/** The height of the point at which the outward normal has the z component `nz`. */
export function heightAt(profile: Profile, nz: number): number {
  const { z, radius } = arcAt(profile, nz);
  return z + radius * nz;
}
