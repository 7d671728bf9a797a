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
  // A point has no edge to merge.
  for (let i = a.length > 1 ? 0 : 1, j = b.length > 1 ? 0 : 1; i < a.length || j < b.length;) {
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

/** From (0, 0) to a polygon's boundary; negative inside. */
function distanceFromOrigin(vertices: readonly Point[]): number {
  let squared = Infinity;
  let inside = false;
  let [x, y] = vertices[vertices.length - 1];
  for (const [nextX, nextY] of vertices) {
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
  return distanceFromOrigin(minkowskiDifference(a, b));
}
