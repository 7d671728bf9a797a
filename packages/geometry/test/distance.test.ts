import RAPIER from '@dimforge/rapier3d-compat';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { distance, type Point, type Pose, type Shape } from '../src/index.js';
import { anyConvex, anyPose, anyShape, anyTorus, at } from './support.js';
import { cornersOf, leastOf, pointDistance } from './support.js';

/** Rapier's axis of symmetry is y, so (x, y, z) is its (x, z, −y). */
function rapierShape(shape: Shape): RAPIER.Shape {
  if (shape.shape === 'sphere') return new RAPIER.Ball(shape.radius);
  if (shape.shape === 'cylinder') return new RAPIER.Cylinder(shape.height / 2, shape.radius);
  if (shape.shape === 'torus') throw new Error('Rapier has no torus.');
  const points = shape.shape === 'spherocylinder' ? capPoints(shape) : cornersOf(shape);
  const coordinates = points.flatMap(([x, y, rise = 0]: readonly number[]) =>
    [1, -1].flatMap((sign) => [x, sign * (shape.height / 2 + rise), -y]),
  );
  return new RAPIER.ConvexPolyhedron(Float32Array.from(coordinates));
}

function capPoints({ radius, capHeight }: { radius: number; capHeight: number }) {
  const ball = (radius ** 2 + capHeight ** 2) / (2 * capHeight);
  const rings = Array.from({ length: 11 }, (_, k) => (k / 10) * Math.acos(1 - capHeight / ball));
  return rings.flatMap((t) =>
    Array.from({ length: t ? 40 : 1 }, (_, k) => [
      ball * Math.sin(t) * Math.cos((k * Math.PI) / 20),
      ball * Math.sin(t) * Math.sin((k * Math.PI) / 20),
      capHeight - ball * (1 - Math.cos(t)),
    ]),
  );
}

function rapierDistance(a: Shape, poseA: Pose, b: Shape, poseB: Pose) {
  const frame = ({ x, y, z, angle }: Pose) => {
    const half = (angle * Math.PI) / 360;
    return [
      { x, y: z, z: -y },
      { x: 0, y: Math.sin(half), z: 0, w: Math.cos(half) },
    ] as const;
  };
  return rapierShape(a).contactShape(...frame(poseA), rapierShape(b), ...frame(poseB), 100)!
    .distance;
}

describe('distance', () => {
  beforeAll(() => RAPIER.init());

  it('agrees with Rapier on convex solids, to its single precision and its facets', () => {
    const seen = { apart: 0, overlapping: 0 };
    const property = fc.property(anyConvex, anyPose, anyConvex, anyPose, (a, p, b, q) => {
      const ours = distance(a, p, b, q);
      const faceted = a.shape === 'spherocylinder' || b.shape === 'spherocylinder';
      const error = Math.abs(ours - rapierDistance(a, p, b, q));
      expect(error).toBeLessThan(faceted || ours < 0 ? 2e-2 : 2e-3);
      seen[ours > 0 ? 'apart' : 'overlapping']++;
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
    expect(Math.min(seen.apart, seen.overlapping)).toBeGreaterThan(30);
  });

  it('is exact between a sphere and any solid', () => {
    const property = fc.property(anyShape, anyPose, anyPose, (shape, pose, centre) => {
      const reference = pointDistance(shape, pose, centre.x, centre.y, centre.z);
      const ours = distance({ shape: 'sphere', radius: 0.3 }, centre, shape, pose);
      if (reference > 0) expect(ours).toBeCloseTo(reference - 0.3, 12);
      else expect(ours).toBeLessThanOrEqual(-0.3 + 1e-12);
    });
    fc.assert(property, { seed: 2, numRuns: 2000 });
  });

  it('is exact between a torus and any solid, by a scan of its ring', () => {
    let inHole = 0;
    const property = fc.property(anyTorus, anyPose, anyShape, anyPose, (torus, p, shape, q) => {
      const { majorRadius: ring, minorRadius } = torus;
      const fromRing = (t: number) =>
        pointDistance(shape, q, p.x + ring * Math.cos(t), p.y + ring * Math.sin(t), p.z);
      const reference = leastOf(fromRing, -0.1, 2 * Math.PI + 0.1) - minorRadius;
      const ours = distance(shape, q, torus, p);
      if (reference > 1e-9 - minorRadius) expect(ours).toBeCloseTo(reference, 9);
      else expect(ours).toBeLessThan(0);
      if (ours > 0 && Math.hypot(p.x - q.x, p.y - q.y) < ring) inHole++;
    });
    fc.assert(property, { seed: 3, numRuns: 400 });
    expect(inHole).toBeGreaterThan(20);
  });

  it('does not depend on the order, the unit or a turn of the whole', () => {
    const property = fc.property(anyShape, anyPose, anyShape, anyPose, (a, p, b, q) => {
      const turned = ({ x, y, z, angle }: Pose) => at(100 - y, x, z, angle + 90);
      const inMillimetres = <T>(value: T): T =>
        JSON.parse(JSON.stringify(value), (key, v) =>
          typeof v === 'number' && key !== 'angle' && key !== 'sides' ? 1000 * v : v,
        );
      const gap = distance(a, p, b, q);
      expect(distance(b, turned(q), a, turned(p))).toBeCloseTo(gap, 11);
      expect(distance(...inMillimetres([a, p, b, q] as const)) / 1000).toBeCloseTo(gap, 11);
    });
    fc.assert(property, { seed: 4, numRuns: 1000 });
  });

  const ring: Shape = { shape: 'torus', majorRadius: 5, minorRadius: 1 };
  const cube: Shape = { shape: 'box', length: 2, width: 2, height: 2 };
  const bar: Shape = { shape: 'box', length: 20, width: 1, height: 2 };
  const capsule: Shape = { shape: 'spherocylinder', radius: 1, height: 2, capHeight: 1 };
  const lens: Shape = { shape: 'spherocylinder', radius: 3, height: 2, capHeight: 1 };
  const closedRing: Point[] = [
    [1, 1],
    [0, 1],
    [-1, 1],
    [-1, -1],
    [0, -1],
    [1, -1],
    [1, 1],
  ];

  it.each<[string, Shape, Shape, Pose, number]>([
    ['a cube in a hole', ring, cube, at(0, 0, 0, 17), 4 - Math.SQRT2],
    ['a torus in a hole', ring, { ...ring, majorRadius: 2 }, at(0.5, 0, 0), 0.5],
    ['a torus across a torus', ring, ring, at(3, 0, 2.5), 0.5],
    ['a bar across a ring', ring, bar, at(0, 0, 2.25, 30), 0.25],
    ['cubes face to face', cube, cube, at(2, 0.5, 0), 0],
    ['a corner toward a face', cube, cube, at(3, 0, 0, 45), 2 - Math.SQRT2],
    ['corners in space', cube, cube, at(3, 4, 4), 3],
    ['crossed bars', bar, bar, at(0, 0, 0.5, 90), -1.5],
    ['capsules cap to cap', capsule, capsule, at(3, 0, 6), 3],
    ['shallow caps rim to rim', lens, lens, at(10, 0, 3), Math.sqrt(17)],
    ['shallow caps ball to ball', lens, lens, at(5, 0, 6), 3],
    [
      'a base with idle vertices',
      cube,
      { shape: 'prism', height: 2, vertices: closedRing },
      at(0, 2.5, 0, 180),
      0.5,
    ],
  ])('knows %s', (_, a, b, pose, expected) => {
    expect(distance(a, at(0, 0, 0), b, pose)).toBeCloseTo(expected, 13);
  });
});
