// The pairs that push along no lever, four at a time and without a branch.
import { push } from './bodies';
import {
  all,
  below,
  dot,
  joinHigh,
  joinLow,
  minus,
  NUDGE,
  plus,
  positive,
  square,
  sumOf,
  times,
  twice,
  weaveHigh,
  weaveLow,
  where,
} from './lanes';
import { firstOf, PairList, Pairs, PAIRS, secondOf } from './pairs';

/** dx₀ dx₁ dy₀ dy₁, from b to a, for the two pairs from this lane on. */
function offsetsOf(at: usize, lane: usize): v128 {
  const one = minus(firstOf(at, lane).pose, secondOf(at, lane).pose);
  return weaveLow(one, minus(firstOf(at, lane + 1).pose, secondOf(at, lane + 1).pose));
}

/** Adds a force to `b`, and its opposite to `a`. Both get the energy. */
function pushApart(at: usize, lane: usize, force: v128): void {
  push(firstOf(at, lane), v128.xor(force, f32x4(-0, -0, 0, 0)));
  push(secondOf(at, lane), force);
}

/** `x` and `y` are the gradient in the place of each `b`. */
function pushAllApart(at: usize, x: v128, y: v128, energy: v128): void {
  const low = weaveLow(x, y);
  const high = weaveHigh(x, y);
  const lowEnergy = weaveLow(all(0), energy);
  const highEnergy = weaveHigh(all(0), energy);
  pushApart(at, 0, joinLow(low, lowEnergy));
  pushApart(at, 1, joinHigh(low, lowEnergy));
  pushApart(at, 2, joinLow(high, highEnergy));
  pushApart(at, 3, joinHigh(high, highEnergy));
}

/** As `circleEnergy`. */
export function discEnergy(list: PairList): f32 {
  let total = all(0);
  for (let at = list.start, end = list.end; at < end; at += PAIRS) {
    const low = offsetsOf(at, 0);
    const high = offsetsOf(at, 2);
    const dx = plus(joinLow(low, high), all(NUDGE));
    const dy = joinHigh(low, high);
    const distance = f32x4.sqrt(dot(dx, dy, dx, dy));
    const overlap = positive(minus(changetype<Pairs>(at).outer, distance));
    const force = f32x4.div(twice(overlap), distance);
    total = plus(total, square(overlap));
    pushAllApart(at, times(force, dx), times(force, dy), square(overlap));
  }
  return sumOf(total);
}

/** As `polygonEnergy`, for rectangles that are square to the axes: two vertices at the lesser depth. */
export function rectangleEnergy(list: PairList): f32 {
  let total = all(0);
  for (let at = list.start, end = list.end; at < end; at += PAIRS) {
    const low = offsetsOf(at, 0);
    const high = offsetsOf(at, 2);
    const dx = joinLow(low, high);
    const dy = joinHigh(low, high);
    const inX = minus(changetype<Pairs>(at).outer, f32x4.abs(dx));
    const inY = minus(changetype<Pairs>(at).inner, f32x4.abs(dy));
    const depth = positive(f32x4.pmin(inX, inY));
    const energy = twice(square(depth));
    const force = times(all(4), depth);
    const alongX = below(inX, inY);
    const x = v128.or(where(alongX, force), where(all(-0), dx));
    const y = v128.or(v128.andnot(force, alongX), where(all(-0), dy));
    total = plus(total, energy);
    pushAllApart(at, x, y, energy);
  }
  return sumOf(total);
}
