import { baysOf, halfHeight, type Bay } from '@mblp/geometry';
import type { LayoutObject, Mount, Problem } from './problem.js';

/** Where an object can be mounted, and the height of its origin there. */
export interface Face {
  bay: number;
  /** Absent for an object with a given `z`. */
  mount?: Mount;
  z: number;
}

export const MOUNTS = ['floor', 'ceiling'] as const;

/** Of the container's height: lets a part fill its bay exactly. */
const ROUNDING = 1e-14;

export function mountedHeight({ floor, ceiling }: Bay, mount: Mount, half: number): number {
  return mount === 'floor' ? floor + half : ceiling - half;
}

export function allowsBay(object: LayoutObject, bay: number): boolean {
  return Array.isArray(object.bay) ? object.bay.includes(bay) : (object.bay ?? bay) === bay;
}

/** The mounts of a bay that both the object and the problem's `surfaces` allow. */
export function allowedMounts({ surfaces }: Problem, object: LayoutObject, bay: number): Mount[] {
  return MOUNTS.filter(
    (mount) =>
      (object.mount ?? mount) === mount &&
      (surfaces?.some((surface) => surface.bay === bay && surface.mount === mount) ?? true),
  );
}

/** The faces that are allowed for an object and tall enough for it, from the base up. */
export function facesOf(problem: Problem, object: LayoutObject): Face[] {
  const { height } = problem.container;
  const half = halfHeight(object);
  return baysOf(height, problem.racks ?? []).flatMap((space, index): Face[] => {
    const bay = index + 1;
    if (!allowsBay(object, bay)) return [];
    const faces =
      object.z === undefined
        ? allowedMounts(problem, object, bay).map((mount) => ({
            bay,
            mount,
            z: mountedHeight(space, mount, half),
          }))
        : [{ bay, z: object.z }];
    return faces.filter(({ z }) => headroom(space, z, half) >= -ROUNDING * height);
  });
}

/** The lesser of the gaps below and above an object; negative where it leaves the bay. */
export function headroom({ floor, ceiling }: Bay, z: number, half: number): number {
  return Math.min(z - half - floor, ceiling - z - half);
}
