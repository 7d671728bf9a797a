// Chooses the bodies that give way to a move, as `Region` does, and lists their pairs.
import { MOST_SINGLE } from '../src/search/simd/desk';
import { activate, activeAt, activeCount, clearActive } from './active';
import { Body, bodyAt } from './bodies';
import {
  allocateCircles,
  anchor,
  areWithin,
  bodyIn,
  CIRCLES,
  circlesAt,
  copyLane,
  everyone,
  everyoneEnd,
  extentIn,
  highIn,
  laneOf,
  lowIn,
  seal,
  shareHeight,
  xIn,
  yIn,
} from './circles';
import { all, bitsOf, laneAt, plus, sumOf, where } from './lanes';
import { listAnew, listLater, listRules } from './listing';
import { clearPairs, markPairs, sealPairs, truncatePairs } from './pairs';
import { settings } from './settings';

/** A circle and a span of height that hold the circles of some active bodies. */
@unmanaged
class Area {
  x: f32;
  y: f32;
  radius: f32;
  low: f32;
  high: f32;
}

const AREA: usize = offsetof<Area>();
/** A body has one where it was, and one where it goes. */
const MOST_AREAS = 2 * MOST_SINGLE;
const AREAS = memory.data(MOST_AREAS * <i32>AREA, 4);

let areasEnd = AREAS;
/** The active bodies that the move leaves alone, and then the resting ones that they may meet. */
let nearby: usize = 0;
let movers: usize = 0;
export let moverCount = 0;

export function allocateRegion(): void {
  nearby = allocateCircles();
  movers = heap.alloc(4 * settings.partCount);
}

export function clearRegion(): void {
  clearActive();
  areasEnd = AREAS;
  moverCount = 0;
}

function countBetween(low: v128, high: v128): i32 {
  let count = all(0);
  for (let at = everyone; at < everyoneEnd; at += CIRCLES) {
    count = plus(count, where(shareHeight(circlesAt(at), low, high), all(1)));
  }
  return <i32>sumOf(count);
}

function cover(area: Area, lane: usize): void {
  const dx = xIn(lane) - area.x;
  const dy = yIn(lane) - area.y;
  const radius = sqrt(dx * dx + dy * dy) + extentIn(lane);
  area.radius = select(radius, area.radius, radius > area.radius);
  area.low = select(lowIn(lane), area.low, lowIn(lane) < area.low);
  area.high = select(highIn(lane), area.high, highIn(lane) > area.high);
}

/** Activates the parts near a circle that share some of its height. Returns whether that is all. */
export function addCircle(x: f32, y: f32, radius: f32, low: f32, high: f32): bool {
  const isWhole = countBetween(all(low), all(high)) <= settings.wholeLayer;
  const near = all(isWhole ? Infinity : radius + settings.localMargin);
  const area = changetype<Area>(areasEnd);
  const before = activeCount;
  area.x = x;
  area.y = y;
  area.radius = 0;
  area.low = low;
  area.high = high;
  for (let at = everyone; at < everyoneEnd; at += CIRCLES) {
    const circles = circlesAt(at);
    const within = areWithin(circles, all(x), all(y), plus(near, circles.size));
    let bits = bitsOf(v128.and(within, shareHeight(circles, all(low), all(high))));
    for (; bits; bits &= bits - 1) {
      const lane = at + 4 * ctz(bits);
      const body = bodyIn(lane);
      if (body.slot >= 0 || body.index >= settings.partCount) continue;
      activate(body);
      cover(area, lane);
    }
  }
  if (activeCount > before) areasEnd += AREA;
  return isWhole;
}

export function addMover(index: i32): void {
  const body = bodyAt(index);
  activate(body);
  body.isMover = true;
  store<Body>(movers + 4 * moverCount++, body);
}

export function moverAt(k: i32): Body {
  return load<Body>(movers + 4 * k);
}

/** Adds to `nearby`, from place `count` on, the resting bodies in the areas. Returns the new count. */
function addResting(count: i32): i32 {
  for (let at = everyone; at < everyoneEnd; at += CIRCLES) {
    const circles = circlesAt(at);
    let inAreas = all(0);
    for (let place = AREAS; place < areasEnd; place += AREA) {
      const area = changetype<Area>(place);
      const within = areWithin(
        circles,
        all(area.x),
        all(area.y),
        plus(all(area.radius), circles.extent),
      );
      inAreas = v128.or(
        inAreas,
        v128.and(within, shareHeight(circles, all(area.low), all(area.high))),
      );
    }
    for (let bits = bitsOf(inAreas); bits; bits &= bits - 1) {
      const lane = at + 4 * ctz(bits);
      if (bodyIn(lane).slot < 0) copyLane(laneAt(nearby, CIRCLES, count++), lane);
    }
  }
  return count;
}

/** Lists the pairs of the movers where they are now, in place of those that they had. */
export function listMovers(): void {
  truncatePairs();
  for (let k = 0; k < moverCount; k++) anchor(moverAt(k));
  for (let k = 0; k < moverCount; k++) {
    listAnew(moverAt(k));
    listRules(moverAt(k));
  }
  sealPairs();
}

/** Lists all pairs that have an active body, which must be at its anchor, but for those of the movers. */
export function listRegion(): void {
  let count = 0;
  for (let slot = 0; slot < activeCount; slot++) {
    const body = activeAt(slot);
    if (!body.isMover) copyLane(laneAt(nearby, CIRCLES, count++), laneOf(body));
  }
  let total = count;
  if (activeCount < settings.partCount) total = addResting(count);
  else {
    for (let index = activeCount; index < settings.bodyCount; index++) {
      copyLane(laneAt(nearby, CIRCLES, total++), laneOf(bodyAt(index)));
    }
  }
  const end = seal(nearby, total);
  clearPairs();
  for (let k = 0; k < count; k++) {
    listLater(nearby, end, k);
    listRules(bodyIn(laneAt(nearby, CIRCLES, k)));
  }
  markPairs();
}
