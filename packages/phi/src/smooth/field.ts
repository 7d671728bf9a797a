import type { Point } from '@mblp/geometry';

/** The value of a field at a point (u, v), with its first and second derivatives. */
export interface FieldSample {
  value: number;
  du: number;
  dv: number;
  duu: number;
  duv: number;
  dvv: number;
}

/** A function of a point of the plane. It overwrites `out`. */
export type Field = (u: number, v: number, out: FieldSample) => void;

/** An edge of a counter-clockwise polygon, with unit vectors along it and outward. */
export interface Edge {
  from: Point;
  along: Point;
  normal: Point;
  length: number;
}

export function emptySample(): FieldSample {
  return { value: 0, du: 0, dv: 0, duu: 0, duv: 0, dvv: 0 };
}

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1];
}

const knownEdges = new WeakMap<readonly Point[], Edge[]>();

/** Edge k leaves vertex k. */
export function edgesOf(polygon: readonly Point[]): readonly Edge[] {
  let edges = knownEdges.get(polygon);
  if (!edges) {
    edges = polygon.map((from, k): Edge => {
      const to = polygon[(k + 1) % polygon.length];
      const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
      const along: Point = [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
      return { from, along, normal: [along[1], -along[0]], length };
    });
    knownEdges.set(polygon, edges);
  }
  return edges;
}

function setLinear(out: FieldSample, value: number, du: number, dv: number): void {
  out.value = value;
  out.du = du;
  out.dv = dv;
  out.duu = out.duv = out.dvv = 0;
}

/** direction·(u, v) − offset. */
export function linearField([du, dv]: Point, offset: number): Field {
  return (u, v, out) => setLinear(out, du * u + dv * v - offset, du, dv);
}

/** factor·(d² − radius²), where d is the distance from `centre`. */
export function circleField([cu, cv]: Point, radius: number, factor: number): Field {
  return (u, v, out) => {
    out.value = factor * ((u - cu) ** 2 + (v - cv) ** 2 - radius ** 2);
    out.du = 2 * factor * (u - cu);
    out.dv = 2 * factor * (v - cv);
    out.duu = out.dvv = 2 * factor;
    out.duv = 0;
  };
}

/**
 * sign·(d − gap), where d is the distance from a convex polygon, negative inside. Outside, its
 * gradient is continuous, and its Hessian jumps only where the nearest point leaves a corner.
 */
export function polygonField(polygon: readonly Point[], gap: number, sign: 1 | -1): Field {
  const edges = edgesOf(polygon);
  return (u, v, out) => {
    let facing = edges[0];
    let height = -Infinity;
    let corner = polygon[0];
    let cornerSquare = Infinity;
    let heightOverEdge = -Infinity;
    for (const edge of edges) {
      const du = u - edge.from[0];
      const dv = v - edge.from[1];
      const above = du * edge.normal[0] + dv * edge.normal[1];
      const along = du * edge.along[0] + dv * edge.along[1];
      if (along >= 0 && along <= edge.length) heightOverEdge = Math.max(heightOverEdge, above);
      if (above > height) {
        height = above;
        facing = edge;
      }
      if (du * du + dv * dv < cornerSquare) {
        cornerSquare = du * du + dv * dv;
        corner = edge.from;
      }
    }
    // Edges in one line have the same height but for rounding.
    const overAnEdge = heightOverEdge >= height - 1e-13 * (height + facing.length);
    if (overAnEdge || height <= 0 || cornerSquare === 0) {
      setLinear(out, sign * (height - gap), sign * facing.normal[0], sign * facing.normal[1]);
      return;
    }
    const distance = Math.sqrt(cornerSquare);
    const nu = (u - corner[0]) / distance;
    const nv = (v - corner[1]) / distance;
    setLinear(out, sign * (distance - gap), sign * nu, sign * nv);
    out.duu = (sign * nv * nv) / distance;
    out.duv = (-sign * nu * nv) / distance;
    out.dvv = (sign * nu * nu) / distance;
  };
}
