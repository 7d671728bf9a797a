import { Body, bodyAt, nobody } from './bodies';
import { all, below, bitsOf, dot, laneAt, LANES, minus, plus, recordsFor, square } from './lanes';
import { settings } from './settings';

/** Four bodies as the circles and spans of height that hold them. */
@unmanaged
export class Circles {
  x: v128;
  y: v128;
  /** With half a skin. */
  extent: v128;
  low: v128;
  high: v128;
  size: v128;
  body: v128;
}

export const CIRCLES: usize = offsetof<Circles>();

export function circlesAt(address: usize): Circles {
  return changetype<Circles>(address);
}

/** Every body in order, where it was when its pairs were last listed: at its anchor. */
export let everyone: usize = 0;
export let everyoneEnd: usize = 0;

export function allocateCircles(): usize {
  return heap.alloc(CIRCLES * (recordsFor(settings.bodyCount) + 1));
}

export function allocateEveryone(): void {
  everyone = allocateCircles();
  everyoneEnd = seal(everyone, settings.bodyCount);
}

export function laneOf(body: Body): usize {
  return laneAt(everyone, CIRCLES, body.index);
}

export function bodyIn(lane: usize): Body {
  return changetype<Body>(load<usize>(lane, offsetof<Circles>('body')));
}

export function xIn(lane: usize): f32 {
  return load<f32>(lane, offsetof<Circles>('x'));
}

export function yIn(lane: usize): f32 {
  return load<f32>(lane, offsetof<Circles>('y'));
}

export function extentIn(lane: usize): f32 {
  return load<f32>(lane, offsetof<Circles>('extent'));
}

export function lowIn(lane: usize): f32 {
  return load<f32>(lane, offsetof<Circles>('low'));
}

export function highIn(lane: usize): f32 {
  return load<f32>(lane, offsetof<Circles>('high'));
}

export function setCircle(index: i32, extent: f32, size: f32): void {
  const body = bodyAt(index);
  body.size = size;
  store<f32>(laneOf(body), extent + settings.skin / 2, offsetof<Circles>('extent'));
  store<f32>(laneOf(body), size, offsetof<Circles>('size'));
  store<Body>(laneOf(body), body, offsetof<Circles>('body'));
}

export function setSpan(lane: usize, low: f32, high: f32): void {
  store<f32>(lane, low, offsetof<Circles>('low'));
  store<f32>(lane, high, offsetof<Circles>('high'));
}

/** Moves a body's anchor to where it is. */
export function anchor(body: Body): void {
  v128.store32_lane(laneOf(body), body.pose, 0, offsetof<Circles>('x'));
  v128.store32_lane(laneOf(body), body.pose, 1, offsetof<Circles>('y'));
}

/** All but the size. */
export function copyLane(to: usize, from: usize): void {
  store<f32>(to, xIn(from), offsetof<Circles>('x'));
  store<f32>(to, yIn(from), offsetof<Circles>('y'));
  store<f32>(to, extentIn(from), offsetof<Circles>('extent'));
  setSpan(to, lowIn(from), highIn(from));
  store<Body>(to, bodyIn(from), offsetof<Circles>('body'));
}

/** Fills the spare lanes after so many circles with ones at no height, and returns their end. */
export function seal(start: usize, count: i32): usize {
  for (let lane = count; lane < LANES * recordsFor(count); lane++) {
    const at = laneAt(start, CIRCLES, lane);
    setSpan(at, Infinity, -Infinity);
    store<Body>(at, nobody(), offsetof<Circles>('body'));
  }
  return start + CIRCLES * recordsFor(count);
}

export function shareHeight(circles: Circles, low: v128, high: v128): v128 {
  return v128.and(below(circles.low, high), below(low, circles.high));
}

/** Whether their middles are within these distances of a point. */
export function areWithin(circles: Circles, x: v128, y: v128, distance: v128): v128 {
  const dx = minus(circles.x, x);
  const dy = minus(circles.y, y);
  return below(dot(dx, dy, dx, dy), square(distance));
}

/** The most records whose lanes are the bits of one word. */
export const RECORDS_OF_WORD: usize = 16;

/** A bit for each circle that meets the one in `lane`, of a word's worth from `start`. */
export function meeting(lane: usize, start: usize, end: usize): u64 {
  const x = all(xIn(lane));
  const y = all(yIn(lane));
  const extent = all(extentIn(lane));
  const low = all(lowIn(lane));
  const high = all(highIn(lane));
  let word: u64 = 0;
  for (let at = min(end, start + RECORDS_OF_WORD * CIRCLES); at > start;) {
    const circles = circlesAt((at -= CIRCLES));
    const near = areWithin(circles, x, y, plus(extent, circles.extent));
    word = (word << 4) | bitsOf(v128.and(near, shareHeight(circles, low, high)));
  }
  return word;
}
