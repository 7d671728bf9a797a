import { baysOf, faceFrame, NO_TURN, radiusOf, vec3 } from '@mblp/geometry';
import type { Bay, Rotation, Vec3 } from '@mblp/geometry';
import type { Mount } from '@mblp/problem/core';
import type { MountFace, Resolved } from '@mblp/problem/internal';

/** The axes in which a body moves: along u and v, and turning about w. Parallel faces share one. */
export interface Frame {
  /** Its place among the model's frames. The level one is the first. */
  index: number;
  /** Whether these are the container's own axes, which serve floors, ceilings and brackets. */
  isLevel: boolean;
  /** Its columns are u, v and w. */
  axes: Rotation;
  u: Vec3;
  v: Vec3;
  w: Vec3;
}

/** The points p of the container with normal·p ≥ offset + perRadius·radius. */
export interface Bound {
  normal: Vec3;
  offset: number;
  perRadius: number;
  /** A part keeps its wall clearance from a `wall`, and may touch an `edge`. Only its origin heeds a `pin`. */
  kind: 'wall' | 'edge' | 'pin';
}

/** Normals that differ by less are the same. */
const PARALLEL = 1e-14;

const UP: Vec3 = [0, 0, 1];

export const UNIT_AXES = [vec3.of({ x: 1 }), vec3.of({ y: 1 }), vec3.of({ z: 1 })];

/** A small number that seats on one face share. */
export function faceNumber(
  { verticalFaces }: Resolved,
  { bay, mount }: { bay: number; mount?: Mount },
): number {
  const level = ['floor', 'ceiling', undefined].indexOf(mount);
  const place = level >= 0 ? level : 3 + [...verticalFaces.keys()].indexOf(mount as string);
  return (3 + verticalFaces.size) * bay + place;
}

/** More than any `faceNumber`. */
export function faceCount(resolved: Resolved): number {
  return faceNumber(resolved, { bay: resolved.carriers.length + 1, mount: 'floor' });
}

/** Keeps a part, or its origin, between two planes across a direction. */
export function between(along: Vec3, low: number, high: number, kind: Bound['kind']): Bound[] {
  return [
    { normal: along, offset: low, perRadius: 0, kind },
    { normal: vec3.scale(along, -1), offset: -high, perRadius: 0, kind },
  ];
}

/** The container's faces, in model units. */
export class Structure {
  readonly frames: Frame[] = [];
  readonly bays: Bay[];
  /** The same in the problem's units. */
  readonly givenBays: Bay[];
  readonly height: number;
  private readonly walls: [name: string, bound: Bound][];
  private readonly known = new Map<string, Bound[]>();

  /** Where the radius `isFree`, walls lie at a multiple of it. */
  constructor(
    readonly resolved: Resolved,
    readonly unit: number,
    private readonly isFree: boolean,
  ) {
    const { container, racks } = resolved.problem;
    this.frameOf(UP);
    this.height = container.height / unit;
    this.givenBays = baysOf(container.height, racks);
    this.bays = this.givenBays.map(({ floor, ceiling }) => ({
      floor: floor / unit,
      ceiling: ceiling / unit,
    }));
    this.walls = [...resolved.verticalFaces.values()]
      .filter(({ panel }) => panel === undefined)
      .map((face) => [face.name, this.planeOf(face, face.normal, face.offset, 'wall')]);
  }

  frameOf(normal: Vec3): Frame {
    const known = this.frames.find(({ w }) => vec3.length(vec3.subtract(w, normal)) < PARALLEL);
    if (known) return known;
    const axes = normal === UP ? NO_TURN : faceFrame(normal);
    const [u, v, w] = [0, 1, 2].map((k): Vec3 => [axes[k], axes[3 + k], axes[6 + k]]);
    const index = this.frames.length;
    return (this.frames[index] = { index, isLevel: index === 0, axes, u, v, w });
  }

  /** A plane that goes along with a face, at `offset` in the problem's own container. */
  planeOf({ panel }: MountFace, normal: Vec3, offset: number, kind: Bound['kind']): Bound {
    return this.isFree && panel === undefined
      ? { normal, offset: 0, perRadius: offset / radiusOf(this.resolved.problem.container), kind }
      : { normal, offset: offset / this.unit, perRadius: 0, kind };
  }

  /** The flat walls but a part's own, and on a vertical face the edges of that. */
  boundsOn(face: MountFace | undefined, bay: number, passesRacks: boolean): Bound[] {
    const key = face ? JSON.stringify([face.name, bay, passesRacks]) : '';
    const bounds = this.known.get(key) ?? [
      ...this.walls.flatMap(([name, wall]) => (name === face?.name ? [] : wall)),
      ...(face ? [...this.endsOf(face), ...this.heightsOf(face, bay, passesRacks)] : []),
    ];
    this.known.set(key, bounds);
    return bounds;
  }

  /** The heights of an origin that count as in a bay: those in a rack go to the nearer one. */
  originSpan(bay: number): [number, number] {
    const [below, { floor, ceiling }, above] = [-2, -1, 0].map((k) => this.bays[bay + k]);
    return [(floor + (below?.ceiling ?? 0)) / 2, (ceiling + (above?.floor ?? ceiling)) / 2];
  }

  private endsOf(face: MountFace): Bound[] {
    return face.ends.map((end, k) => {
      const inward = vec3.scale(vec3.cross(UP, face.normal), 1 - 2 * k);
      return this.planeOf(face, inward, vec3.dot([...end, 0], inward), 'edge');
    });
  }

  private heightsOf(face: MountFace, bay: number, passesRacks: boolean): Bound[] {
    const { bays } = this;
    if (!passesRacks) return between(UP, bays[bay - 1].floor, bays[bay - 1].ceiling, 'edge');
    let [below, above] = [bay, bay];
    while (face.bays.includes(below)) below--;
    while (face.bays.includes(above)) above++;
    return [
      ...between(UP, bays[below - 1]?.ceiling ?? 0, bays[above - 1]?.floor ?? this.height, 'edge'),
      ...between(UP, ...this.originSpan(bay), 'pin'),
    ];
  }
}
