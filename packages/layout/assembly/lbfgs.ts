// The twin of `Lbfgs` in @mblp/solvers, on the energy of the active bodies.
import { MOST_SHARED } from '../src/search/simd/desk';
import { activeCount, anyTurns } from './active';
import { begin, evaluate, vectorBytes } from './energy';
import { all, dot, plus, sumOf, times } from './lanes';
import { settings } from './settings';

const SUFFICIENT_DECREASE = 1e-4;
/** Single precision cannot tell shorter steps apart. */
const MOST_BACKTRACKS = 6;
const FIRST_SCALE: f32 = 0.25;
const FIXED_VECTORS = 5;

/** Two points, each followed by its gradient; the direction; and each step with its change of gradient. */
let vectors: usize = 0;
let stride: usize = 0;
let curvatures: usize = 0;
let shares: usize = 0;
let stored = 0;
let slot = 0;
let scale = FIRST_SCALE;

export function allocateVectors(): void {
  const bytes = vectorBytes(settings.partCount, true, MOST_SHARED);
  vectors = heap.alloc(bytes * (FIXED_VECTORS + 2 * settings.memory));
  curvatures = heap.alloc(4 * settings.memory);
  shares = heap.alloc(4 * settings.memory);
}

/** Sets out = a·u + b·v and returns out·w. */
function combine(out: usize, a: f32, u: usize, b: f32, v: usize, w: usize): f32 {
  const ofU = all(a);
  const ofV = all(b);
  let even = all(0);
  let odd = all(0);
  for (let k: usize = 0, end = stride; k < end; k += 32) {
    const low = dot(ofU, ofV, v128.load(u + k), v128.load(v + k));
    const high = dot(ofU, ofV, v128.load(u + k, 16), v128.load(v + k, 16));
    v128.store(out + k, low);
    v128.store(out + k, high, 16);
    even = plus(even, times(low, v128.load(w + k)));
    odd = plus(odd, times(high, v128.load(w + k, 16)));
  }
  return sumOf(plus(even, odd));
}

function forget(): void {
  stored = slot = 0;
  scale = FIRST_SCALE;
}

function stepIn(place: i32): usize {
  return vectors + (FIXED_VECTORS + 2 * place) * stride;
}

function remember(from: usize, to: usize): void {
  const step = stepIn(slot);
  const change = step + stride;
  const square = combine(change, 1, to + stride, -1, from + stride, change);
  const curvature = combine(step, 1, to, -1, from, change);
  if (!(curvature > 0 && square > 0)) {
    stored = min(stored, settings.memory - 1);
    return;
  }
  store<f32>(curvatures + 4 * slot, curvature);
  scale = curvature / square;
  slot = slot + 1 === settings.memory ? 0 : slot + 1;
  stored = min(stored + 1, settings.memory);
}

/** The two-loop recursion. Returns direction·gradient. */
function findDirection(gradient: usize, direction: usize): f32 {
  if (stored === 0) return combine(direction, scale, gradient, 0, gradient, gradient);
  let place = (slot === 0 ? settings.memory : slot) - 1;
  let product = combine(direction, 1, gradient, 0, gradient, stepIn(place));
  for (let left = stored - 1; ; left--) {
    const share = product / load<f32>(curvatures + 4 * place);
    const change = stepIn(place) + stride;
    store<f32>(shares + 4 * place, share);
    if (left === 0) {
      product = combine(direction, scale, direction, -scale * share, change, change);
      break;
    }
    place = (place === 0 ? settings.memory : place) - 1;
    product = combine(direction, 1, direction, -share, change, stepIn(place));
  }
  for (let left = stored - 1; left >= 0; left--) {
    const share = load<f32>(shares + 4 * place) - product / load<f32>(curvatures + 4 * place);
    const step = stepIn(place);
    place = place + 1 === settings.memory ? 0 : place + 1;
    product = combine(
      direction,
      1,
      direction,
      share,
      step,
      left === 0 ? gradient : stepIn(place) + stride,
    );
  }
  return product;
}

/** The energy of the teams as they were enrolled. */
export function measure(isFirst: bool): f64 {
  stride = vectorBytes(activeCount, anyTurns);
  begin(vectors);
  return evaluate(vectors, vectors + stride, true, isFirst);
}

/**
 * Goes on from `measure` and its value, until a few steps gain no more than `precision`, or too little
 * to get below `threshold`. The last evaluation is at the point whose value it returns.
 */
export function descend(value: f64, steps: i32, precision: f64, threshold: f64): f64 {
  let point = vectors;
  let trial = vectors + 2 * stride;
  const direction = vectors + 4 * stride;
  let earlier = value;
  forget();
  for (let step = 1; step <= steps; step++) {
    const descent: f64 = findDirection(point + stride, direction);
    if (!(descent > 0)) break;
    let length = 1.0;
    let next: f64 = Infinity;
    for (let tries = 0; tries < MOST_BACKTRACKS; tries++) {
      combine(trial, 1, point, <f32>-length, direction, trial);
      next = evaluate(trial, trial + stride, step % settings.window === 0);
      if (next <= value - SUFFICIENT_DECREASE * length * descent) break;
      const shrink = (0.5 * length * descent) / (next - value + length * descent);
      length *= shrink > 0.1 ? min(shrink, 0.5) : 0.1;
    }
    if (!(next < value)) {
      evaluate(point, point + stride, true);
      if (stored === 0) break;
      forget();
      continue;
    }
    remember(point, trial);
    value = next;
    point = trial;
    trial = 2 * (vectors + stride) - point;
    if (step % settings.window === 0) {
      const gain = earlier - value;
      if (gain <= precision || value - settings.optimism * gain > threshold) break;
      earlier = value;
    }
  }
  return value;
}
