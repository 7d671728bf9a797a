import { withinVariableCircle, type Expansion } from '@mblp/phi';
import { wallLimitOf } from '../model/wall.js';
import { keepPointInPolygon, keepWithin, POINTLIKE } from './circles.js';
import type { Piece, Site } from './pieces.js';
import type { Draft } from './draft.js';
import { ofVariable } from './terms.js';

/** The radii that the goal allows. */
export interface RadiusRange {
  least: number;
  greatest: number;
}

type Limit = (radius: number) => Expansion;

/** Below this wall limit, a round body that all but fills the container gets a polygon to move in. */
const SNUG = 1e-5;

/** The part of a piece's outline that can reach the circle of radius `limit` in this program. */
function outermost({ start }: Draft, piece: Piece, limit: number): Piece {
  const cos = Math.cos(start[piece.angle]);
  const sin = Math.sin(start[piece.angle]);
  const outline = piece.outline.filter(([u, v]) => {
    const distance = Math.hypot(
      start[piece.x] + cos * u - sin * v,
      start[piece.y] + sin * u + cos * v,
    );
    return distance + piece.travel >= limit;
  });
  return { ...piece, outline };
}

function keepInMovingWall(
  draft: Draft,
  piece: Piece,
  radius: number,
  lowest: number,
  limit: Limit,
): void {
  const now = limit(draft.start[radius]).value;
  const snug = piece.reach === 0 && now < SNUG;
  const near = outermost(draft, piece, Math.min(now, limit(lowest).value));
  if (snug) keepPointInPolygon(draft, piece, {}, ofVariable(radius, limit));
  else draft.requireAll(withinVariableCircle(near, radius, limit, Math.max(now, SNUG)));
  if (piece.reach > 0 || near.outline.length === 0) return;
  // Each row is scaled for the limit at the start, and the polygon is exact only where it is a point.
  draft.doubts.push((values) => {
    const reached = limit(values[radius]).value;
    return snug ? reached > POINTLIKE : reached < now / 4;
  });
}

/** Keeps the objects inside the container, and returns the variable of its radius. */
export function addWalls(
  { model, at, draft, pieces }: Site,
  range: RadiusRange,
  move: number,
): number {
  const objects = pieces.slice(0, model.objectCount);
  const limitOf =
    (i: number): Limit =>
    (radius) =>
      wallLimitOf(model, i, at.face[i], radius);
  const { least, greatest } = range;
  if (greatest - least <= POINTLIKE) {
    objects.forEach((piece, i) => {
      const { value } = limitOf(i)(greatest);
      const near = outermost(draft, piece, value);
      if (near.outline.length > 0) keepWithin(draft, near, {}, value);
    });
    return draft.constant(greatest);
  }
  const now = Math.min(Math.max(at.radius, least), greatest);
  const leastSlope = objects.reduce((slope, _, i) => Math.min(slope, limitOf(i)(now).slope), 1);
  const radius = draft.limited(now, (1.5 * move) / Math.max(leastSlope, 0.05), least, greatest);
  const lowest = draft.lowerBound(radius);
  objects.forEach((piece, i) => keepInMovingWall(draft, piece, radius, lowest, limitOf(i)));
  return radius;
}
