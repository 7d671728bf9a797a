import type { Point } from './types.js';

/** The index of a vertex with the least `sign`·y. */
function extremeVertex(vertices: readonly Point[], sign: number): number {
  let best = 0;
  for (let i = 1; i < vertices.length; i++) {
    if (sign * vertices[i][1] < sign * vertices[best][1]) best = i;
  }
  return best;
}

/** The vertices of a − b, found by merging the two lists of edges in order of direction. */
function minkowskiDifference(a: readonly Point[], b: readonly Point[]): Point[] {
  const firstA = extremeVertex(a, 1);
  const firstB = extremeVertex(b, -1);
  const vertices: Point[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const [ax, ay] = a[(firstA + i) % a.length];
    const [bx, by] = b[(firstB + j) % b.length];
    const [nextAx, nextAy] = a[(firstA + i + 1) % a.length];
    const [nextBx, nextBy] = b[(firstB + j + 1) % b.length];
    vertices.push([ax - bx, ay - by]);
    const aTurnsFirst = (nextAx - ax) * (by - nextBy) >= (nextAy - ay) * (bx - nextBx);
    if (j === b.length || (i < a.length && aTurnsFirst)) i++;
    else j++;
  }
  return vertices;
}

/** From a point to a polygon's boundary; negative inside. */
function distanceFromPoint(vertices: readonly Point[], [fromX, fromY]: Point): number {
  let squared = Infinity;
  let inside = false;
  let x = vertices[vertices.length - 1][0] - fromX;
  let y = vertices[vertices.length - 1][1] - fromY;
  for (const vertex of vertices) {
    const nextX = vertex[0] - fromX;
    const nextY = vertex[1] - fromY;
    const dx = nextX - x;
    const dy = nextY - y;
    const along = Math.min(1, Math.max(0, -(x * dx + y * dy) / (dx * dx + dy * dy) || 0));
    squared = Math.min(squared, (x + along * dx) ** 2 + (y + along * dy) ** 2);
    if (y > 0 !== nextY > 0 && x > (y * dx) / dy) inside = !inside;
    x = nextX;
    y = nextY;
  }
  return inside ? -Math.sqrt(squared) : Math.sqrt(squared);
}

/**
 * The distance between two outlines, each a point or a convex counter-clockwise polygon. Where they
 * overlap, minus the shortest move that parts them. Linear in the number of vertices.
 */
export function planarDistance(a: readonly Point[], b: readonly Point[]): number {
  if (a.length === 1 && b.length === 1) return Math.hypot(a[0][0] - b[0][0], a[0][1] - b[0][1]);
  if (a.length === 1) return distanceFromPoint(b, a[0]);
  if (b.length === 1) return distanceFromPoint(a, b[0]);
  return distanceFromPoint(minkowskiDifference(a, b), [0, 0]);
}
