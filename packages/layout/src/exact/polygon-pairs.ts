import type { Point } from '@mblp/geometry';
import { nearPointsOf, nearestContact, pointNear, separatedByLine, separationOf } from '@mblp/phi';
import { keepPointWithin } from './circles.js';
import type { Draft } from './draft.js';
import type { Piece } from './pieces.js';
import { coincide, type Gaps } from './round-pairs.js';

/** How far, in radians, the line between two polygons may turn beyond what they do. */
const LINE_TURN = 0.25;

/** The vertices that can be foremost in some direction within `window` of `direction`. */
function foremost({ start }: Draft, piece: Piece, direction: number, window: number): Piece {
  const { outline } = piece;
  const own = direction - start[piece.angle];
  const [nx, ny] = [Math.cos(own), Math.sin(own)];
  const heights = outline.map(([x, y]) => x * nx + y * ny);
  const top = Math.max(...heights);
  const facesWindow = (from: Point, to: Point): boolean => {
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    return dy * nx - dx * ny >= Math.cos(window) * Math.hypot(dx, dy);
  };
  const kept = outline.filter(
    (vertex, k) =>
      heights[k] === top ||
      facesWindow(outline[(k + outline.length - 1) % outline.length], vertex) ||
      facesWindow(vertex, outline[(k + 1) % outline.length]),
  );
  return { ...piece, outline: kept };
}

function keepApart(draft: Draft, a: Piece, b: Piece, gap: number): void {
  const { distance, angle, offset } = separationOf(a, b, gap, draft.start);
  if (distance - gap > a.travel + b.travel) return;
  const turn = LINE_TURN + Math.min(a.turn, b.turn);
  const line = { angle: draft.limited(angle, turn), offset: draft.variable(offset) };
  const behind = foremost(draft, a, angle, turn + a.turn);
  const before = foremost(draft, b, angle + Math.PI, turn + b.turn);
  draft.requireAll(separatedByLine(behind, before, gap, line));
}

/** A point of each polygon stays in it, and the two stay within `gap` of each other. */
function keepNear(draft: Draft, a: Piece, b: Piece, gap: number): void {
  const [p, q] = nearPointsOf(a, b, gap, draft.start).map(([x, y], k) => {
    const piece = [a, b][k];
    // Bounds that can never bind keep a solver's wild steps in check.
    const room = 2 * (piece.reach + piece.travel);
    const point = {
      x: draft.variable(x, x - room, x + room),
      y: draft.variable(y, y - room, y + room),
    };
    draft.requireAll(pointNear(point, piece, 0));
    return point;
  });
  keepPointWithin(draft, p, q, gap);
}

export function addPolygonPair(draft: Draft, a: Piece, b: Piece, { least, greatest }: Gaps): void {
  const exact = least && greatest && coincide(least.outer, greatest.outer);
  const play = exact ? draft.play() : 0;
  if (least && play === undefined) {
    const { equality, inequalities } = nearestContact(a, b, least.outer, draft.start);
    draft.require(equality, 0, 0);
    draft.requireAll(inequalities);
    return;
  }
  if (least) keepApart(draft, a, b, least.outer);
  if (greatest) keepNear(draft, a, b, greatest.outer + (play ?? 0));
}
