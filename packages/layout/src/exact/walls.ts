import { withinVariableCircle, type Expansion } from '@mblp/phi';
import { ofVariable } from '@mblp/solvers/internal';
import { hasWallLimit, isPinned, seatIn, wallLimitOf, type Range } from '../model/index.js';
import { addBounds, keepSolidInWall } from './bounds.js';
import { keepPointInPolygon, keepWithin, POINTLIKE } from './circles.js';
import type { Context, Mover, Radius } from './movers.js';
import { widening } from './room.js';
import type { LocalBuilder } from './builder.js';

type Limit = (radius: number) => Expansion;

/** Below this wall limit, a round body that all but fills the container gets a polygon to move in. */
const SNUG = 1e-5;
const STEP = 1e-7;

/** The part of a mover's outline that can reach the circle of radius `limit` in this program. */
function outermost({ start }: LocalBuilder, mover: Mover, limit: number): Mover {
  const cos = Math.cos(start[mover.angle]);
  const sin = Math.sin(start[mover.angle]);
  const outline = mover.outline.filter(([u, v]) => {
    const distance = Math.hypot(
      start[mover.x] + cos * u - sin * v,
      start[mover.y] + sin * u + cos * v,
    );
    return distance + mover.travel >= limit;
  });
  return { ...mover, outline };
}

function keepInMovingWall(
  builder: LocalBuilder,
  mover: Mover,
  radius: number,
  lowest: number,
  limit: Limit,
): void {
  const now = limit(builder.start[radius]).value;
  const snug = mover.reach === 0 && now < SNUG;
  const near = outermost(builder, mover, Math.min(now, limit(lowest).value));
  if (snug) keepPointInPolygon(builder, mover, {}, ofVariable(radius, limit));
  else builder.requireAll(withinVariableCircle(near, radius, limit, Math.max(now, SNUG)));
  if (mover.reach > 0 || near.outline.length === 0) return;
  // Each row is scaled for the limit at the start, and the polygon is exact only where it is a point.
  builder.restrictions.push((values) => {
    const reached = limit(values[radius]).value;
    return snug ? reached > POINTLIKE : reached < now / 4;
  });
}

function limitOf({ model }: Context, solid: Mover, room: number): Limit {
  const seat = { ...solid.seat, collider: solid.collider, z: solid.z };
  return (radius) => wallLimitOf(model, seat, radius, room);
}

/** The radius may change by enough to let each part move by `move`. */
export function addRadius(
  context: Omit<Context, 'movers' | 'radius'>,
  { min: least, max: greatest }: Range,
  move: number,
): Radius {
  const { model, at, builder, room } = context;
  if (greatest - least <= POINTLIKE) return { variable: builder.constant(greatest), move: 0 };
  const now = Math.min(Math.max(at.radius, least), greatest);
  const leastSlope = model.parts.reduce((slope, { index }) => {
    const seat = seatIn(model, at, index);
    const own = hasWallLimit(model, seat) ? wallLimitOf(model, seat, now, room.value).slope : 1;
    return Math.min(slope, own);
  }, 1);
  const most = (1.5 * move) / Math.max(leastSlope, 0.05);
  return { variable: builder.limited(now, most, least, greatest), move: most };
}

function keepOutlineInWall(context: Context, mover: Mover): void {
  const { builder, room, radius } = context;
  const now = builder.start[radius.variable];
  const limit = limitOf(context, mover, room.value);
  const isWidened = room.variable !== undefined && !isPinned(mover.seat.body);
  const fall = isWidened
    ? limit(now).value - limitOf(context, mover, room.value + STEP)(now).value
    : 0;
  builder.shifted(isWidened ? widening(room, room.value, fall / STEP) : [], () => {
    if (radius.move > 0) {
      const lowest = builder.lowerBound(radius.variable);
      return keepInMovingWall(builder, mover, radius.variable, lowest, limit);
    }
    const { value } = limit(now);
    const near = outermost(builder, mover, value);
    if (near.outline.length > 0) keepWithin(builder, near, {}, value);
  });
}

/** Keeps the parts inside the container, and on their faces. */
export function addWalls(context: Context): void {
  const { model, movers } = context;
  for (const mover of movers.slice(0, model.parts.length)) {
    addBounds(context, mover);
    for (const own of model.hasRoundWall ? mover.pieces : []) {
      if (own.piece.isZone) continue;
      if (own.planar && mover.seat.frame.isLevel) keepOutlineInWall(context, own.planar);
      else keepSolidInWall(context, mover, own);
    }
  }
}
