/** A point of the horizontal plane. */
export type Point = readonly [x: number, y: number];

export interface Vector {
  x: number;
  y: number;
  z: number;
}

/** Where an upright shape's origin is, and its turn in degrees, counter-clockwise from above. */
export interface Pose extends Vector {
  angle: number;
}

export interface Sphere {
  shape: 'sphere';
  radius: number;
}

export interface Cylinder {
  shape: 'cylinder';
  radius: number;
  height: number;
}

/** Lies flat. Its hole is free space. */
export interface Torus {
  shape: 'torus';
  majorRadius: number;
  minorRadius: number;
}

/** A cylinder of `height` with a ball segment of `capHeight` ≤ `radius` on each end. */
export interface Spherocylinder {
  shape: 'spherocylinder';
  radius: number;
  height: number;
  capHeight: number;
}

/** `length` runs along x at angle 0. */
export interface Box {
  shape: 'box';
  length: number;
  width: number;
  height: number;
}

/** A convex base in either winding, or a regular one with its first vertex on +x. */
export type Prism =
  | { shape: 'prism'; height: number; vertices: readonly Point[] }
  | { shape: 'prism'; height: number; sides: number; radius: number };

/** An upright solid whose origin is at half height. */
export type Shape = Sphere | Cylinder | Torus | Spherocylinder | Box | Prism;

/** Stands on z = 0 around the z axis. `radius` is that of the base. */
export type Container =
  | { shape: 'cylinder'; height: number; radius: number }
  | { shape: 'cone'; height: number; radius: number; topRadius: number }
  | { shape: 'paraboloid'; height: number; radius: number };

/** A height, or the height at mid-thickness with a thickness. */
export type Rack = number | { z: number; thickness?: number };

/** The free space between two racks. */
export interface Bay {
  floor: number;
  ceiling: number;
}
