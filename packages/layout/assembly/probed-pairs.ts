// The pairs that are measured point by point. Each energy is the twin of its namesake in the search.
import { Body, isRound } from './bodies';
import { firstOf, innerOf, outerOf, PairList, secondOf } from './pairs';
import { overlapEnergy, pushBoth } from './polygons';
import { distance, holdAt, measure } from './probe';
import { settings } from './settings';
import { CAUGHT, caughtAt, sieve, sieveEnd, sift } from './sieve';

export function circlePolygonEnergy(list: PairList): f32 {
  let total: f32 = 0;
  sift(list);
  for (let at = sieve; at < sieveEnd; at += CAUGHT) {
    const pair = caughtAt(at).pair;
    measure(firstOf(pair), -1, secondOf(pair));
    if (distance < outerOf(pair)) total += holdAt(outerOf(pair), firstOf(pair), secondOf(pair));
  }
  return total;
}

function keepVerticesOff(body: Body, other: Body, gap: f32): f32 {
  let sum: f32 = 0;
  for (let vertex = 0; vertex < body.cornerCount; vertex++) {
    measure(body, vertex, other);
    if (distance < gap) sum += holdAt(gap, body, other);
  }
  return sum;
}

export function distantPolygonEnergy(list: PairList): f32 {
  let total: f32 = 0;
  sift(list);
  for (let at = sieve; at < sieveEnd; at += CAUGHT) {
    const pair = caughtAt(at).pair;
    const a = firstOf(pair);
    const b = secondOf(pair);
    const gap = outerOf(pair);
    total += overlapEnergy(pair) + keepVerticesOff(a, b, gap) + keepVerticesOff(b, a, gap);
  }
  return total;
}

function holeEnergy(tenant: Body, torus: Body, inner: f32, pushes: bool): f32 {
  let sum: f32 = 0;
  for (let vertex = isRound(tenant) ? -1 : 0; vertex < tenant.cornerCount; vertex++) {
    measure(tenant, vertex, torus);
    const excess = distance - inner;
    if (excess > 0) sum += pushes ? holdAt(inner, tenant, torus) : excess * excess;
  }
  return sum;
}

export function ringEnergy(list: PairList): f32 {
  let total: f32 = 0;
  sift(list);
  for (let at = sieve; at < sieveEnd; at += CAUGHT) {
    const pair = caughtAt(at).pair;
    const a = firstOf(pair);
    const b = secondOf(pair);
    measure(a, -1, b);
    const overlap = outerOf(pair) - distance;
    if (!(overlap > 0)) continue;
    // No vertex is nearer than the outline, so a body that only grazes the ring is surely outside.
    const mayNest = distance - innerOf(pair) < overlap;
    if (mayNest && holeEnergy(b, a, innerOf(pair), false) < overlap * overlap) {
      total += holeEnergy(b, a, innerOf(pair), true);
      continue;
    }
    if (mayNest) measure(a, -1, b);
    total += holdAt(outerOf(pair), a, b);
  }
  return total;
}

/** Leaves the probe at the vertex of `a` that is nearest to `b` (sign 1) or farthest (−1). */
function measureExtreme(a: Body, b: Body, sign: f32): f32 {
  let extreme = -1;
  let least: f32 = Infinity;
  for (let vertex = 0; vertex < a.cornerCount; vertex++) {
    measure(a, vertex, b);
    if (sign * distance < least) {
      least = sign * distance;
      extreme = vertex;
    }
  }
  measure(a, extreme, b);
  return distance;
}

function tether(a: Body, b: Body, outer: f32, inner: f32): f32 {
  const fromB = isRound(a) ? <f32>Infinity : measureExtreme(b, a, 1);
  const fromA = measureExtreme(a, b, 1);
  if (min(fromA, fromB) > outer) {
    if (fromA < fromB) return holdAt(outer, a, b);
    measureExtreme(b, a, 1);
    return holdAt(outer, b, a);
  }
  // Deep in a torus's hole a body is too far from the ring.
  if (inner > 0 && measureExtreme(b, a, -1) < inner) return holdAt(inner, b, a);
  if (!isNaN(outer)) return 0;
  pushBoth(a, b, f32x4(0, 0, 0, settings.hopeless));
  return settings.hopeless;
}

export function tetherEnergy(list: PairList): f32 {
  let total: f32 = 0;
  for (let k = 0; k < list.count; k++) {
    const pair = list.pair(k);
    total += tether(firstOf(pair), secondOf(pair), outerOf(pair), innerOf(pair));
  }
  return total;
}
