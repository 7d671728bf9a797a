// Arithmetic on four floats at once. The optimiser inlines all of it.

export const LANES: i32 = 4;
/** Parts points that coincide, and is too small to matter otherwise. */
export const NUDGE: f32 = 1e-12;

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

export function plus(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function minus(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function times(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function twice(a: v128): v128 {
  return plus(a, a);
}

export function square(a: v128): v128 {
  return times(a, a);
}

export function dot(ax: v128, ay: v128, bx: v128, by: v128): v128 {
  return plus(times(ax, bx), times(ay, by));
}

export function cross(ax: v128, ay: v128, bx: v128, by: v128): v128 {
  return minus(times(ax, by), times(ay, bx));
}

/** 0 for what is negative or NaN. */
export function positive(a: v128): v128 {
  return f32x4.pmax(all(0), a);
}

export function below(a: v128, b: v128): v128 {
  return f32x4.lt(a, b);
}

/** 0 in the lanes that the mask leaves out. */
export function where(mask: v128, a: v128): v128 {
  return v128.and(mask, a);
}

/** A mask as the four lowest bits of an integer. */
export function bitsOf(mask: v128): i32 {
  return i32x4.bitmask(mask);
}

export function first(a: v128): f32 {
  return f32x4.extract_lane(a, 0);
}

export function second(a: v128): f32 {
  return f32x4.extract_lane(a, 1);
}

export function last(a: v128): f32 {
  return f32x4.extract_lane(a, 3);
}

export function allFirst(a: v128): v128 {
  return f32x4.shuffle(a, a, 0, 0, 0, 0);
}

export function allSecond(a: v128): v128 {
  return f32x4.shuffle(a, a, 1, 1, 1, 1);
}

export function allThird(a: v128): v128 {
  return f32x4.shuffle(a, a, 2, 2, 2, 2);
}

export function allLast(a: v128): v128 {
  return f32x4.shuffle(a, a, 3, 3, 3, 3);
}

// Four vectors are transposed by weaving them in pairs, and joining the halves of those.

/** a₀ b₀ a₁ b₁ */
export function weaveLow(a: v128, b: v128): v128 {
  return f32x4.shuffle(a, b, 0, 4, 1, 5);
}

/** a₂ b₂ a₃ b₃ */
export function weaveHigh(a: v128, b: v128): v128 {
  return f32x4.shuffle(a, b, 2, 6, 3, 7);
}

/** a₀ a₁ b₀ b₁ */
export function joinLow(a: v128, b: v128): v128 {
  return f32x4.shuffle(a, b, 0, 1, 4, 5);
}

/** a₂ a₃ b₂ b₃ */
export function joinHigh(a: v128, b: v128): v128 {
  return f32x4.shuffle(a, b, 2, 3, 6, 7);
}

export function sumOf(a: v128): f32 {
  const halves = plus(a, joinHigh(a, a));
  return first(halves) + second(halves);
}

/** The sums of four vectors, as one. */
export function sumsOf(a: v128, b: v128, c: v128, d: v128): v128 {
  const ab = plus(weaveLow(a, b), weaveHigh(a, b));
  const cd = plus(weaveLow(c, d), weaveHigh(c, d));
  return plus(joinLow(ab, cd), joinHigh(ab, cd));
}

/** The least of the lanes, in each of them. */
export function leastOf(a: v128): v128 {
  const halves = f32x4.pmin(a, f32x4.shuffle(a, a, 2, 3, 0, 1));
  return f32x4.pmin(halves, f32x4.shuffle(halves, halves, 1, 0, 3, 2));
}

/**
 * The address of a lane in a record of vectors. Loads and stores add a field's offset to it.
 * Records of `size` bytes follow each other from `start`, and their lanes count from 0.
 */
export function laneAt(start: usize, size: usize, lane: i32): usize {
  return start + <usize>(lane >> 2) * size + (((<usize>lane) & 3) << 2);
}

/** The records that hold this many lanes. */
export function recordsFor(lanes: i32): i32 {
  return (lanes + LANES - 1) >> 2;
}
