import { Body, Corners, CORNERS, cornersAt, push } from './bodies';
import {
  all,
  allFirst,
  allSecond,
  below,
  bitsOf,
  cross,
  dot,
  first,
  last,
  leastOf,
  minus,
  plus,
  positive,
  second,
  square,
  sumsOf,
  times,
  twice,
  where,
} from './lanes';
import { firstOf, outerOf, PairList, Pairs, secondOf } from './pairs';
import { CAUGHT, caughtAt, endSieve, sieve, sieveEnd, sift } from './sieve';

function depthBehind(edges: Corners, level: v128, vertex: usize): v128 {
  const x = v128.load32_splat(vertex, offsetof<Corners>('x'));
  const y = v128.load32_splat(vertex, offsetof<Corners>('y'));
  return positive(minus(level, dot(edges.normalX, edges.normalY, x, y)));
}

/** For each of four edges, Σ depth² of a body's vertices behind the line normal·p = level. */
function energiesBehind(edges: Corners, level: v128, body: Body): v128 {
  let sum = all(0);
  for (let at = body.corners, left = body.cornerCount; left > 0; at += CORNERS, left -= 4) {
    sum = plus(
      sum,
      plus(square(depthBehind(edges, level, at)), square(depthBehind(edges, level, at + 4))),
    );
    if (left <= 2) break;
    sum = plus(
      sum,
      plus(square(depthBehind(edges, level, at + 8)), square(depthBehind(edges, level, at + 12))),
    );
  }
  return sum;
}

/** The least energy that `findPartingEdge` has met, and the lane of its edge. */
let leastEnergy: f32 = 0;
let partingEdge: usize = 0;

function findPartingEdge(owner: Body, other: Body, gap: f32): void {
  const offset = minus(other.pose, owner.pose);
  for (let at = owner.corners; at < owner.cornersEnd; at += CORNERS) {
    const edges = cornersAt(at);
    const apart = dot(edges.normalX, edges.normalY, allFirst(offset), allSecond(offset));
    const level = minus(plus(edges.offset, all(gap)), apart);
    const surely = square(positive(plus(level, all(other.core))));
    if (!v128.any_true(below(surely, all(leastEnergy)))) continue;
    const energies = energiesBehind(edges, level, other);
    const least = leastOf(energies);
    const isBetter = first(least) < leastEnergy;
    partingEdge = select(at + 4 * ctz(bitsOf(f32x4.eq(energies, least))), partingEdge, isBetter);
    leastEnergy = first(f32x4.pmin(all(leastEnergy), least));
  }
}

/** The force on `other`, with the energy, of its vertices within the gap of one edge's line. */
function forceOffEdge(edge: usize, owner: Body, other: Body, gap: f32): v128 {
  const normalX = v128.load32_splat(edge, offsetof<Corners>('normalX'));
  const normalY = v128.load32_splat(edge, offsetof<Corners>('normalY'));
  const offset = minus(other.pose, owner.pose);
  const level = minus(
    all(load<f32>(edge, offsetof<Corners>('offset')) + gap),
    dot(normalX, normalY, allFirst(offset), allSecond(offset)),
  );
  let force = all(0);
  let moment = all(0);
  let energy = all(0);
  for (let at = other.corners; at < other.cornersEnd; at += CORNERS) {
    const corners = cornersAt(at);
    const depth = positive(minus(level, dot(normalX, normalY, corners.x, corners.y)));
    const lever = where(below(all(0), depth), cross(normalX, normalY, corners.x, corners.y));
    force = minus(force, twice(depth));
    moment = plus(moment, times(twice(depth), lever));
    energy = plus(energy, square(depth));
  }
  return sumsOf(times(force, normalX), times(force, normalY), moment, energy);
}

/** Adds a force to `body`, and what balances it to `other`. Both get the energy. */
export function pushBoth(body: Body, other: Body, force: v128): void {
  const offset = minus(body.pose, other.pose);
  const moment = first(offset) * second(force) - second(offset) * first(force);
  push(body, force);
  push(other, minus(v128.xor(force, f32x4(-0, -0, -0, 0)), f32x4.replace_lane(all(0), 2, moment)));
}

function edgeOf(pair: usize): usize {
  return load<usize>(pair, offsetof<Pairs>('inner'));
}

/** The body whose vertices the pair's edge pushes, and the one that owns the edge. */
function pushedIn(pair: usize): Body {
  const a = firstOf(pair);
  return select(secondOf(pair), a, edgeOf(pair) - a.corners < a.cornersEnd - a.corners);
}

function ownerIn(pair: usize): Body {
  return select(secondOf(pair), firstOf(pair), pushedIn(pair) === firstOf(pair));
}

function forceIn(pair: usize, gap: f32): v128 {
  return forceOffEdge(edgeOf(pair), ownerIn(pair), pushedIn(pair), gap);
}

/** Gives the pair the edge that parts it with the least energy, if that is below `energy`. */
function chooseEdge(pair: usize, gap: f32, energy: f32): void {
  leastEnergy = energy;
  partingEdge = edgeOf(pair);
  findPartingEdge(firstOf(pair), secondOf(pair), gap);
  findPartingEdge(secondOf(pair), firstOf(pair), gap);
  store<usize>(pair, partingEdge, offsetof<Pairs>('inner'));
}

/** The least over all edges of Σ depth² of the other's vertices behind the edge's line. */
export function overlapEnergy(pair: usize): f32 {
  chooseEdge(pair, 0, Infinity);
  const force = forceIn(pair, 0);
  pushBoth(pushedIn(pair), ownerIn(pair), force);
  return last(force);
}

/** Leaves in the sieve the pairs that their edges do not part, each with its force. */
function keepTouching(): void {
  let kept = sieve;
  for (let at = sieve; at < sieveEnd; at += CAUGHT) {
    const pair = caughtAt(at).pair;
    if (!edgeOf(pair)) chooseEdge(pair, outerOf(pair), Infinity);
    const force = forceIn(pair, outerOf(pair));
    caughtAt(kept).pair = pair;
    caughtAt(kept).force = force;
    kept += CAUGHT * <usize>(last(force) > 0);
  }
  endSieve(kept);
}

/** As its namesake in the search. Unless it `choosesEdges`, each pair keeps its edge: it may err high. */
export function polygonEnergy(list: PairList, choosesEdges: bool): f32 {
  let total: f32 = 0;
  sift(list);
  keepTouching();
  for (let at = sieve; at < sieveEnd; at += CAUGHT) {
    const pair = caughtAt(at).pair;
    let force = caughtAt(at).force;
    if (choosesEdges) {
      const former = edgeOf(pair);
      chooseEdge(pair, outerOf(pair), last(force) * 0.999);
      if (edgeOf(pair) !== former) force = forceIn(pair, outerOf(pair));
    }
    pushBoth(pushedIn(pair), ownerIn(pair), force);
    total += last(force);
  }
  return total;
}
