import {
  halfHeight,
  outlineOf,
  radiusAt,
  type Container,
  type Cylinder,
  type Point,
  type Shape,
  type Spherocylinder,
} from '@mblp/geometry';

/** A piece of a meridian, in (r, z). Arcs run counter-clockwise, with angles in radians. */
export type Stroke =
  { from: Point; to: Point } | { center: Point; radius: number; start: number; end: number };

/** Turned about the z axis. The meridian has the material on its left. */
export interface Revolved {
  meridian: Stroke[];
}

/** Pulled along z to both sides of 0. The outline is convex and counter-clockwise. */
export interface Extruded {
  outline: readonly Point[];
  half: number;
}

/** The exact form from which meshes and CAD solids are both made. */
export type Solid = Revolved | Extruded;

const QUARTER = Math.PI / 2;
const PARABOLA_STEPS = 24;

export function pointOn(stroke: Stroke, fraction: number): Point {
  if ('from' in stroke) {
    const { from, to } = stroke;
    return [from[0] + fraction * (to[0] - from[0]), from[1] + fraction * (to[1] - from[1])];
  }
  const { center, radius, start, end } = stroke;
  const angle = start + fraction * (end - start);
  return [center[0] + radius * Math.cos(angle), center[1] + radius * Math.sin(angle)];
}

function polyline(...points: Point[]): Stroke[] {
  return points
    .slice(1)
    .map((to, k) => ({ from: points[k], to }))
    .filter(({ from, to }) => from[0] !== to[0] || from[1] !== to[1]);
}

function drum({ radius, height }: Cylinder): Stroke[] {
  const half = height / 2;
  return polyline([0, -half], [radius, -half], [radius, half], [0, half]);
}

function capsule({ radius, height, capHeight }: Spherocylinder): Stroke[] {
  const half = height / 2;

  const ball = (radius ** 2 + capHeight ** 2) / (2 * capHeight);
  const centre = half + capHeight - ball;
  const rim = Math.atan2(ball - capHeight, radius);
  return [
    { center: [0, -centre], radius: ball, start: -QUARTER, end: -rim },
    ...polyline([radius, -half], [radius, half]),
    { center: [0, centre], radius: ball, start: rim, end: QUARTER },
  ];
}

export function solidOf(shape: Shape): Solid {
  switch (shape.shape) {
    case 'sphere':
      return {
        meridian: [{ center: [0, 0], radius: shape.radius, start: -QUARTER, end: QUARTER }],
      };
    case 'cylinder':
      return { meridian: drum(shape) };
    case 'spherocylinder':
      return { meridian: capsule(shape) };
    case 'torus': {
      const center: Point = [shape.majorRadius, 0];
      return { meridian: [{ center, radius: shape.minorRadius, start: -Math.PI, end: Math.PI }] };
    }
    case 'box':
    case 'prism':
      return { outline: outlineOf(shape), half: halfHeight(shape) };
  }
}

/** Points of the side wall between two heights. A paraboloid's are evenly spaced in radius. */
function wallProfile(container: Container, bottom: number, top: number): Point[] {
  const [from, to] = [bottom, top].map((z): Point => [radiusAt(container, z), z]);
  if (container.shape !== 'paraboloid') return [from, to];
  const between = Array.from({ length: PARABOLA_STEPS - 1 }, (_, k): Point => {
    const [r] = pointOn({ from, to }, (k + 1) / PARABOLA_STEPS);
    return [r, container.height * (1 - (r / container.radius) ** 2)];
  });
  return [from, ...between, to];
}

/** The side wall between two heights: a surface, open at both ends. */
export function wallOf(container: Container, bottom: number, top: number): Revolved {
  return { meridian: polyline(...wallProfile(container, bottom, top)) };
}

/** A plate that fills the container between two heights; a disc where they are equal. */
export function plateOf(container: Container, bottom: number, top: number): Revolved {
  if (top === bottom) return { meridian: polyline([radiusAt(container, top), top], [0, top]) };
  return { meridian: polyline([0, bottom], ...wallProfile(container, bottom, top), [0, top]) };
}
