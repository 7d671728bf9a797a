// Tells the kernel what never changes about a model.
import { turnedMass } from '../../model/index.js';
import type { FlatModel } from '../flat-model.js';
import { HAS_MAX, HAS_MIN } from './desk.js';
import type { Exports, Sizes } from './exports.js';

/** Room in each of the kernel's lists: for all pairs of a small model, and far more than touch in any. */
const PAIRS = { least: 8192, ofBody: 64 };

function roomFor(count: number): number {
  return PAIRS.least + PAIRS.ofBody * count;
}

/**
 * Whether the lists hold the pairs whose circles meet, if each part is packed about with smaller ones.
 * Those of many long rods, or of many grains that are far smaller than the skin, are too many.
 */
export function pairsFit({ count, extent, size, skin, model }: FlatModel): boolean {
  const parts = [...model.parts.keys()].sort((a, b) => extent[a] - extent[b]);
  let [pairs, filled] = [0, 0];
  for (const [smaller, part] of parts.entries()) {
    filled += size[part] ** 2;
    pairs += smaller * Math.min(1, (2 * extent[part] + skin) ** 2 / filled);
  }
  return pairs <= roomFor(count);
}

export function sizesOf({ count, model, seats, vertexX, walls }: FlatModel): Sizes {
  return [
    count,
    model.parts.length,
    seats.length,
    vertexX.length,
    roomFor(count),
    model.cases.length,
    walls.length,
  ];
}

/** For each part, its partners in long or greatest distances, with those bounds. Undefined if too many. */
export function ruledPairsOf(
  { model, shortRule }: FlatModel,
  most: number,
): Map<number, number>[] | undefined {
  const ruled: Map<number, number>[] = [];
  for (const [part, sides] of model.rules.sides.entries()) {
    const bounds = new Map<number, number>();
    for (const { partners, min = -Infinity, max } of sides.flat()) {
      const own = (min > shortRule ? HAS_MIN : 0) | (max === undefined ? 0 : HAS_MAX);
      for (const other of own ? partners : []) bounds.set(other, own | (bounds.get(other) ?? 0));
    }
    bounds.delete(part);
    ruled.push(bounds);
    if ((most -= bounds.size / 2) < 0) return undefined;
  }
  return ruled;
}

function describeOutline(run: Exports, flat: FlatModel, body: number): void {
  const { vertexX: x, vertexY: y, normalX, normalY, firstVertex } = flat;
  const [first, end] = [firstVertex[body], firstVertex[body + 1]];
  run.setOutline(body, end - first, flat.reach[body], flat.core[body], flat.leastHole[body]);
  for (let v = first; v < end; v++) {
    const next = v + 1 < end ? v + 1 : first;
    const length = Math.hypot(x[next] - x[v], y[next] - y[v]);
    run.setCorner(body, v - first, x[v], y[v], normalX[v], normalY[v], length);
  }
  if (flat.isSquared(body)) run.setRectangle(body, flat.halfX[body], flat.halfY[body]);
}

function describeMasses(run: Exports, { model, lies }: FlatModel): void {
  for (const [massCase, { parts }] of model.cases.entries()) {
    for (const [part, own] of parts.entries()) {
      const { stance, pivot } = lies[part];
      const { centroid, second } = turnedMass(own, stance.rotation);
      const { xx, yy, zz, xy, xz, yz } = second;
      run.setMass(
        massCase,
        part,
        own.mass,
        centroid.x - pivot[0],
        centroid.y - pivot[1],
        centroid.z,
      );
      run.setSecondMoments(massCase, part, xx, yy, zz, xy, xz, yz);
    }
  }
}

export function describe(run: Exports, flat: FlatModel, ruled: Map<number, number>[]): void {
  for (const [body, { pivot }] of flat.lies.entries()) {
    describeOutline(run, flat, body);
    run.setCircle(body, flat.extent[body], flat.size[body]);
    run.setMotion(body, flat.turns[body] * flat.perLever[body], ...pivot, flat.isTethered[body]);
    for (const [other, bounds] of ruled[body] ?? []) run.addRule(body, other, bounds);
  }
  for (const { normal, offset, perRadius } of flat.walls)
    run.addFlatWall(normal[0], normal[1], offset, perRadius);
  describeMasses(run, flat);
  for (const { a, b, weight } of flat.model.resolved.links) {
    run.addLink(a, b, weight);
    run.addLink(b, a, weight);
  }
}
