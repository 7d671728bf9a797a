import type { Point } from '@mblp/geometry';
import { dot, edgesOf, emptySample, polygonField } from '../smooth/field.js';
import { valueOf, verticesAt, type Figure } from '../smooth/frame.js';

/** How two polygons stand to each other. */
export interface Separation {
  /** Minus the depth where they overlap. */
  distance: number;
  /** The line for `separatedByLine`, which leaves both polygons the same slack. */
  angle: number;
  offset: number;
}

interface Direction {
  distance: number;
  normal: Point;
}

function extreme(polygon: Point[], direction: Point, pick: typeof Math.min): number {
  return pick(...polygon.map((vertex) => dot(vertex, direction)));
}

/** The edge of `a` beyond which `b` lies farthest. */
function bestEdge(a: Point[], b: Point[]): Direction {
  return edgesOf(a)
    .map(({ from, normal }) => ({
      distance: extreme(b, normal, Math.min) - dot(from, normal),
      normal,
    }))
    .reduce((best, edge) => (edge.distance > best.distance ? edge : best));
}

/** The vertex of `b` that is nearest to `a`, with the direction from `a` to it. */
function nearestVertex(a: Point[], b: Point[]): Direction & { vertex: Point } {
  const field = polygonField(a, 0, 1);
  const sample = emptySample();
  return b
    .map((vertex) => {
      field(vertex[0], vertex[1], sample);
      return { distance: sample.value, normal: [sample.du, sample.dv] as Point, vertex };
    })
    .reduce((best, next) => (next.distance < best.distance ? next : best));
}

function reversed({ distance, normal }: Direction): Direction {
  return { distance, normal: [-normal[0], -normal[1]] };
}

/** The direction from `a` to `b` along which they are farthest apart. */
function widestDirection(a: Point[], b: Point[]): Direction {
  const candidates = [bestEdge(a, b), reversed(bestEdge(b, a))];
  if (candidates.some(({ distance }) => distance > 0)) {
    for (const { normal } of [nearestVertex(a, b), reversed(nearestVertex(b, a))]) {
      const distance = extreme(b, normal, Math.min) - extreme(a, normal, Math.max);
      candidates.push({ distance, normal });
    }
  }
  return candidates.reduce((best, next) => (next.distance > best.distance ? next : best));
}

/** For two polygons that are to be `gap` apart. */
export function separationOf(a: Figure, b: Figure, gap: number, x: ArrayLike<number>): Separation {
  const first = verticesAt(a, x);
  const { distance, normal } = widestDirection(first, verticesAt(b, x));
  const reach = extreme(first, normal, Math.max) - dot([valueOf(x, a.x), valueOf(x, a.y)], normal);
  return {
    distance,
    angle: Math.atan2(normal[1], normal[0]),
    offset: reach + (distance - gap) / 2,
  };
}

/** The part of `subject` that lies in `window`. */
function clip(subject: Point[], window: Point[]): Point[] {
  return edgesOf(window).reduce((polygon, { from, normal }) => {
    const heights = polygon.map((vertex) => dot(vertex, normal) - dot(from, normal));
    return polygon.flatMap((vertex, k) => {
      const next = (k + 1) % polygon.length;
      const kept = heights[k] <= 0 ? [vertex] : [];
      if (heights[k] <= 0 === heights[next] <= 0) return kept;
      const share = heights[k] / (heights[k] - heights[next]);
      const between = (axis: 0 | 1): number =>
        vertex[axis] + share * (polygon[next][axis] - vertex[axis]);
      return [...kept, [between(0), between(1)] as Point];
    });
  }, subject);
}

function middleOf(polygon: Point[]): Point {
  const mean = (axis: 0 | 1): number =>
    polygon.reduce((sum, vertex) => sum + vertex[axis], 0) / polygon.length;
  return [mean(0), mean(1)];
}

/** A point of a polygon, moved by at most `depth` towards its middle. */
function sunk([x, y]: Point, polygon: Point[], depth: number): Point {
  const [mx, my] = middleOf(polygon);
  const share = Math.min(1, depth / Math.hypot(mx - x, my - y));
  return [x + share * (mx - x), y + share * (my - y)];
}

/**
 * A point of each polygon: the nearest two, or twice the same where the polygons overlap.
 * If they are less than `gap` apart, they sink into the polygons so that nothing is left tight.
 */
export function nearPointsOf(
  a: Figure,
  b: Figure,
  gap: number,
  x: ArrayLike<number>,
): [Point, Point] {
  const first = verticesAt(a, x);
  const second = verticesAt(b, x);
  const common = clip(first, second);
  if (common.length > 0) return [middleOf(common), middleOf(common)];
  const ofSecond = nearestVertex(first, second);
  const ofFirst = nearestVertex(second, first);
  const nearest = ofFirst.distance < ofSecond.distance ? ofFirst : ofSecond;
  const { vertex, normal, distance } = nearest;
  const foot: Point = [vertex[0] - normal[0] * distance, vertex[1] - normal[1] * distance];
  const [p, q] = nearest === ofFirst ? [vertex, foot] : [foot, vertex];
  const depth = Math.max(gap - distance, 0) / 4;
  return [sunk(p, first, depth), sunk(q, second, depth)];
}
