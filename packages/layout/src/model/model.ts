import type { Bay, Container, Direction, Vector } from '@mblp/geometry';
import type { Inertia } from '@mblp/mechanics';
import type { Mount, Problem } from '@mblp/problem/core';
import type { DistanceRules, Form, Limit, Resolved } from '@mblp/problem/internal';
import type { Collider } from './collider.js';
import type { Stance } from './stance.js';
import type { Bound, Frame } from './structure.js';

/** A body on one of its faces, by one of its sides. It has an x, a y and an angle in the frame. */
export interface Seat {
  body: Body;
  frame: Frame;
  stance: Stance;
  /** That of the stance. */
  collider: Collider;
  /** 0 for an obstacle. */
  bay: number;
  mount?: Mount;
  base?: Direction;
  /** Its `faceNumber`. */
  face: number;
  /** The id of the panel that has the face. */
  panel?: string;
  /** The origin lies z + zSlope·radius along the frame's normal. */
  z: number;
  zSlope: number;
  /** On a level face, z in the problem's units. */
  height?: number;
  /** Whether a placement's angle runs against the frame's, as it does under a ceiling. */
  isMirrored: boolean;
  /** What is fixed of the coordinates in the frame. */
  x?: number;
  y?: number;
  angles?: number[];
  /** The planes that hold it in, besides a round wall. */
  bounds: Bound[];
}

/** A part, or an obstacle: a keep-out, or a panel in one bay. */
export interface Body {
  /** Its place among the model's bodies. */
  index: number;
  /** As a sentence names it. */
  name: string;
  isObstacle: boolean;
  /** That of its first seat. */
  collider: Collider;
  /** From the base up. Empty for a part that is too tall for all its faces. */
  seats: Seat[];
  /** Fixed coordinates, in the container's axes. */
  x?: number;
  y?: number;
  /** The allowed angles in radians; [0] where turning changes nothing. Absent: any. */
  angles?: number[];
  clearance: number;
  wallClearance: number;
  passesRacks: boolean;
  panel?: { id: string; bay: number };
}

/** `second` holds ∫x² dm … ∫xz dm about the centroid, in the body's own axes. */
export interface MassTerms {
  mass: number;
  centroid: Vector;
  second: Inertia;
}

/** One state of the masses, as shares of its own total. */
export interface MassCase {
  /** In the model's unit of mass. */
  total: number;
  /** The container's own mass, and each part's. */
  structure: MassTerms;
  parts: MassTerms[];
  /** The parts' share. */
  moving: number;
}

/** Either end may be infinite. */
export interface Range {
  min: number;
  max: number;
}

/** A form that must stay within a range. */
export interface Bounded<F = Form> extends Range {
  form: F;
}

/** The model's units, in the problem's. */
export interface Units {
  lengthUnit: number;
  massUnit: number;
}

/**
 * A problem in model units: the system's mass is 1, and a length of 1 is about the radius that the
 * parts fill. So no constant of the search or the proofs depends on the user's units.
 */
export interface Model extends Units {
  problem: Problem;
  resolved: Resolved;
  /** Whether each body is one upright solid in one bay of a round container. */
  isUpright: boolean;
  /** The same in any container, so that the search can work on outlines alone. */
  isPlanar: boolean;
  /** For a box or a prism, which has no round wall, the cylinder around it. */
  container: Container;
  hasRoundWall: boolean;
  bays: Bay[];
  frames: Frame[];
  /** The parts in the problem's order, then the keep-outs, then the panels. */
  bodies: Body[];
  parts: Body[];
  keepOuts: Body[];
  rules: DistanceRules;
  /** The problem's own masses are the first. */
  cases: MassCase[];
  limits: (Bounded & { stated: Limit })[];
  /** The margin that the limit on `room` adds to every gap that it counts. */
  leastRoom: number;
  /** The container's base radius. Absent where the objective frees it. */
  radius?: number;
  /** A radius with room for everything: the limit of a free one. */
  greatestRadius: number;
  /** Whether parts may be on walls that move with the radius. */
  carriesParts: boolean;
  /** The root mean square of the parts' sizes. */
  typicalSize: number;
}

/** Where the origin of each body of a model is, in the frame of its seat. */
export interface Arrangement {
  x: Float64Array;
  y: Float64Array;
  angle: Float64Array;
  /** An index into the body's `seats`. */
  seat: Int32Array;
  radius: number;
  /** Where the objective widens the room: how far it has got. */
  room?: number;
}

export function isPinned(body: Body): body is Body & { x: number; y: number } {
  return body.x !== undefined && body.y !== undefined;
}
