import type { Shape } from '@mblp/geometry';
import { describe, expect, it } from 'vitest';
import { greatestGap, leastGap, wallLimit } from '../src/index.js';

const ball = (radius: number): Shape => ({ shape: 'sphere', radius });
const post = (radius: number, height = 1): Shape => ({ shape: 'cylinder', radius, height });
const ring: Shape = { shape: 'torus', majorRadius: 0.7, minorRadius: 0.3 };

describe('gaps', () => {
  it('tucks a ball under a larger one', () => {
    expect(leastGap(ball(4), ball(1), 3, 0)?.outer).toBeCloseTo(2 * Math.sqrt(4 * 1), 14);
  });

  it('lets parts pass that share a height exactly, and still lets them touch', () => {
    const [low, high] = [post(1, 0.1), post(2, 0.2)];
    const dz = 0.3 - 0.2 / 2 - 0.1 / 2;
    expect(leastGap(low, high, dz, 0)).toBeUndefined();
    expect(greatestGap(low, high, dz, 0)?.outer).toBe(3);
    expect(leastGap(low, high, dz - 1e-9, 0)?.outer).toBe(3);
    expect(greatestGap(low, high, dz + 1e-9, 0)).toBeUndefined();
  });

  it('finds the room in a hole, also where a post just fits', () => {
    expect(leastGap(ring, post(0.1), 0, 0.05)?.inner).toBeCloseTo(0.25, 14);
    expect(leastGap(post(0.4), ring, 0, 0)?.inner).toBe(0);
    expect(leastGap(ring, post(0.41), 0, 0)?.inner).toBeLessThan(0);
  });
});

describe('the wall limit in a paraboloid', () => {
  const limit = (shape: Shape, z: number, radius: number, clearance = 0) =>
    wallLimit(shape, z, { shape: 'paraboloid', radius, height: 4 }, clearance);

  it("is set by a cylinder's upper rim", () => {
    expect(limit(post(0.5, 2), 2, 6).value).toBeCloseTo(6 * Math.sqrt(1 - 3 / 4) - 0.5, 14);
  });

  it('admits a ball at the apex only if the apex is as blunt as the ball', () => {
    expect(limit(ball(1), 3, Math.sqrt(8) + 0.01).value).toBeGreaterThanOrEqual(0);
    expect(limit(ball(1), 3, Math.sqrt(8) - 0.01).value).toBeLessThan(0);
  });

  it('is negative and rising for a part whose clearance passes the apex', () => {
    for (const radius of [0.1, 10, 1e6]) {
      const { value, slope } = limit(ball(1), 3, radius, 0.1);
      expect(value).toBeLessThan(0);
      expect(slope).toBeGreaterThan(0);
    }
  });
});
