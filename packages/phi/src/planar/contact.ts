import type { Point } from '@mblp/geometry';
import { circleField, dot, edgesOf, linearField } from '../smooth/field.js';
import { FieldAtPoint, verticesAt, type Figure } from '../smooth/frame.js';
import type { SmoothFunction } from '../smooth/smooth-function.js';

/** Two polygons are exactly a gap apart where `equality` is 0 and no inequality is negative. */
export interface Contact {
  equality: SmoothFunction;
  inequalities: SmoothFunction[];
}

interface Candidate {
  /** About how far the polygons are from this contact. */
  miss: number;
  contact(): Contact;
}

function around<T>(items: readonly T[], k: number): T {
  return items[(k + items.length) % items.length];
}

function opposite([u, v]: Point): Point {
  return [-u, -v];
}

/** How far a vertex of `b` lies beyond a point of `a`, in a direction that turns with `a`. */
function beyond(
  a: Figure,
  point: Point,
  direction: Point,
  b: Figure,
  vertex: Point,
  gap = 0,
): SmoothFunction {
  return new FieldAtPoint(linearField(direction, dot(point, direction) + gap), a, vertex, b);
}

/** Vertex k of `b` is its nearest to edge j of `a`, and lies over that edge. */
function edgeContact(a: Figure, j: number, b: Figure, k: number, gap: number): Contact {
  const { from, along, normal } = edgesOf(a.outline)[j];
  const vertex = b.outline[k];
  return {
    equality: beyond(a, from, normal, b, vertex, gap),
    inequalities: [
      beyond(a, from, normal, b, around(b.outline, k - 1), gap),
      beyond(a, from, normal, b, around(b.outline, k + 1), gap),
      beyond(a, from, along, b, vertex),
      beyond(a, around(a.outline, j + 1), opposite(along), b, vertex),
    ],
  };
}

/** Vertex j of `a` is its nearest point to vertex k of `b`. */
function pastCorner(a: Figure, j: number, b: Figure, k: number): SmoothFunction[] {
  const edges = edgesOf(a.outline);
  return [around(edges, j - 1).along, opposite(edges[j].along)].map((direction) =>
    beyond(a, a.outline[j], direction, b, b.outline[k]),
  );
}

function cornerContact(a: Figure, j: number, b: Figure, k: number, gap: number): Contact {
  return {
    equality: new FieldAtPoint(circleField(a.outline[j], gap, 1 / (2 * gap)), a, b.outline[k], b),
    inequalities: [...pastCorner(a, j, b, k), ...pastCorner(b, k, a, j)],
  };
}

function* candidates(
  a: Figure,
  b: Figure,
  gap: number,
  x: ArrayLike<number>,
): Generator<Candidate> {
  const edges = edgesOf(verticesAt(a, x));
  const others = edgesOf(verticesAt(b, x));
  for (const [j, { from, along, normal, length }] of edges.entries()) {
    const offsets = others.map((other): Point => [
      other.from[0] - from[0],
      other.from[1] - from[1],
    ]);
    const lowest = Math.min(...offsets.map((offset) => dot(offset, normal)));
    for (const [k, offset] of offsets.entries()) {
      const position = dot(offset, along);
      const height = dot(offset, normal);
      yield {
        miss: Math.abs(height - gap) + height - lowest + Math.max(0, -position, position - length),
        contact: () => edgeContact(a, j, b, k, gap),
      };
      if (gap === 0) continue;
      const outsideCorners = Math.max(
        0,
        position,
        -dot(offset, around(edges, j - 1).along),
        -dot(offset, others[k].along),
        dot(offset, around(others, k - 1).along),
      );
      yield {
        miss: Math.abs(Math.hypot(...offset) - gap) + outsideCorners,
        contact: () => cornerContact(a, j, b, k, gap),
      };
    }
  }
}

/**
 * Of the ways in which two polygons can be exactly `gap` apart, the nearest to where they are at
 * `x`. A least and a greatest distance that are equal would leave a solver no interior; this does.
 */
export function nearestContact(a: Figure, b: Figure, gap: number, x: ArrayLike<number>): Contact {
  return [...candidates(a, b, gap, x), ...candidates(b, a, gap, x)]
    .reduce((best, next) => (next.miss < best.miss ? next : best))
    .contact();
}
