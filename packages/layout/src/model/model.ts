import type { Point, Shape, Vector } from '@mblp/geometry';
import type { Inertia } from '@mblp/mechanics';
import type { Face, Problem } from '@mblp/problem/core';

/** Mass terms in model units. `second` holds ∫x² dm … ∫xz dm about the centroid. */
export interface MassTerms {
  mass: number;
  centroid: Vector;
  second: Inertia;
}

/** An object or a keep-out, seen from above. */
export interface Body extends MassTerms {
  /** In the problem's units, as is each face's z. Everything else is in model units. */
  shape: Shape;
  /** Where it may be mounted. A keep-out has one face, in bay 0. */
  faces: Face[];
  /** Counter-clockwise; the origin alone for a round shape. */
  outline: Point[];
  /** The distance from the origin to the farthest vertex of the outline. */
  reach: number;
  /** The distance from the origin to the farthest point of the solid, seen from above. */
  extent: number;
  /** The radius of a circle with the area of its shadow. */
  size: number;
  /** Fixed coordinates. */
  x?: number;
  y?: number;
  /** The allowed angles in radians; [0] where turning changes nothing. Absent: any. */
  angles?: number[];
}

/** A distance rule between two bodies, with its bounds in the problem's units. */
export interface Rule {
  a: number;
  b: number;
  min?: number;
  max?: number;
}

/**
 * A problem in model units: the system's mass is 1, and a length of 1 is about the radius that the
 * objects fill. So no constant of the search depends on the user's units.
 */
export interface Model {
  problem: Problem;
  /** The model's units, in the problem's. */
  lengthUnit: number;
  massUnit: number;
  /** The objects in the problem's order, then the keep-outs. */
  bodies: Body[];
  objectCount: number;
  /** The container's own mass, with its centroid in the container's axes. */
  hull: MassTerms;
  rules: Rule[];
  /** The rules by `pairKey`. */
  ruleByPair: Map<number, Rule>;
  /** The container's base radius. Absent where it is a criterion. */
  radius?: number;
  /** A radius with room for everything: the limit of a free one. */
  greatestRadius: number;
  target: Partial<Vector>;
  tolerance: Partial<Vector>;
  inertiaLimits: Partial<Inertia>;
  /** The tangent of `maxAxisTilt`. Absent where the tilt is not limited. */
  maxTiltSlope?: number;
}

/** Where each body of a model is: lengths in model units, angles in radians. */
export interface Arrangement {
  x: Float64Array;
  y: Float64Array;
  angle: Float64Array;
  /** An index into the body's `faces`. */
  face: Int32Array;
  radius: number;
}

export function pairKey(a: number, b: number): number {
  return Math.min(a, b) * 2 ** 20 + Math.max(a, b);
}
