import type { Point } from '@mblp/geometry';
import { linearField } from '../smooth/field.js';
import { FieldAtPoint, type Figure } from '../smooth/frame.js';
import { plus, type SmoothFunction } from '../smooth/smooth-function.js';

/** The variables of a line: the angle of its normal, and its distance from a figure's origin. */
export interface Line {
  angle: number;
  offset: number;
}

/**
 * A quasi-phi-function, one function a vertex: all are at least 0 where `a` lies behind the line and
 * `b` at least `gap` before it. The offset is measured from the origin of `a`.
 */
export function separatedByLine(a: Figure, b: Figure, gap: number, line: Line): SmoothFunction[] {
  const withOffset = (f: SmoothFunction, slope: number): SmoothFunction =>
    plus(f, line.offset, (offset) => ({ value: slope * offset, slope, curvature: 0 }));
  const behind = (vertex: Point): SmoothFunction =>
    new FieldAtPoint(linearField([-1, 0], 0), { angle: line.angle }, vertex, { angle: a.angle });
  const before = (vertex: Point): SmoothFunction =>
    new FieldAtPoint(linearField([1, 0], gap), { x: a.x, y: a.y, angle: line.angle }, vertex, b);
  return [
    ...a.outline.map((vertex) => withOffset(behind(vertex), 1)),
    ...b.outline.map((vertex) => withOffset(before(vertex), -1)),
  ];
}
