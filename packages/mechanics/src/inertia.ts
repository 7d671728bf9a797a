import type { Inertia } from './types.js';

export const NO_INERTIA: Readonly<Inertia> = { xx: 0, yy: 0, zz: 0, xy: 0, yz: 0, xz: 0 };

/** ∫x² dm, ∫y² dm and ∫z² dm in place of the moments of inertia. The products stay. */
export function secondMoments({ xx, yy, zz, xy, yz, xz }: Inertia): Inertia {
  return { xx: (yy + zz - xx) / 2, yy: (xx + zz - yy) / 2, zz: (xx + yy - zz) / 2, xy, yz, xz };
}

/** The inverse of `secondMoments`. */
export function inertiaOf({ xx, yy, zz, xy, yz, xz }: Inertia): Inertia {
  return { xx: yy + zz, yy: xx + zz, zz: xx + yy, xy, yz, xz };
}
