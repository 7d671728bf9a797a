import { Body, nobody } from './bodies';
import { bitsOf, laneAt, LANES, recordsFor } from './lanes';

/** Four pairs of bodies with their planar gaps. If just one of a pair is round, it is `a`. */
@unmanaged
export class Pairs {
  a: v128;
  b: v128;
  /** For rectangles: how far apart their middles must be in x, or else in y. */
  outer: v128;
  /** For polygons: the lane of the edge that last parted them, or 0. */
  inner: v128;
}

export const PAIRS: usize = offsetof<Pairs>();

// Each kind of pair has a list of its own. Only the first two are evaluated four at a time.
export const DISCS = 0;
export const RECTANGLES = 1;
export const DISC_POLYGONS = 2;
export const POLYGONS = 3;
export const DISTANT_POLYGONS = 4;
export const RINGS = 5;
export const TETHERS = 6;
const KINDS = 7;

@unmanaged
export class PairList {
  start: usize;
  count: i32;
  /** The count to which `truncate` returns. */
  mark: i32;
  capacity: i32;

  pair(k: i32): usize {
    return laneAt(this.start, PAIRS, k);
  }

  get end(): usize {
    return this.start + PAIRS * recordsFor(this.count);
  }

  /** A full list drops the pair. It takes a heap of bodies on one spot, which no hop would keep. */
  add(a: Body, b: Body, outer: f32, inner: f32): void {
    if (this.count < this.capacity) setPair(this.pair(this.count++), a, b, outer, inner);
  }
}

const LISTS = memory.data(KINDS * <i32>offsetof<PairList>(), 16);

export function listOf(kind: i32): PairList {
  return changetype<PairList>(LISTS + kind * offsetof<PairList>());
}

export function firstOf(pair: usize, lane: usize = 0): Body {
  return load<Body>(pair + 4 * lane, offsetof<Pairs>('a'));
}

export function secondOf(pair: usize, lane: usize = 0): Body {
  return load<Body>(pair + 4 * lane, offsetof<Pairs>('b'));
}

export function outerOf(pair: usize): f32 {
  return load<f32>(pair, offsetof<Pairs>('outer'));
}

export function innerOf(pair: usize): f32 {
  return load<f32>(pair, offsetof<Pairs>('inner'));
}

function setPair(pair: usize, a: Body, b: Body, outer: f32, inner: f32): void {
  store<Body>(pair, a, offsetof<Pairs>('a'));
  store<Body>(pair, b, offsetof<Pairs>('b'));
  store<f32>(pair, outer, offsetof<Pairs>('outer'));
  store<f32>(pair, inner, offsetof<Pairs>('inner'));
}

export function allocatePairs(capacity: i32): void {
  for (let kind = 0; kind < KINDS; kind++) {
    listOf(kind).start = heap.alloc(PAIRS * recordsFor(capacity));
    listOf(kind).capacity = capacity;
  }
}

export function clearPairs(): void {
  for (let kind = 0; kind < KINDS; kind++) listOf(kind).count = 0;
}

export function markPairs(): void {
  for (let kind = 0; kind < KINDS; kind++) listOf(kind).mark = listOf(kind).count;
}

export function truncatePairs(): void {
  for (let kind = 0; kind < KINDS; kind++) listOf(kind).count = listOf(kind).mark;
}

/** Call after a change of the lists. It fills their spare lanes with pairs that cost nothing. */
export function sealPairs(): void {
  for (let kind = DISCS; kind <= RECTANGLES; kind++) {
    const list = listOf(kind);
    for (let k = list.count; k < LANES * recordsFor(list.count); k++) {
      setPair(list.pair(k), nobody(), nobody(), 0, 0);
    }
  }
}

/** Stamps each body that is listed as too near to this one. */
export function stampPartners(body: Body, stamp: i32): void {
  const address = changetype<usize>(body);
  const wanted = i32x4.splat(<i32>address);
  for (let kind = 0; kind < TETHERS; kind++) {
    const list = listOf(kind);
    for (let at = list.start, left = list.count; left > 0; at += PAIRS, left -= LANES) {
      const pairs = changetype<Pairs>(at);
      let bits = bitsOf(v128.or(i32x4.eq(pairs.a, wanted), i32x4.eq(pairs.b, wanted)));
      for (bits &= (1 << min(left, LANES)) - 1; bits; bits &= bits - 1) {
        const both =
          changetype<usize>(firstOf(at, ctz(bits))) + changetype<usize>(secondOf(at, ctz(bits)));
        changetype<Body>(both - address).stamp = stamp;
      }
    }
  }
}
