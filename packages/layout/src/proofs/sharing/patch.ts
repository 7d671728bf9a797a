import { sectionArea, type Point } from '@mblp/geometry';
import type { Collider, Seat } from '../../model/index.js';

/** A figure within a part's padded section, in its frame's axes at an angle of 0. */
export interface Patch {
  area: number;
  centroid: Point;
  /** Mean squares about the centroid: of the distance, and of the offset along the longest axis. */
  polar: number;
  major: number;
}

function ring(centroid: Point, inner: number, outer: number): Patch {
  const polar = (outer ** 2 + inner ** 2) / 2;
  return { area: Math.PI * (outer ** 2 - inner ** 2), centroid, polar, major: polar / 2 };
}

function round({ shape }: Collider, centre: Point, dz: number, pad: number): Patch {
  if (shape.shape !== 'torus')
    return ring(centre, 0, Math.sqrt(sectionArea(shape, dz) / Math.PI) + pad);
  const half = Math.sqrt(shape.minorRadius ** 2 - dz ** 2) + pad;
  return ring(centre, Math.max(0, shape.majorRadius - half), shape.majorRadius + half);
}

/** The polygon through the ends of an outline's edges, each edge moved out by `pad`. */
function paddedPolygon(outline: readonly Point[], pad: number): Patch {
  const [ox, oy] = outline[0];
  const corners = outline.flatMap(([ax, ay], k): Point[] => {
    const [bx, by] = outline[(k + 1) % outline.length];
    const scale = pad / Math.hypot(bx - ax, by - ay);
    const [dx, dy] = [scale * (by - ay) - ox, scale * (ax - bx) - oy];
    return [
      [ax + dx, ay + dy],
      [bx + dx, by + dy],
    ];
  });
  let [area, x, y, xx, yy, xy] = [0, 0, 0, 0, 0, 0];
  corners.forEach(([ax, ay], k) => {
    const [bx, by] = corners[(k + 1) % corners.length];
    const triangle = (ax * by - bx * ay) / 2;
    area += triangle;
    x += (triangle * (ax + bx)) / 3;
    y += (triangle * (ay + by)) / 3;
    xx += (triangle * (ax * ax + ax * bx + bx * bx)) / 6;
    yy += (triangle * (ay * ay + ay * by + by * by)) / 6;
    xy += (triangle * (2 * ax * ay + ax * by + bx * ay + 2 * bx * by)) / 12;
  });
  [x, y] = [x / area, y / area];
  [xx, yy, xy] = [xx / area - x * x, yy / area - y * y, xy / area - x * y];
  const major = (xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy);
  return { area, centroid: [x + ox, y + oy], polar: xx + yy, major };
}

/** Cuts parts by planes parallel to their faces. Only pieces that stand square on the face count. */
export class Patches {
  private readonly polygons = new Map<Collider, { pad: number; patch: Patch }>();

  constructor(
    private readonly pads: readonly number[],
    private readonly slack: number,
  ) {}

  /** Of the piece with the largest section at `level` along the frame's normal, if any is cut. */
  of(seat: Seat, level: number): Patch | undefined {
    const pad = this.pads[seat.body.index];
    let largest: Patch | undefined;
    for (const { upright, isZone } of seat.stance.pieces) {
      if (isZone || !upright) continue;
      const { collider, x, y } = upright;
      const dz = level - seat.z - upright.z;
      if (Math.abs(dz) >= collider.half - this.slack) continue;
      const patch =
        collider.outline.length > 1
          ? this.polygon(collider, pad)
          : round(collider, [x, y], dz, pad);
      if (patch.area > (largest?.area ?? 0)) largest = patch;
    }
    return largest;
  }

  private polygon(collider: Collider, pad: number): Patch {
    const known = this.polygons.get(collider);
    if (known?.pad === pad) return known.patch;
    const patch = paddedPolygon(collider.outline, pad);
    this.polygons.set(collider, { pad, patch });
    return patch;
  }
}
