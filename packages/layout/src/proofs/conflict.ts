import { distance, planarDistance } from '@mblp/geometry';
import { greatestGap, leastGap, type PlanarGap } from '@mblp/phi';
import type { Face } from '@mblp/problem/core';
import { fixedOutlines, isPinned, Part, type Body } from './bodies.js';
import { anchorReach, polygonStandoff } from './outlines.js';
import type { Pair } from './pair-list.js';
import type { Study } from './study.js';
import { limitOf } from './wall.js';

/** Why two bodies cannot take two faces, and the length by which they miss. */
export interface Conflict {
  cause: 'height' | 'clearance' | 'too-far' | 'too-near' | 'no-room';
  miss: number;
}

const MOST_ANGLE_PAIRS = 64;

/** The exact standoff is slow, and gains little for a polygon that is small or nearly round. */
const EXACT_STANDOFF = { mostVertices: 8, leastShareOfLimit: 0.2 };

export function leastDistance({ problem }: Study, { min }: Pair, a: Face, b: Face): number {
  return min ?? (a.bay === b.bay ? (problem.clearance ?? 0) : 0);
}

/** How far from the axis a body's origin can be while its vertices are within `limit`. */
export function originReach(body: Body, limit: number): number {
  return isPinned(body) ? Math.hypot(body.x, body.y) : anchorReach(body.origin, limit);
}

/** The most that the signed distance from the axis to a body's outline can be. */
function standoff(body: Body, limit: number): number {
  const outlines = fixedOutlines(body);
  if (outlines) return Math.max(...outlines.map((outline) => planarDistance([[0, 0]], outline)));
  const { outline, enclosing, origin } = body;
  const exact =
    outline.length <= EXACT_STANDOFF.mostVertices &&
    enclosing > EXACT_STANDOFF.leastShareOfLimit * limit;
  const rough = originReach(body, limit) - origin.depth;
  return Math.min(rough, exact ? polygonStandoff(outline, limit) : limit);
}

/** The most that the signed distance between the two outlines can be. */
function widestApart(study: Study, { a, b }: Pair, faceA: Face, faceB: Face): number {
  const limitA = a instanceof Part ? limitOf(study, a, faceA) : Infinity;
  const limitB = b instanceof Part ? limitOf(study, b, faceB) : Infinity;
  const range = (body: Body, limit: number, other = 0): number =>
    Math.sqrt(Math.max(0, originReach(body, limit) ** 2 - other ** 2));
  const span = (axis: 'x' | 'y', other: 'x' | 'y'): number =>
    Math.abs((a[axis] ?? 0) - (b[axis] ?? 0)) +
    (a[axis] === undefined ? range(a, limitA, a[other]) : 0) +
    (b[axis] === undefined ? range(b, limitB, b[other]) : 0);
  return Math.min(
    standoff(a, limitA) + standoff(b, limitB),
    Math.hypot(span('x', 'y'), span('y', 'x')) - a.origin.depth - b.origin.depth,
  );
}

/** The least that fixed coordinates let the distance between the two outlines be. */
export function nearestApart({ a, b }: Pair): number {
  const along = (p?: number, q?: number): number =>
    p === undefined || q === undefined ? 0 : p - q;
  return Math.hypot(along(a.x, b.x), along(a.y, b.y)) - a.far - b.far;
}

function fitsHole({ slack }: Study, pair: Pair, { inner }: PlanarGap): boolean {
  const { a, b } = pair;
  return inner + slack >= Math.max(a.enclosing + b.enclosing, nearestApart(pair));
}

/** How far apart the outlines must be on these faces; −∞ where they may overlap. */
function outlineGap(study: Study, pair: Pair, faceA: Face, faceB: Face): number {
  const dz = Math.abs(faceA.z - faceB.z) + study.slack;
  const gap = leastGap(pair.a.shape, pair.b.shape, dz, leastDistance(study, pair, faceA, faceB));
  return !gap || fitsHole(study, pair, gap) ? -Infinity : gap.outer - study.slack;
}

/** The least `outlineGap` over the faces that are left to two bodies. */
export function leastOutlineGap(study: Study, a: Body, b: Body): number {
  const pair = study.rules.get(a)?.get(b) ?? { a, b };
  let least = Infinity;
  for (const faceA of study.faces[pair.a.index]) {
    for (const faceB of study.faces[pair.b.index]) {
      least = Math.min(least, outlineGap(study, pair, faceA, faceB));
      if (least === -Infinity) return least;
    }
  }
  return least;
}

/** Every distance that two bodies can have, if they have few poses. */
function fixedDistances({ a, b }: Pair, faceA: Face, faceB: Face): number[] | undefined {
  const { angles } = b;
  if (!isPinned(a) || !isPinned(b) || !a.angles || !angles) return undefined;
  if (a.angles.length * angles.length > MOST_ANGLE_PAIRS) return undefined;
  return a.angles.flatMap((angleA) => {
    const poseA = { x: a.x, y: a.y, z: faceA.z, angle: angleA };
    return angles.map((angle) =>
      distance(a.shape, poseA, b.shape, { x: b.x, y: b.y, z: faceB.z, angle }),
    );
  });
}

/** Undefined where the two bodies, taken alone, may well take these faces. */
export function conflictOf(
  study: Study,
  pair: Pair,
  faceA: Face,
  faceB: Face,
): Conflict | undefined {
  const { a, b, max = Infinity } = pair;
  const { slack } = study;
  const least = leastDistance(study, pair, faceA, faceB);
  const dz = Math.abs(faceA.z - faceB.z);
  const above = dz - a.half - b.half;
  if (above > max + slack) return { cause: 'height', miss: above - max };
  if (least > max + slack) return { cause: 'clearance', miss: least - max };

  const distances = fixedDistances(pair, faceA, faceB);
  if (distances) {
    const miss = (gap: number): number => Math.max(least - gap, gap - max);
    const best = distances.reduce((p, q) => (miss(q) < miss(p) ? q : p));
    if (miss(best) <= slack) return undefined;
    return { cause: best < least ? 'too-near' : 'too-far', miss: miss(best) };
  }
  const tether = max < Infinity && greatestGap(a.shape, b.shape, dz, max + 2 * slack);
  if (tether && nearestApart(pair) > tether.outer) {
    return { cause: 'too-far', miss: nearestApart(pair) - tether.outer };
  }
  const gap = outlineGap(study, pair, faceA, faceB);
  const miss = gap > -Infinity ? gap - widestApart(study, pair, faceA, faceB) : 0;
  return miss > 0 ? { cause: 'no-room', miss: miss + 2 * slack } : undefined;
}
