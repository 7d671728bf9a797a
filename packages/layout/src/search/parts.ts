import { baysOf, halfHeight, type Point } from '@mblp/geometry';
import { leastCircleRadius } from '../model/least-circle.js';
import type { Body, Model } from '../model/model.js';
import { TUNING } from './tuning.js';

const ROUNDING = 1e-9;

/** The point that a body turns about, in its own axes: mid-outline, unless it is pinned. */
function pivotOf({ outline, x, y }: Body): Point {
  if (x !== undefined || y !== undefined) return [0, 0];
  const mean = (axis: 0 | 1): number =>
    outline.reduce((sum, vertex) => sum + vertex[axis], 0) / outline.length;
  return [mean(0), mean(1)];
}

/** The direction in which an outline is longest. */
function headingOf(outline: Point[]): number {
  let [difference, product] = [0, 0];
  for (const [x, y] of outline) {
    difference += x * x - y * y;
    product += 2 * x * y;
  }
  return Math.atan2(product, difference) / 2;
}

function startsOf(counts: number[]): Int32Array {
  const starts = new Int32Array(counts.length + 1);
  counts.forEach((count, i) => (starts[i + 1] = starts[i] + count));
  return starts;
}

/** What never changes about a model's bodies, in flat arrays and measured from their pivots. */
export class Parts {
  readonly count: number;
  readonly pivots: Point[];
  /** Body i owns vertices and edges `firstVertex[i]` to `firstVertex[i + 1]`: none if round. */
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
  /** The radius of the least hole that the outline fits into. */
  readonly leastHole: Float64Array;
  /** Bodies whose circles of this radius are apart keep the clearance. */
  readonly extent: Float64Array;
  readonly size: Float64Array;
  readonly heading: Float64Array;
  /** 1 where the search may change the coordinate, else 0. */
  readonly freeX: Uint8Array;
  readonly freeY: Uint8Array;
  readonly turns: Uint8Array;
  readonly hasRule: Uint8Array;
  /** A seat is a body on one of its faces: `firstSeat[body] + face`. */
  readonly firstSeat: Int32Array;
  /** Seats can touch only if their spans from `low` to `high` overlap. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** Seats on one floor or ceiling share this number. */
  readonly surface: Int32Array;
  /** The root mean square of the objects' sizes. */
  readonly typicalSize: number;
  readonly skin: number;

  constructor(readonly model: Model) {
    const { bodies, objectCount, problem, lengthUnit } = model;
    const margin = (problem.clearance ?? 0) / 2;
    this.count = bodies.length;
    this.pivots = bodies.map(pivotOf);
    const outlines = bodies.map(({ outline }, i) => {
      const [pivotX, pivotY] = this.pivots[i];
      return outline.length === 1 ? [] : outline.map(([x, y]): Point => [x - pivotX, y - pivotY]);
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
    this.firstVertex = startsOf(outlines.map((outline) => outline.length));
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
    this.leastHole = Float64Array.from(
      bodies,
      ({ outline }) => (1 - ROUNDING) * leastCircleRadius(outline),
    );
    this.extent = Float64Array.from(
      bodies,
      (body, i) => (this.reach[i] || body.extent) + margin / lengthUnit,
    );
    this.size = Float64Array.from(bodies, (body) => body.size + margin / lengthUnit);
    this.heading = Float64Array.from(outlines, headingOf);
    this.freeX = Uint8Array.from(bodies, (body) => Number(body.x === undefined));
    this.freeY = Uint8Array.from(bodies, (body) => Number(body.y === undefined));
    this.turns = Uint8Array.from(bodies, (body) => Number(body.angles === undefined));
    this.hasRule = new Uint8Array(this.count);
    for (const { a, b } of model.rules) this.hasRule[a] = this.hasRule[b] = 1;

    const bays = baysOf(problem.container.height, problem.racks ?? []);
    const seats = bodies.flatMap(({ shape, faces }) => {
      const half = halfHeight(shape);
      return faces.map(({ bay, mount, z }) => ({
        low: Math.max(z - half - margin, bays[bay - 1]?.floor ?? -Infinity),
        high: Math.min(z + half + margin, bays[bay - 1]?.ceiling ?? Infinity),
        surface: 3 * bay + (mount === 'floor' ? 0 : mount === 'ceiling' ? 1 : 2),
      }));
    });
    this.firstSeat = startsOf(bodies.map((body) => body.faces.length));
    this.low = Float64Array.from(seats, (seat) => seat.low);
    this.high = Float64Array.from(seats, (seat) => seat.high);
    this.surface = Int32Array.from(seats, (seat) => seat.surface);

    const squares = this.size.subarray(0, objectCount).reduce((sum, size) => sum + size ** 2, 0);
    this.typicalSize = Math.sqrt(squares / objectCount);
    this.skin = TUNING.skin * this.typicalSize;
  }
}
