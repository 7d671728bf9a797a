import {
  directionOf,
  mountedRotation,
  quaternionOf,
  rotationOf,
  turnAboutZ,
  vec3,
  type Direction,
  type Rotation,
  type SpacePose,
  type Vec3,
  type Vector,
} from '@mblp/geometry';
import type { LayoutObject, Mount, Problem } from './problem.js';
import type { Resolved } from './resolved.js';
import type { Placement } from './result.js';
import { bayNumbers, facesOfBay, namesFace, type VerticalFaces } from './vertical-faces.js';

/** One way to fix a part: to which face, and by which of its sides. */
export interface Mounting {
  bay: number;
  /** The exact face. Absent on a bracket. */
  mount?: Mount;
  /** Absent where the object has no `base`. */
  base?: Direction;
}

export const SIDES = ['-z', '+z', '-x', '+x', '-y', '+y'] as const;

const UP: Vec3 = [0, 0, 1];
const DOWN: Vec3 = [0, 0, -1];

/** For each bay from the base up, the exact faces that `surfaces` lets carry parts. */
export function carriersOf(problem: Problem, faces: VerticalFaces): Mount[][] {
  return bayNumbers(problem).map((bay) => {
    const entries = problem.surfaces?.filter((surface) => surface.bay === bay);
    return facesOfBay(faces, bay).filter(
      (name) => entries?.some(({ mount }) => namesFace(faces, mount, name)) ?? true,
    );
  });
}

export function isOnBracket({ z, mount }: LayoutObject): boolean {
  return z !== undefined && mount === undefined;
}

/** Whether the problem sets both its x and its y. */
export function isPinned({ x, y }: LayoutObject): boolean {
  return x !== undefined && y !== undefined;
}

export function allowsBay(object: LayoutObject, bay: number): boolean {
  return Array.isArray(object.bay) ? object.bay.includes(bay) : (object.bay ?? bay) === bay;
}

/** The faces of a bay that both the object's `mount` and the problem's `surfaces` allow. */
export function allowedMounts(
  { carriers, verticalFaces }: Pick<Resolved, 'carriers' | 'verticalFaces'>,
  { mount }: LayoutObject,
  bay: number,
): Mount[] {
  if (mount === undefined) return carriers[bay - 1];
  const words = Array.isArray(mount) ? mount : [mount];
  return carriers[bay - 1].filter((name) =>
    words.some((word) => namesFace(verticalFaces, word, name)),
  );
}

/** The bases to choose from; none where the object has no `base`. */
export function basesOf({ base = [] }: LayoutObject): readonly Direction[] {
  return base === 'any' ? SIDES : [base].flat();
}

export function isSameDirection(a: Direction, b: Direction): boolean {
  return a === b || vec3.length(vec3.subtract(directionOf(a), directionOf(b))) <= 1e-9;
}

/** The allowed base that a placement names, or else the first. */
export function chosenBase(object: LayoutObject, named?: Direction): Direction | undefined {
  if (object.base === undefined) return undefined;
  const bases = basesOf(object);
  return (named && bases.find((base) => isSameDirection(base, named))) ?? bases[0];
}

/** All that the object's keys and `surfaces` allow, from the base up, whether it fits or not. */
export function mountingsOf(resolved: Resolved, object: LayoutObject): Mounting[] {
  const bases = basesOf(object);
  return bayNumbers(resolved.problem)
    .filter((bay) => allowsBay(object, bay))
    .flatMap((bay): Mounting[] =>
      isOnBracket(object)
        ? [{ bay }]
        : allowedMounts(resolved, object, bay).map((mount) => ({ bay, mount })),
    )
    .flatMap((face) => (bases.length > 0 ? bases.map((base) => ({ ...face, base })) : face));
}

/** From a face into its bay. A part on a bracket lies as on a floor. */
function normalOf({ verticalFaces }: Resolved, mount?: Mount): Vec3 {
  if (mount === 'ceiling') return DOWN;
  return (mount === undefined ? undefined : verticalFaces.get(mount)?.normal) ?? UP;
}

/** The turn from a part's own axes to the container's, or undefined if it is just `angle` about z. */
export function tiltedRotation(
  resolved: Resolved,
  { mount, base }: Omit<Mounting, 'bay'>,
  angle: number,
): Rotation | undefined {
  const normal = normalOf(resolved, mount);
  if (base === undefined && normal[2] !== 0) return undefined;
  const [rotation, plain] = [mountedRotation(normal, angle, base), turnAboutZ(angle)];
  return rotation.every((entry, k) => entry === plain[k]) ? undefined : rotation;
}

export function placementOf(
  resolved: Resolved,
  { id }: LayoutObject,
  mounting: Mounting,
  { x, y, z }: Vector,
  angle: number,
): Placement {
  const { bay, mount, base } = mounting;
  const placement: Placement = { id, x, y, z, angle, bay };
  const rotation = tiltedRotation(resolved, mounting, angle);
  if (mount !== undefined) placement.mount = mount;
  if (base !== undefined) placement.base = base;
  if (rotation) placement.rotation = quaternionOf(rotation);
  return placement;
}

/** The pose of a placement that has its `rotation` where it needs one, as a verdict's do. */
export function poseOf({ x, y, z, angle, rotation }: Omit<Placement, 'bay'>): SpacePose {
  return { x, y, z, rotation: rotation ? rotationOf(rotation) : turnAboutZ(angle) };
}
