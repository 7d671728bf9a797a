// Σ excess² over the points of outlines beyond their wall limits, as `wallEnergy` and `flatWallEnergy` have it.
import { memberOf, Team, teamAt } from './active';
import { Body, bodyAt, Corners, CORNERS, cornersAt, isRound, push } from './bodies';
import {
  all,
  allFirst,
  allSecond,
  below,
  bitsOf,
  cross,
  dot,
  first,
  laneAt,
  LANES,
  minus,
  NUDGE,
  plus,
  positive,
  recordsFor,
  second,
  square,
  sumOf,
  sumsOf,
  times,
  twice,
  where,
} from './lanes';
import { settings } from './settings';

/** Four points of resting parts: how far each is beyond the wall's base, and the wall's slope. */
@unmanaged
class Points {
  beyond: v128;
  slope: v128;
}

const POINTS: usize = offsetof<Points>();

let points: usize = 0;
let pointCount = 0;
/** Lane by lane, since `beginWall`: the energy, and its derivative in the radius. */
let energies = all(0);
let byRadius = all(0);

/** The points p with normal·p ≥ offset + perRadius·radius. */
@unmanaged
class FlatWall {
  normalX: f32;
  normalY: f32;
  offset: f32;
  perRadius: f32;
}

const FLAT_WALL: usize = offsetof<FlatWall>();
/** Room for a vector whose lanes are read one by one. */
const LEVELS = memory.data(16, 16);

/** None where the wall is round. */
let flatWalls: usize = 0;
let flatWallsEnd: usize = 0;

export function allocateWall(cornerCount: i32, flatCount: i32): void {
  const most = (cornerCount + settings.partCount) * max(1, flatCount);
  points = heap.alloc(POINTS * (recordsFor(most) + 1));
  flatWalls = flatWallsEnd = heap.alloc(FLAT_WALL * flatCount);
}

export function addFlatWall(normalX: f32, normalY: f32, offset: f32, perRadius: f32): void {
  v128.store(flatWallsEnd, f32x4(normalX, normalY, offset, perRadius));
  flatWallsEnd += FLAT_WALL;
}

function addExcess(beyond: f32, slope: f32): void {
  const lane = laneAt(points, POINTS, pointCount++);
  store<f32>(lane, beyond, offsetof<Points>('beyond'));
  store<f32>(lane, slope, offsetof<Points>('slope'));
}

function addPoint(x: f32, y: f32, body: Body): void {
  if (flatWalls === flatWallsEnd) addExcess(sqrt(x * x + y * y) - body.wallBase, body.wallSlope);
  for (let at = flatWalls; at < flatWallsEnd; at += FLAT_WALL) {
    const wall = changetype<FlatWall>(at);
    addExcess(wall.offset - body.wallBase - wall.normalX * x - wall.normalY * y, -wall.perRadius);
  }
}

/** A wall that moves presses on the resting parts too. */
export function gatherRestingPoints(wallMoves: bool): void {
  pointCount = 0;
  for (let index = 0; wallMoves && index < settings.partCount; index++) {
    const body = bodyAt(index);
    if (body.slot >= 0) continue;
    if (isRound(body)) addPoint(first(body.pose), second(body.pose), body);
    for (let vertex = 0; vertex < body.cornerCount; vertex++) {
      const corner = laneAt(body.corners, CORNERS, vertex);
      const x = first(body.pose) + load<f32>(corner, offsetof<Corners>('x'));
      addPoint(x, second(body.pose) + load<f32>(corner, offsetof<Corners>('y')), body);
    }
  }
  for (let spare = pointCount; spare < LANES * recordsFor(pointCount); spare++) {
    store<f32>(laneAt(points, POINTS, spare), -Infinity, offsetof<Points>('beyond'));
  }
}

function count(excess: v128, slope: v128): void {
  energies = plus(energies, square(excess));
  byRadius = minus(byRadius, times(twice(excess), slope));
}

export function beginWall(radius: v128): void {
  energies = byRadius = all(0);
  for (let at = points, left = pointCount; left > 0; at += POINTS, left -= LANES) {
    const resting = changetype<Points>(at);
    count(positive(minus(resting.beyond, times(resting.slope, radius))), resting.slope);
  }
}

function holdPolygon(body: Body, radius: v128): void {
  const limit = plus(all(body.wallBase), times(all(body.wallSlope), radius));
  for (let at = body.corners; at < body.cornersEnd; at += CORNERS) {
    const corners = cornersAt(at);
    const x = plus(allFirst(body.pose), corners.x);
    const y = plus(allSecond(body.pose), corners.y);
    const distance = f32x4.sqrt(dot(x, y, x, y));
    const excess = positive(minus(distance, limit));
    const isOut = below(all(0), excess);
    const force = f32x4.div(twice(excess), plus(distance, all(NUDGE)));
    const moment = times(force, cross(corners.x, corners.y, x, y));
    push(
      body,
      sumsOf(
        where(isOut, times(force, x)),
        where(isOut, times(force, y)),
        where(isOut, moment),
        square(excess),
      ),
    );
    count(excess, all(body.wallSlope));
  }
}

function holdInRoundWall(at: usize, radius: v128): void {
  const team: Team = teamAt(at);
  const x = plus(team.x, all(NUDGE));
  const distance = f32x4.sqrt(dot(x, team.y, x, team.y));
  const beyond = minus(distance, plus(team.wallBase, times(team.wallSlope, radius)));
  const excess = where(team.isRound, positive(beyond));
  const force = f32x4.div(twice(excess), distance);
  team.byX = times(force, x);
  team.byY = times(force, team.y);
  team.byAngle = all(0);
  team.wallEnergy = square(excess);
  count(excess, team.wallSlope);
  const isNear = v128.andnot(below(all(0), plus(beyond, team.reach)), team.isRound);
  for (let bits = bitsOf(isNear); bits; bits &= bits - 1)
    holdPolygon(memberOf(at, ctz(bits)), radius);
}

/** `level` is that of the wall's line, from the body's pivot. */
function holdPolygonOff(wall: FlatWall, body: Body, level: f32): void {
  const normalX = all(wall.normalX);
  const normalY = all(wall.normalY);
  for (let at = body.corners; at < body.cornersEnd; at += CORNERS) {
    const corners = cornersAt(at);
    const depth = positive(minus(all(level), dot(normalX, normalY, corners.x, corners.y)));
    const force = times(all(-2), depth);
    const lever = where(below(all(0), depth), cross(corners.x, corners.y, normalX, normalY));
    push(
      body,
      sumsOf(times(force, normalX), times(force, normalY), times(force, lever), square(depth)),
    );
    count(depth, all(-wall.perRadius));
  }
}

function holdInFlatWalls(at: usize, radius: v128): void {
  const team = teamAt(at);
  team.byX = team.byY = team.byAngle = team.wallEnergy = all(0);
  for (let place = flatWalls; place < flatWallsEnd; place += FLAT_WALL) {
    const wall = changetype<FlatWall>(place);
    const level = minus(plus(all(wall.offset), times(all(wall.perRadius), radius)), team.wallBase);
    const beyond = minus(level, dot(all(wall.normalX), all(wall.normalY), team.x, team.y));
    const depth = where(team.isRound, positive(beyond));
    team.byX = minus(team.byX, times(twice(depth), all(wall.normalX)));
    team.byY = minus(team.byY, times(twice(depth), all(wall.normalY)));
    team.wallEnergy = plus(team.wallEnergy, square(depth));
    count(depth, all(-wall.perRadius));
    v128.store(LEVELS, beyond);
    const isNear = v128.andnot(below(all(0), plus(beyond, team.reach)), team.isRound);
    for (let bits = bitsOf(isNear); bits; bits &= bits - 1) {
      holdPolygonOff(wall, memberOf(at, ctz(bits)), load<f32>(LEVELS + 4 * ctz(bits)));
    }
  }
}

/** Sets the team's own gradient to the wall's. A polygon's goes into its force. */
export function holdTeam(at: usize, radius: v128): void {
  if (flatWalls === flatWallsEnd) holdInRoundWall(at, radius);
  else holdInFlatWalls(at, radius);
}

export function wallEnergy(): f32 {
  return sumOf(energies);
}

export function wallByRadius(): f32 {
  return sumOf(byRadius);
}
