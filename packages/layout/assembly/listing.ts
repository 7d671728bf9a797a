// Lists the pairs that may touch, each with the kernel that suits it, after Verlet.
import { HAS_MAX, HAS_MIN, INNER, OUTER } from '../src/search/simd/desk';
import { Body, isRound } from './bodies';
import {
  anchor,
  bodyIn,
  CIRCLES,
  everyone,
  everyoneEnd,
  laneOf,
  meeting,
  RECORDS_OF_WORD,
  xIn,
  yIn,
} from './circles';
import { Gap, gapBetween, Rule } from './gaps';
import { findGreatestGap, read } from './host';
import { laneAt, last } from './lanes';
import {
  DISC_POLYGONS,
  DISCS,
  DISTANT_POLYGONS,
  listOf,
  POLYGONS,
  RECTANGLES,
  RINGS,
  stampPartners,
  TETHERS,
} from './pairs';
import { settings } from './settings';

const WORD: usize = RECORDS_OF_WORD * CIRCLES;

let stamp = 0;

function addRectangles(a: Body, b: Body, gap: f32, isRuled: bool): void {
  const turnsA = abs(last(a.pose)) > 0.5;
  const turnsB = abs(last(b.pose)) > 0.5;
  const inX = gap + select(a.halfY, a.halfX, turnsA) + select(b.halfY, b.halfX, turnsB);
  const inY = gap + select(a.halfX, a.halfY, turnsA) + select(b.halfX, b.halfY, turnsB);
  const apartX = abs(xIn(laneOf(a)) - xIn(laneOf(b))) - inX;
  const apartY = abs(yIn(laneOf(a)) - yIn(laneOf(b))) - inY;
  const isNear = (<i32>(apartX < settings.skin)) & (<i32>(apartY < settings.skin));
  if (isNear | (<i32>isRuled)) listOf(RECTANGLES).add(a, b, inX, inY);
}

function addLeastGap(one: Body, other: Body, gap: Gap): void {
  const outer = gap.outer;
  if (isNaN(outer)) return;
  const a = select(one, other, isRound(one));
  const b = select(other, one, isRound(one));
  if (isRound(a)) {
    const kind = gap.inner >= b.leastHole ? RINGS : select(DISCS, DISC_POLYGONS, isRound(b));
    listOf(kind).add(a, b, outer, gap.inner);
  } else if (
    outer > 0 &&
    ((a.isTethered && b.isTethered) || outer > settings.wideGap * min(a.size, b.size))
  ) {
    listOf(DISTANT_POLYGONS).add(a, b, outer, 0);
  } else if (a.halfX > 0 && b.halfX > 0) addRectangles(a, b, outer, gap.isRuled);
  else listOf(POLYGONS).add(a, b, outer, 0);
}

function addIfUnruled(a: Body, b: Body): void {
  const gap = gapBetween(a, b);
  if (!gap.isRuled) addLeastGap(a, b, gap);
}

/** Pairs the circle at place `k` of a sealed list with the later ones that it meets. */
export function listLater(start: usize, end: usize, k: i32): void {
  const lane = laneAt(start, CIRCLES, k);
  const body = bodyIn(lane);
  let wanted: u64 = ~(<u64>1) << (k & 3);
  for (let at = start + CIRCLES * (k >> 2); at < end; at += WORD, wanted = ~(<u64>0)) {
    for (let bits = meeting(lane, at, end) & wanted; bits; bits &= bits - 1) {
      addIfUnruled(body, bodyIn(laneAt(at, CIRCLES, <i32>ctz(bits))));
    }
  }
}

/** Anchors a body where it is, and adds the pairs that it lacks there. */
export function listAnew(body: Body): void {
  anchor(body);
  stampPartners(body, (body.stamp = ++stamp));
  for (let at = everyone; at < everyoneEnd; at += WORD) {
    for (let bits = meeting(laneOf(body), at, everyoneEnd); bits; bits &= bits - 1) {
      const other = bodyIn(laneAt(at, CIRCLES, <i32>ctz(bits)));
      if (other.stamp !== stamp) addIfUnruled(body, other);
    }
  }
}

/** Of two parts, a mover lists their rule before an active one, and that before a resting one. */
function listsRule(body: Body, other: Body): bool {
  if (other.slot < 0) return true;
  return body.isMover === other.isMover ? body.index < other.index : body.isMover;
}

/** The pairs of an active part's rules are listed wherever they are. */
export function listRules(body: Body): void {
  for (let at = body.rules; at; at = changetype<Rule>(at).next) {
    const rule = changetype<Rule>(at);
    const other = rule.other;
    if (!listsRule(body, other)) continue;
    if (rule.bounds & HAS_MIN) addLeastGap(body, other, gapBetween(body, other));
    if (!(rule.bounds & HAS_MAX)) continue;
    findGreatestGap(body.seat, other.seat);
    const a = isRound(body) ? body : other;
    listOf(TETHERS).add(a, a === body ? other : body, <f32>read(OUTER), <f32>read(INNER));
  }
}
