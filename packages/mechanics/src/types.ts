import type { Vector } from '@mblp/geometry';

/** Moments and products of inertia. Products are positive integrals: xy = ∫xy dm. */
export interface Inertia {
  xx: number;
  yy: number;
  zz: number;
  xy: number;
  yz: number;
  xz: number;
}

/** `inertia` is about `centerOfMass`. */
export interface MassProperties {
  mass: number;
  centerOfMass: Vector;
  inertia: Inertia;
}

/** A mass as a file gives it. What is absent is that of a uniform solid. */
export interface GivenMass {
  mass: number;
  centerOfMass?: Partial<Vector>;
  inertia?: Partial<Inertia>;
}
