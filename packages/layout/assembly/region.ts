// Chooses the bodies that give way to a move, as `Region` does, and lists their pairs.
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
class Zone {
  x: f32;
  y: f32;
  radius: f32;
  low: f32;
  high: f32;
}

const ZONE: usize = offsetof<Zone>();
/** Two for each body of the largest move that is no cluster. */
const MOST_ZONES = 12;
const ZONES = memory.data(MOST_ZONES * <i32>ZONE, 4);

let zonesEnd = ZONES;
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
  zonesEnd = ZONES;
  moverCount = 0;
}

function countBetween(low: v128, high: v128): i32 {
  let count = all(0);
  for (let at = everyone; at < everyoneEnd; at += CIRCLES) {
    count = plus(count, where(shareHeight(circlesAt(at), low, high), all(1)));
  }
  return <i32>sumOf(count);
}

function cover(zone: Zone, lane: usize): void {
  const dx = xIn(lane) - zone.x;
  const dy = yIn(lane) - zone.y;
  const radius = sqrt(dx * dx + dy * dy) + extentIn(lane);
  zone.radius = select(radius, zone.radius, radius > zone.radius);
  zone.low = select(lowIn(lane), zone.low, lowIn(lane) < zone.low);
  zone.high = select(highIn(lane), zone.high, highIn(lane) > zone.high);
}

/** Activates the parts near a circle that share some of its height. Returns whether that is all. */
export function addCircle(x: f32, y: f32, radius: f32, low: f32, high: f32): bool {
  const isWhole = countBetween(all(low), all(high)) <= settings.wholeLayer;
  const near = all(isWhole ? Infinity : radius + settings.localMargin);
  const zone = changetype<Zone>(zonesEnd);
  const before = activeCount;
  zone.x = x;
  zone.y = y;
  zone.radius = 0;
  zone.low = low;
  zone.high = high;
  for (let at = everyone; at < everyoneEnd; at += CIRCLES) {
    const circles = circlesAt(at);
    const within = areWithin(circles, all(x), all(y), plus(near, circles.size));
    let bits = bitsOf(v128.and(within, shareHeight(circles, all(low), all(high))));
    for (; bits; bits &= bits - 1) {
      const lane = at + 4 * ctz(bits);
      const body = bodyIn(lane);
      if (body.slot >= 0 || body.index >= settings.partCount) continue;
      activate(body);
      cover(zone, lane);
    }
  }
  if (activeCount > before) zonesEnd += ZONE;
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

/** Adds to `nearby`, from place `count` on, the resting bodies in the zones. Returns the new count. */
function addResting(count: i32): i32 {
  for (let at = everyone; at < everyoneEnd; at += CIRCLES) {
    const circles = circlesAt(at);
    let inZones = all(0);
    for (let place = ZONES; place < zonesEnd; place += ZONE) {
      const zone = changetype<Zone>(place);
      const within = areWithin(
        circles,
        all(zone.x),
        all(zone.y),
        plus(all(zone.radius), circles.extent),
      );
      inZones = v128.or(
        inZones,
        v128.and(within, shareHeight(circles, all(zone.low), all(zone.high))),
      );
    }
    for (let bits = bitsOf(inZones); bits; bits &= bits - 1) {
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
