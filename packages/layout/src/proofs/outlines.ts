import { farthest, planarDistance, type Point } from '@mblp/geometry';

/** A point of a body, as its outline sees it. */
export interface Anchor {
  /** How far inside the outline it lies; negative outside. */
  depth: number;
  nearestVertex: number;
}

export function anchorAt(outline: readonly Point[], [x, y]: Point): Anchor {
  const squares = outline.map(([u, v]) => (u - x) ** 2 + (v - y) ** 2);
  return {
    depth: -planarDistance([[x, y]], outline),
    nearestVertex: Math.sqrt(Math.min(...squares)),
  };
}

/**
 * With the anchor ρ from the axis, some vertex is at least √(ρ² + 2·ρ·depth + nearestVertex²) from
 * it. This is exact for a point, a box and a regular polygon about their centres.
 */
export function limitNeeded({ depth, nearestVertex }: Anchor, rho: number): number {
  return Math.sqrt(Math.max(0, rho * (rho + 2 * depth) + nearestVertex ** 2));
}

/** The inverse of `limitNeeded`: how far from the axis the anchor can be. */
export function anchorReach({ depth, nearestVertex }: Anchor, limit: number): number {
  return Math.sqrt(Math.max(0, limit ** 2 - nearestVertex ** 2 + depth ** 2)) - depth;
}

/** Enough for Frank and Wolfe's method to end on all but nearly round polygons. */
const MOST_EXCHANGES = 200;

/**
 * The radius of the least circle around an outline, from below. Any weights on the vertices bound
 * it by their standard deviation, and shifting weight to the farthest vertex raises that.
 */
export function enclosingRadius(outline: readonly Point[]): number {
  const weights = new Map<Point, number>([[outline[0], 1]]);
  let [x, y] = outline[0];
  let variance = 0;
  const square = ([u, v]: Point): number => (u - x) ** 2 + (v - y) ** 2;
  for (let step = 0; step < MOST_EXCHANGES; step++) {
    const to = outline.reduce((a, b) => (square(b) > square(a) ? b : a));
    const from = [...weights.keys()].reduce((a, b) => (square(b) < square(a) ? b : a));
    const gain = square(to) - square(from);
    if (gain <= 1e-14 * variance) break;
    const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
    const held = weights.get(from) ?? 0;
    const shift = Math.min(held, gain / (2 * (dx * dx + dy * dy)));
    if (shift < held) weights.set(from, held - shift);
    else weights.delete(from);
    weights.set(to, (weights.get(to) ?? 0) + shift);
    variance += shift * (gain - shift * (dx * dx + dy * dy));
    x += shift * dx;
    y += shift * dy;
  }
  return Math.sqrt(variance);
}

/**
 * The greatest signed distance from the axis to a polygon whose vertices are within `limit` of it.
 * Seen from the polygon, the axis is then `limit` from two vertices, or from one along an edge's
 * normal. Takes cubic time.
 */
export function polygonStandoff(outline: readonly Point[], limit: number): number {
  const candidates = outline.flatMap(([ax, ay], i) =>
    outline.flatMap(([bx, by], j): Point[] => {
      if (i === j) return [];
      const length = Math.hypot(bx - ax, by - ay);
      const [nx, ny] = [(by - ay) / length, (ax - bx) / length];
      const rise = Math.sqrt(Math.max(0, limit ** 2 - length ** 2 / 4));
      const corner: Point = [(ax + bx) / 2 + rise * nx, (ay + by) / 2 + rise * ny];
      if (j !== (i + 1) % outline.length) return [corner];
      return [corner, ...outline.map(([x, y]): Point => [x + limit * nx, y + limit * ny])];
    }),
  );
  const possible = candidates.filter((axis) => farthest(outline, axis) <= limit * (1 + 1e-10));
  if (possible.length === 0) return limit;
  return Math.max(...possible.map((axis) => planarDistance([axis], outline)));
}
