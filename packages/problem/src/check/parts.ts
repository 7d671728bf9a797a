import { baysOf, halfHeight, type Bay } from '@mblp/geometry';
import { allowedMounts, headroom, mountedHeight, MOUNTS } from '../faces.js';
import type { LayoutObject, Mount, Problem } from '../problem.js';
import type { GivenLayout, Placement } from '../result.js';
import type { Constraint } from './margin.js';

type GivenPlacement = GivenLayout['placements'][number];

/** An object where a layout puts it. */
export interface Part {
  object: LayoutObject;
  /** The bay is the one found from z. The mount is the one named, if allowed, or else the nearest. */
  at: Placement;
  given: GivenPlacement;
  space: Bay;
  half: number;
}

const POSE_KEYS = ['x', 'y', 'z', 'angle'] as const;

export function least<T>(items: readonly T[], cost: (item: T) => number): T {
  return items.reduce((best, item) => (cost(item) < cost(best) ? item : best));
}

function locate(problem: Problem, bays: Bay[], object: LayoutObject, given: GivenPlacement): Part {
  const { id, x, y, z, angle } = given;
  const half = halfHeight(object);
  const space = least(bays, (bay) => -headroom(bay, z, half));
  const at: Placement = { id, x, y, z, angle, bay: bays.indexOf(space) + 1 };
  if (object.z === undefined) {
    const allowed = allowedMounts(problem, object, at.bay);
    const offset = (mount: Mount): number => Math.abs(z - mountedHeight(space, mount, half));
    const named = allowed.find((mount) => mount === given.mount);
    at.mount = named ?? least(allowed.length > 0 ? allowed : MOUNTS, offset);
  }
  return { object, at, given, space, half };
}

export function countOf(
  kind: Constraint['kind'],
  label: string,
  id: string,
  value: number,
  limit: number,
): Constraint {
  return { kind, label, objects: [id], relation: '=', limit, value, quantity: 'count' };
}

/** Pairs placements with objects. What cannot be paired or measured is left out, as a fault. */
export function findParts(
  problem: Problem,
  layout: GivenLayout,
): { parts: Part[]; faults: Constraint[] } {
  const bays = baysOf(problem.container.height, problem.racks ?? []);
  const entries = new Map(problem.objects.map((object) => [object.id, { object, count: 0 }]));
  const parts: Part[] = [];
  const faults: Constraint[] = [];
  const fault = (label: string, id: string, value: number, limit: number): number =>
    faults.push(countOf('placement', label, id, value, limit));
  for (const given of layout.placements) {
    const { id } = given;
    const entry = entries.get(id);
    if (!entry) fault(`number of objects named "${id}" in the problem`, id, 0, 1);
    if (!entry || ++entry.count > 1) continue;
    const wild = POSE_KEYS.filter((key) => !Number.isFinite(given[key]));
    if (wild.length === 0) parts.push(locate(problem, bays, entry.object, given));
    else fault(`number of coordinates of "${id}" that are not finite`, id, wild.length, 0);
  }
  for (const [id, { count }] of entries) {
    if (count !== 1) fault(`number of placements of "${id}"`, id, count, 1);
  }
  return { parts, faults };
}
