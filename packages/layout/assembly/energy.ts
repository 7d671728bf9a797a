// The energy as a function of a vector, as `Subproblem` and `Energy` have it. The vector holds the
// x, the y and, where any body turns, the turns of each team, and then the shared coordinates.
import {
  BY_SHARED,
  MOST_SHARED,
  OBJECTIVE,
  OBJECTIVE_WEIGHT,
  PENALTY,
  RADIUS,
  RADIUS_MAX,
  RADIUS_MIN,
  RADIUS_WEIGHT,
  SHARED,
  SHARED_SCALE,
  WORK,
} from '../src/search/simd/desk';
import {
  activeCount,
  anyTurns,
  memberOf,
  setAnchor,
  TEAM,
  teamAt,
  teams,
  teamsEnd,
} from './active';
import { turnOutline } from './bodies';
import { discEnergy, rectangleEnergy } from './discs';
import { evaluateTerms, read, write } from './host';
import {
  all,
  below,
  bitsOf,
  cross,
  dot,
  joinHigh,
  joinLow,
  minus,
  plus,
  recordsFor,
  square,
  times,
  weaveHigh,
  weaveLow,
  where,
} from './lanes';
import { listAnew } from './listing';
import {
  DISC_POLYGONS,
  DISCS,
  DISTANT_POLYGONS,
  listOf,
  POLYGONS,
  RECTANGLES,
  RINGS,
  sealPairs,
  TETHERS,
} from './pairs';
import { polygonEnergy } from './polygons';
import {
  circlePolygonEnergy,
  distantPolygonEnergy,
  ringEnergy,
  tetherEnergy,
} from './probed-pairs';
import { settings } from './settings';
import { addUp, spread } from './sums';
import { beginWall, holdTeam, wallByRadius, wallEnergy } from './wall';

/** The shared coordinates at the vector's origin. */
const BASES = memory.data(8 * MOST_SHARED, 8);

let sharedCount = 0;
let hasTerms = false;

export function chooseTerms(withTerms: bool, ofShared: i32): void {
  hasTerms = withTerms;
  sharedCount = ofShared;
}

/** The bytes of a vector for so many bodies: a multiple of 32. */
export function vectorBytes(bodies: i32, turns: bool, shared: i32 = sharedCount): usize {
  return (16 * ((turns ? 3 : 2) * recordsFor(bodies) + recordsFor(shared)) + 31) & ~31;
}

/** Writes the starting point, from the teams as they were enrolled. */
export function begin(point: usize): void {
  const end = point + vectorBytes(activeCount, anyTurns);
  for (let at = teams; at < teamsEnd; at += TEAM) {
    const team = teamAt(at);
    // One step of Newton's method towards unit length, or the search would learn to shrink outlines.
    const length = dot(team.baseCos, team.baseSin, team.baseCos, team.baseSin);
    const error = times(all(0.5), minus(length, all(1)));
    team.baseCos = minus(team.baseCos, times(error, team.baseCos));
    team.baseSin = minus(team.baseSin, times(error, team.baseSin));
    v128.store(point, team.anchorX);
    v128.store(point, team.anchorY, 16);
    v128.store(point, all(0), 32);
    point += anyTurns ? 48 : 32;
  }
  for (; point < end; point += 16) v128.store(point, all(0));
  for (let k = 0; k < sharedCount; k++) store<f64>(BASES + 8 * k, read(SHARED + k));
}

function turnTeam(at: usize, turn: v128): void {
  const team = teamAt(at);
  const half = times(times(all(0.5), turn), team.perLever);
  const share = f32x4.div(all(1), plus(all(1), square(half)));
  const cos = minus(plus(share, share), all(1));
  const sin = times(plus(share, share), half);
  team.cos = cross(team.baseCos, team.baseSin, sin, cos);
  team.sin = dot(team.baseSin, team.baseCos, cos, sin);
  team.turnRate = times(team.perLever, share);
}

function setPose(at: usize, lane: i32, pose: v128): void {
  memberOf(at, lane).pose = pose;
  memberOf(at, lane).force = all(0);
}

function placeTeam(at: usize, point: usize): void {
  const team = teamAt(at);
  team.x = v128.load(point);
  team.y = v128.load(point, 16);
  if (anyTurns) turnTeam(at, v128.load(point, 32));
  else {
    team.cos = team.baseCos;
    team.sin = team.baseSin;
  }
  const low = weaveLow(team.x, team.y);
  const high = weaveHigh(team.x, team.y);
  const lowTurn = weaveLow(team.cos, team.sin);
  const highTurn = weaveHigh(team.cos, team.sin);
  setPose(at, 0, joinLow(low, lowTurn));
  setPose(at, 1, joinHigh(low, lowTurn));
  setPose(at, 2, joinLow(high, highTurn));
  setPose(at, 3, joinHigh(high, highTurn));
  const turning = bitsOf(v128.andnot(below(all(0), team.perLever), team.isRound));
  for (let bits = turning; bits; bits &= bits - 1) turnOutline(memberOf(at, ctz(bits)));
}

/** A bit for each member that has left its anchor by more than half a skin. */
function strays(at: usize): i32 {
  const team = teamAt(at);
  const dx = minus(team.x, team.anchorX);
  const dy = minus(team.y, team.anchorY);
  return bitsOf(below(square(all(settings.skin / 2)), dot(dx, dy, dx, dy)));
}

function listStrays(): void {
  for (let at = teams; at < teamsEnd; at += TEAM) {
    for (let bits = strays(at); bits; bits &= bits - 1) {
      setAnchor(memberOf(at, ctz(bits)));
      listAnew(memberOf(at, ctz(bits)));
    }
  }
  sealPairs();
}

/** Moves the bodies to the vector, and lets the wall push them. */
function place(point: usize): void {
  const step: usize = anyTurns ? 48 : 32;
  const shared = point + step * recordsFor(activeCount);
  for (let k = 0; k < sharedCount; k++) {
    write(
      SHARED + k,
      load<f64>(BASES + 8 * k) + read(SHARED_SCALE + k) * load<f32>(shared + 4 * k),
    );
  }
  const radius = all(<f32>read(SHARED + RADIUS));
  let stale = 0;
  beginWall(radius);
  for (let at = teams; at < teamsEnd; at += TEAM, point += step) {
    placeTeam(at, point);
    holdTeam(at, radius);
    stale |= strays(at);
  }
  if (stale) listStrays();
}

function pairEnergy(choosesEdges: bool): f64 {
  let energy: f64 = 0;
  if (listOf(DISCS).count) energy += discEnergy(listOf(DISCS));
  if (listOf(RECTANGLES).count) energy += rectangleEnergy(listOf(RECTANGLES));
  if (listOf(DISC_POLYGONS).count) energy += circlePolygonEnergy(listOf(DISC_POLYGONS));
  if (listOf(POLYGONS).count) energy += polygonEnergy(listOf(POLYGONS), choosesEdges);
  if (listOf(DISTANT_POLYGONS).count) energy += distantPolygonEnergy(listOf(DISTANT_POLYGONS));
  if (listOf(RINGS).count) energy += ringEnergy(listOf(RINGS));
  if (listOf(TETHERS).count) energy += tetherEnergy(listOf(TETHERS));
  return energy;
}

function readGradient(gradient: usize): void {
  const end = gradient + vectorBytes(activeCount, anyTurns);
  for (let at = teams; at < teamsEnd; at += TEAM) {
    const team = teamAt(at);
    const low = weaveLow(memberOf(at, 0).force, memberOf(at, 1).force);
    const high = weaveLow(memberOf(at, 2).force, memberOf(at, 3).force);
    v128.store(gradient, where(team.isFreeX, plus(team.byX, joinLow(low, high))));
    v128.store(gradient, where(team.isFreeY, plus(team.byY, joinHigh(low, high))), 16);
    gradient += 32;
    if (!anyTurns) continue;
    const lowTurn = weaveHigh(memberOf(at, 0).force, memberOf(at, 1).force);
    const highTurn = weaveHigh(memberOf(at, 2).force, memberOf(at, 3).force);
    v128.store(gradient, times(team.turnRate, plus(team.byAngle, joinLow(lowTurn, highTurn))));
    gradient += 16;
  }
  for (let spare = gradient; spare < end; spare += 16) v128.store(spare, all(0));
  for (let k = 0; k < sharedCount; k++) {
    store<f32>(gradient + 4 * k, <f32>(read(SHARED_SCALE + k) * read(BY_SHARED + k)));
  }
}

/** Returns the energy, and leaves its two terms on the desk. `isFirst` is as in `addUp`. */
export function evaluate(
  point: usize,
  gradient: usize,
  choosesEdges: bool,
  isFirst: bool = false,
): f64 {
  place(point);
  const overlaps = pairEnergy(choosesEdges) + wallEnergy();
  if (hasTerms) {
    addUp(isFirst);
    evaluateTerms();
    spread();
  }
  const radius = read(SHARED + RADIUS);
  const excess = radius - min(max(radius, read(RADIUS_MIN)), read(RADIUS_MAX));
  const weight = read(OBJECTIVE_WEIGHT);
  write(BY_SHARED + RADIUS, wallByRadius() + 2 * excess + weight * read(RADIUS_WEIGHT));
  write(PENALTY, (hasTerms ? read(PENALTY) : 0) + overlaps + excess * excess);
  write(OBJECTIVE, (hasTerms ? read(OBJECTIVE) : 0) + read(RADIUS_WEIGHT) * radius);
  write(WORK, read(WORK) + activeCount);
  readGradient(gradient);
  return read(PENALTY) + weight * read(OBJECTIVE);
}
