import { withinCircle, type Frame, type SmoothFunction } from '@mblp/phi';
import type { Draft } from './draft.js';
import type { Piece } from './pieces.js';
import { linear } from './terms.js';

/** A circle this small is its centre: d² ≤ radius² has no usable gradient there. */
export const POINTLIKE = 1e-9;

/** Keeps the origin of one frame within `radius` of another's. */
export function keepPointWithin(draft: Draft, point: Frame, centre: Frame, radius: number): void {
  if (radius > POINTLIKE) {
    draft.requireAll(withinCircle({ ...point, outline: [[0, 0]] }, centre, radius));
    return;
  }
  const signed = (variable: number | undefined, sign: number): SmoothFunction[] =>
    variable === undefined ? [] : [linear(variable, sign)];
  for (const axis of ['x', 'y'] as const) {
    draft.requireSum([...signed(point[axis], 1), ...signed(centre[axis], -1)], 0, 0);
  }
}

/** Keeps every vertex of a piece within `radius` of a frame's origin. */
export function keepWithin(draft: Draft, piece: Piece, centre: Frame, radius: number): void {
  if (piece.reach > 0) draft.requireAll(withinCircle(piece, centre, Math.max(radius, 0)));
  else keepPointWithin(draft, piece, centre, radius);
}
