import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { baysOf, radiusAt, wallDistance, withRadius, type Container } from '../src/index.js';
import { anyPose, anyShape, at, between, cornersOf, leastOf, pointDistance } from './support.js';

const sizes = { radius: between(4, 9), height: between(6, 14) };
const anyContainer: fc.Arbitrary<Container> = fc.oneof(
  fc.record({ shape: fc.constant('cylinder' as const), ...sizes }),
  fc.record({ shape: fc.constant('cone' as const), ...sizes, topRadius: between(1, 11) }),
  fc.record({ shape: fc.constant('paraboloid' as const), ...sizes }),
);

/** The wall's meridian. A straight one runs on past the base and the top. */
function meridian(container: Container, t: number) {
  const { radius, height } = container;
  if (container.shape === 'paraboloid') return [radius * t, height * (1 - t * t)];
  const top = container.shape === 'cone' ? container.topRadius : radius;
  return [radius + (top - radius) * (3 * t - 1), height * (3 * t - 1)];
}

describe('wallDistance', () => {
  it('agrees with a scan of the wall', () => {
    const seen = { inside: 0, outside: 0 };
    const property = fc.property(anyShape, anyPose, anyContainer, (shape, offset, container) => {
      const pose = { ...offset, z: 3.5 + offset.z };
      const turn = (pose.angle * Math.PI) / 180;
      // The wall is nearest in the direction of a corner, or of a round shape's axis.
      const corners =
        shape.shape === 'box' || shape.shape === 'prism' ? cornersOf(shape) : [[0, 0]];
      const gaps = corners.map(([u, v]) => {
        const azimuth = Math.atan2(
          pose.y + u * Math.sin(turn) + v * Math.cos(turn),
          pose.x + u * Math.cos(turn) - v * Math.sin(turn),
        );
        const fromWall = (t: number) => {
          const [r, z] = meridian(container, t);
          return pointDistance(shape, pose, r * Math.cos(azimuth), r * Math.sin(azimuth), z);
        };
        return leastOf(fromWall, 0, 1, 200);
      });
      const ours = wallDistance(shape, pose, container);
      if (ours > 0) expect(ours).toBeCloseTo(Math.min(...gaps), 9);
      else if (shape.shape !== 'torus') expect(Math.min(...gaps)).toBeLessThan(1e-9);
      seen[ours > 0 ? 'inside' : 'outside']++;
    });
    fc.assert(property, { seed: 1, numRuns: 400 });
    expect(Math.min(seen.inside, seen.outside)).toBeGreaterThan(20);
  });

  it('is negative by as much as a solid sticks out', () => {
    const drum: Container = { shape: 'cylinder', radius: 4, height: 3 };
    expect(wallDistance({ shape: 'sphere', radius: 1 }, at(6, 8, 1), drum)).toBeCloseTo(-7, 13);
    const ring = { shape: 'torus', majorRadius: 6, minorRadius: 1 } as const;
    expect(wallDistance(ring, at(0, 0, 1), drum)).toBeCloseTo(-3, 13);
  });

  it('finds both the apex and the flank of a paraboloid nearest to a point on its axis', () => {
    const dome: Container = { shape: 'paraboloid', radius: 2, height: 4 };
    const ball = { shape: 'sphere', radius: 0.125 } as const;
    expect(wallDistance(ball, at(0, 0, 3.75), dome)).toBeCloseTo(0.125, 13);
    expect(wallDistance(ball, at(0, 0, 3.5), dome)).toBeCloseTo(0.375, 13);
    expect(wallDistance(ball, at(0, 0, 1.5), dome)).toBeCloseTo(1.375, 13);
  });
});

describe('containers', () => {
  const cone: Container = { shape: 'cone', radius: 6, topRadius: 3, height: 2 };

  it('have a radius at each height', () => {
    expect(radiusAt({ shape: 'cylinder', radius: 6, height: 2 }, 1)).toBe(6);
    expect(radiusAt(cone, 1)).toBe(4.5);
    expect(radiusAt({ shape: 'paraboloid', radius: 6, height: 4 }, 3)).toBe(3);
  });

  it('keep their proportions and other properties when scaled', () => {
    const scaled = withRadius({ ...cone, mass: 7 }, 12);
    expect(scaled).toEqual({ shape: 'cone', radius: 12, topRadius: 6, height: 2, mass: 7 });
  });

  it('are cut into bays by thin and thick racks', () => {
    expect(baysOf(5)).toEqual([{ floor: 0, ceiling: 5 }]);
    expect(baysOf(9, [2, { z: 5, thickness: 1 }])).toEqual([
      { floor: 0, ceiling: 2 },
      { floor: 2, ceiling: 4.5 },
      { floor: 5.5, ceiling: 9 },
    ]);
  });
});
