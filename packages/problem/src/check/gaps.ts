import { distance, halfHeight, reachOf, type Pose, type Shape } from '@mblp/geometry';
import type { Problem } from '../problem.js';
import type { Constraint } from './margin.js';
import type { Part } from './parts.js';

/** A solid with the upright cylinder that bounds it. */
interface Solid {
  id: string;
  shape: Shape;
  at: Pose;
  reach: number;
  half: number;
}

/** A pair is listed if its slack is under this part of the smaller one's reach. */
const NEAR = 0.25;

/** Parts in one heap overlap in millions of pairs. The verdict is known long before. */
const MOST_OVERLAPS = 20_000;

function solidOf(id: string, shape: Shape, at: Pose): Solid {
  return { id, shape, at, reach: reachOf(shape), half: halfHeight(shape) };
}

/** The gap between two solids, unless it is plainly more than `limit`. */
function nearGap(a: Solid, b: Solid, limit: number): number | undefined {
  const near = limit + NEAR * Math.min(a.reach, b.reach);
  const span = a.reach + b.reach + near;
  if ((a.at.x - b.at.x) ** 2 + (a.at.y - b.at.y) ** 2 > span ** 2) return undefined;
  if (Math.abs(a.at.z - b.at.z) > a.half + b.half + near) return undefined;
  const gap = distance(a.shape, a.at, b.shape, b.at);
  return gap > near ? undefined : gap;
}

function pairGap(
  kind: Constraint['kind'],
  objects: string[],
  value: number,
  relation: Constraint['relation'],
  limit: number,
): Constraint {
  const label = `gap between "${objects[0]}" and "${objects[1]}"`;
  return { kind, label, objects, relation, limit, value, quantity: 'length' };
}

/** For each id, the ids with which a rule's `min` replaces the clearance. */
function exemptions({ distances = [] }: Problem): Map<string, Set<string>> {
  const partners = new Map<string, Set<string>>();
  for (const { between, min } of distances) {
    if (min === undefined) continue;
    between.forEach((id, k) =>
      partners.set(id, (partners.get(id) ?? new Set<string>()).add(between[1 - k])),
    );
  }
  return partners;
}

/** Sweeps each bay along x, so that only pairs whose extents in x are near are looked at. */
export function clearanceConstraints(
  problem: Problem,
  parts: Part[],
  tolerance: number,
): Constraint[] {
  const limit = problem.clearance ?? 0;
  const exempt = exemptions(problem);
  const solids = parts
    .map(({ object, at }, index) => {
      const solid = solidOf(at.id, object, at);
      return { solid, index, bay: at.bay, left: at.x - solid.reach };
    })
    .sort((a, b) => a.bay - b.bay || a.left - b.left);
  const constraints: Constraint[] = [];
  let overlaps = 0;
  for (let i = 0; i < solids.length && overlaps < MOST_OVERLAPS; i++) {
    const { solid: a, index, bay } = solids[i];
    const right = a.at.x + (1 + NEAR) * a.reach + limit;
    for (
      let j = i + 1;
      j < solids.length && solids[j].bay === bay && solids[j].left <= right;
      j++
    ) {
      const b = solids[j].solid;
      const gap = nearGap(a, b, limit);
      if (gap === undefined || exempt.get(a.id)?.has(b.id)) continue;
      const ids = index < solids[j].index ? [a.id, b.id] : [b.id, a.id];
      constraints.push(pairGap('clearance', ids, gap, '>=', limit));
      if (gap < limit - tolerance) overlaps++;
    }
  }
  return constraints;
}

export function ruleConstraints({ distances = [] }: Problem, parts: Part[]): Constraint[] {
  const byId = new Map(parts.map((part) => [part.at.id, part]));
  return distances.flatMap(({ between, min, max }) => {
    const [a, b] = between.map((id) => byId.get(id));
    if (!a || !b) return [];
    const gap = distance(a.object, a.at, b.object, b.at);
    const bound = (relation: Constraint['relation'], limit?: number): Constraint[] =>
      limit === undefined ? [] : [pairGap('distance', [...between], gap, relation, limit)];
    return min === max ? bound('=', min) : [...bound('>=', min), ...bound('<=', max)];
  });
}

export function keepOutConstraints({ keepOuts = [] }: Problem, parts: Part[]): Constraint[] {
  if (keepOuts.length === 0) return [];
  const solids = parts.map(({ object, at }) => solidOf(at.id, object, at));
  const constraints: Constraint[] = [];
  keepOuts.forEach((keepOut, index) => {
    const { id, x, y, z, angle = 0 } = keepOut;
    const zone = solidOf(id ? `"${id}"` : `${index + 1}`, keepOut, { x, y, z, angle });
    for (const solid of solids) {
      const gap = nearGap(zone, solid, 0);
      if (gap === undefined) continue;
      const label = `gap from "${solid.id}" to keep-out ${zone.id}`;
      constraints.push({ ...pairGap('keep-out', [solid.id], gap, '>=', 0), label });
    }
  });
  return constraints;
}
