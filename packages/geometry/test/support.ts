import fc from 'fast-check';
import type { Point, Pose, Shape } from '../src/index.js';

export const between = (low: number, high: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((k) => low + ((high - low) * k) / 1e6);

const size = between(0.2, 1.5);

/** Points on an ellipse off the origin, in either winding. */
const base = fc
  .tuple(fc.array(between(0, 0.8), { minLength: 3, maxLength: 9 }), size, size, fc.boolean())
  .map(([shifts, a, b, mirrored]) =>
    shifts.map((shift, k): Point => {
      const t = (2 * Math.PI * (k + shift)) / shifts.length;
      return [0.4 + a * Math.cos(t), (mirrored ? -b : b) * Math.sin(t) - 0.3];
    }),
  );

const kind = <K extends string>(name: K) => fc.constant(name);

export const anyTorus = fc.record({
  shape: kind('torus'),
  majorRadius: between(1, 4),
  minorRadius: between(0.1, 0.9),
});

export const anyConvex: fc.Arbitrary<Shape> = fc.oneof(
  fc.record({ shape: kind('sphere'), radius: size }),
  fc.record({ shape: kind('cylinder'), radius: size, height: size }),
  fc.tuple(size, size, between(0.1, 1)).map(([radius, height, share]) => ({
    shape: 'spherocylinder' as const,
    radius,
    height,
    capHeight: share * radius,
  })),
  fc.record({ shape: kind('box'), length: size, width: size, height: size }),
  fc.record({
    shape: kind('prism'),
    sides: fc.integer({ min: 3, max: 9 }),
    radius: size,
    height: size,
  }),
  fc.record({ shape: kind('prism'), vertices: base, height: size }),
);

export const anyShape = fc.oneof(
  { arbitrary: anyConvex, weight: 5 },
  { arbitrary: anyTorus, weight: 1 },
);

export const anyPose: fc.Arbitrary<Pose> = fc.noBias(
  fc.record({
    x: between(-2, 2),
    y: between(-2, 2),
    z: between(-1, 1),
    angle: fc.oneof(between(-400, 400), fc.constantFrom(0, 90, 180)),
  }),
);

export const at = (x: number, y: number, z: number, angle = 0): Pose => ({ x, y, z, angle });

/** The least of a function on an interval, by a scan that closes in on its best point. */
export function leastOf(f: (t: number) => number, low: number, high: number, points = 720) {
  let least = Infinity;
  for (let round = 0; round < 14; round++, points = 16) {
    const step = (high - low) / points;
    const values = Array.from({ length: points + 1 }, (_, k) => f(low + k * step));
    least = Math.min(...values);
    const k = values.indexOf(least);
    [low, high] = [low + Math.max(0, k - 1) * step, low + Math.min(points, k + 1) * step];
  }
  return least;
}

export function cornersOf(shape: Extract<Shape, { shape: 'box' | 'prism' }>): readonly Point[] {
  if ('vertices' in shape) return shape.vertices;
  if (shape.shape === 'box') {
    const [x, y] = [shape.length / 2, shape.width / 2];
    return [
      [x, y],
      [x, -y],
      [-x, -y],
      [-x, y],
    ];
  }
  return Array.from({ length: shape.sides }, (_, k) => [
    shape.radius * Math.cos((2 * Math.PI * k) / shape.sides),
    shape.radius * Math.sin((2 * Math.PI * k) / shape.sides),
  ]);
}

function toPolygon(corners: readonly Point[], x: number, y: number) {
  const edges = corners.map(([ax, ay], k) => {
    const [bx, by] = corners[(k + 1) % corners.length];
    const [ex, ey, px, py] = [bx - ax, by - ay, x - ax, y - ay];
    const t = Math.max(0, Math.min(1, (px * ex + py * ey) / (ex * ex + ey * ey)));
    return { side: Math.sign(ex * py - ey * px), gap: Math.hypot(px - t * ex, py - t * ey) };
  });
  const inside = edges.every(({ side }) => side === edges[0].side);
  return inside ? 0 : Math.min(...edges.map(({ gap }) => gap));
}

/** From a point to a solid, case by case from the shape's definition; at most 0 inside. */
export function pointDistance(shape: Shape, pose: Pose, x: number, y: number, z: number): number {
  const [dx, dy, up] = [x - pose.x, y - pose.y, Math.abs(z - pose.z)];
  const r = Math.hypot(dx, dy);
  if (shape.shape === 'sphere') return Math.hypot(r, up) - shape.radius;
  if (shape.shape === 'torus') return Math.hypot(r - shape.majorRadius, up) - shape.minorRadius;
  const above = Math.max(0, up - shape.height / 2);
  if (shape.shape === 'box' || shape.shape === 'prism') {
    const turn = Math.atan2(dy, dx) - (pose.angle * Math.PI) / 180;
    return Math.hypot(toPolygon(cornersOf(shape), r * Math.cos(turn), r * Math.sin(turn)), above);
  }
  if (shape.shape === 'spherocylinder' && above > 0) {
    const ball = (shape.radius ** 2 + shape.capHeight ** 2) / (2 * shape.capHeight);
    const sunk = ball - shape.capHeight;
    if (r * sunk <= shape.radius * (above + sunk)) return Math.hypot(r, above + sunk) - ball;
  }
  return Math.hypot(Math.max(0, r - shape.radius), above);
}
