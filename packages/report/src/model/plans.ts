import { halfHeight, placedOutline, radiusAt, reachOf, type Point } from '@mblp/geometry';
import { widestRadius, type Assembly, type Body, type Part } from './assembly.js';
import { describeFace } from './wording.js';

/** One face, seen from above. */
export interface Plan {
  title: string;
  /** The name of its layer in a drawing, such as `bay-1-floor`. */
  layer: string;
  z: number;
  /** The wall's radius at the face. */
  wall: number;
  /** The wall's radius at the parts' far ends, where it is another. */
  farWall?: number;
  /** Widest first, so that no part hides a smaller one. */
  parts: Part[];
  keepOuts: Body[];
}

/** The shadow of a body on the horizontal plane. */
export type Footprint = { vertices: Point[] } | { center: Point; radius: number; hole?: number };

export function footprintOf({ shape, at }: Body): Footprint {
  const center: Point = [at.x, at.y];
  if (shape.shape === 'torus') {
    const hole = shape.majorRadius - shape.minorRadius;
    return { center, radius: reachOf(shape), hole: hole > 0 ? hole : undefined };
  }
  const vertices = placedOutline(shape, at);
  return vertices.length > 1 ? { vertices } : { center, radius: reachOf(shape) };
}

function heightsOf({ shape, at }: Body): [number, number] {
  return [at.z - halfHeight(shape), at.z + halfHeight(shape)];
}

function planOf({ container, bays, keepOuts }: Assembly, parts: Part[]): Plan {
  const { bay, mount } = parts[0].at;
  const space = bays[bay - 1];
  const heights = parts.flatMap(heightsOf);
  const bottom = Math.max(space.floor, Math.min(space.ceiling, ...heights));
  const top = Math.min(space.ceiling, Math.max(space.floor, ...heights));
  const z = mount ? space[mount] : bottom;
  const wall = radiusAt(container, z);
  const farWall = radiusAt(container, mount === 'ceiling' ? bottom : top);
  return {
    title: describeFace({ bay, mount }),
    layer: `bay-${bay}-${mount ?? 'given-z'}`,
    z,
    wall,
    farWall: container.shape === 'cylinder' || farWall === wall ? undefined : farWall,
    parts: parts.toSorted((a, b) => reachOf(b.shape) - reachOf(a.shape)),
    keepOuts: keepOuts.filter((keepOut) => {
      const [low, high] = heightsOf(keepOut);
      return low < top && high > bottom;
    }),
  };
}

/** The faces that carry parts, from the base up. A bay's parts with a given z share one plan. */
export function plansOf(assembly: Assembly): Plan[] {
  return assembly.bays.flatMap((_, index) => {
    const inBay = assembly.parts.filter(({ at }) => at.bay === index + 1);
    return ['floor', undefined, 'ceiling']
      .map((mount) => inBay.filter(({ at }) => at.mount === mount))
      .filter((parts) => parts.length > 0)
      .map((parts) => planOf(assembly, parts));
  });
}

/** The radius that drawings cover: it takes in parts that stick out, up to twice the container. */
export function extentOf({ container, parts }: Assembly): number {
  const radius = widestRadius(container);
  const reaches = parts
    .filter(({ offending }) => offending)
    .map(({ shape, at }) => Math.hypot(at.x, at.y) + reachOf(shape));
  return Math.min(2 * radius, Math.max(radius, ...reaches));
}
