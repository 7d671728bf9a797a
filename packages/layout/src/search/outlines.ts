import type { Point } from '@mblp/geometry';
import type { Collider } from '../model/index.js';

const ROUNDING = 1e-9;

/** A collider, and the point from which its outline is measured. */
export interface Pivoted {
  collider: Collider;
  pivot: Point;
}

export function middleOf(outline: readonly Point[]): Point {
  const mean = (axis: 0 | 1): number =>
    outline.reduce((sum, vertex) => sum + vertex[axis], 0) / outline.length;
  return [mean(0), mean(1)];
}

/**
 * The direction in which an outline is longest, towards its thinner end, or that of its first edge if it
 * is as long every way. `stretch` is the root of its length over its width.
 */
export function elongationOf(
  outline: readonly Point[],
  pivot: Point,
): { heading: number; stretch: number } {
  if (outline.length === 1) return { heading: 0, stretch: 1 };
  const points = outline.map(([x, y]) => [x - pivot[0], y - pivot[1]]);
  const sum = (term: (x: number, y: number) => number): number =>
    points.reduce((total, [x, y]) => total + term(x, y), 0);
  const [difference, product] = [sum((x, y) => x * x - y * y), sum((x, y) => 2 * x * y)];
  const unevenness = Math.hypot(difference, product) / sum((x, y) => x * x + y * y);
  if (unevenness < ROUNDING) {
    return {
      heading: Math.atan2(points[1][1] - points[0][1], points[1][0] - points[0][0]),
      stretch: 1,
    };
  }
  const axis = Math.atan2(product, difference) / 2;
  const skew = sum((x, y) => (x * Math.cos(axis) + y * Math.sin(axis)) ** 3);
  const stretch = ((1 + unevenness) / (1 - unevenness + ROUNDING)) ** 0.25;
  return { heading: skew < 0 ? axis + Math.PI : axis, stretch };
}

/** Where each of some lists begins when they are laid end to end, and where the last ends. */
export function firstPlaces(counts: number[]): Int32Array {
  const starts = new Int32Array(counts.length + 1);
  counts.forEach((count, i) => (starts[i + 1] = starts[i] + count));
  return starts;
}

/** Whether an angle is a multiple of a right one. */
export function isRight(angle: number): boolean {
  return Math.abs(Math.sin(2 * angle)) < ROUNDING;
}

function halvesOf(outline: readonly Point[]): Point {
  if (outline.length !== 4) return [0, 0];
  const [x, y] = outline[0].map(Math.abs);
  const isCorner = ([u, v]: Point): boolean =>
    Math.hypot(Math.abs(u) - x, Math.abs(v) - y) < ROUNDING * (x + y);
  return outline.every(isCorner) ? [x, y] : [0, 0];
}

/** Convex outlines in flat arrays, each measured from its pivot. */
export class Outlines {
  readonly count: number;
  /** Outline i owns vertices and edges `firstVertex[i]` to `firstVertex[i + 1]`: none if round. */
  readonly firstVertex: Int32Array;
  readonly vertexX: Float64Array;
  readonly vertexY: Float64Array;
  /** The outward normal of the edge that leaves a vertex, and the edge's distance along it. */
  readonly normalX: Float64Array;
  readonly normalY: Float64Array;
  readonly edgeOffset: Float64Array;
  /** The outline lies within `reach` of the pivot, and covers a circle of radius `core`. */
  readonly reach: Float64Array;
  readonly core: Float64Array;
  /** Half the sides of a rectangle about the pivot that is square to the axes. 0 for other outlines. */
  readonly halfX: Float64Array;
  readonly halfY: Float64Array;
  /** The radius of the least hole that the outline fits into. */
  readonly leastHole: Float64Array;

  /** An absent entry is a point. */
  constructor(entries: (Pivoted | undefined)[]) {
    const outlines = entries.map((entry) => {
      if (!entry || entry.collider.outline.length === 1) return [];
      return entry.collider.outline.map(([x, y]): Point => [
        x - entry.pivot[0],
        y - entry.pivot[1],
      ]);
    });
    const edges = outlines.map((outline) =>
      outline.map(([x, y], k) => {
        const [nextX, nextY] = outline[(k + 1) % outline.length];
        const length = Math.hypot(nextX - x, nextY - y);
        const [normalX, normalY] = [(nextY - y) / length, (x - nextX) / length];
        return { x, y, normalX, normalY, offset: normalX * x + normalY * y };
      }),
    );
    const allEdges = edges.flat();
    this.count = entries.length;
    this.firstVertex = firstPlaces(outlines.map((outline) => outline.length));
    this.vertexX = Float64Array.from(allEdges, (edge) => edge.x);
    this.vertexY = Float64Array.from(allEdges, (edge) => edge.y);
    this.normalX = Float64Array.from(allEdges, (edge) => edge.normalX);
    this.normalY = Float64Array.from(allEdges, (edge) => edge.normalY);
    this.edgeOffset = Float64Array.from(allEdges, (edge) => edge.offset);
    this.reach = Float64Array.from(edges, (own) =>
      Math.max(0, ...own.map(({ x, y }) => Math.hypot(x, y))),
    );
    this.core = Float64Array.from(edges, (own, i) => {
      const least = Math.min(this.reach[i], ...own.map((edge) => edge.offset));
      return least >= 0 ? least : -this.reach[i];
    });
    const halves = outlines.map(halvesOf);
    this.halfX = Float64Array.from(halves, ([x]) => x);
    this.halfY = Float64Array.from(halves, ([, y]) => y);
    this.leastHole = Float64Array.from(
      entries,
      (entry) => (1 - ROUNDING) * (entry?.collider.enclosing ?? 0),
    );
  }
}
