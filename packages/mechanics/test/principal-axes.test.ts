import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { axisTilt, isPossibleInertia, principalAxes, type Inertia } from '../src/index.js';

/** The axes of a frame that is spun about z, tilted about y and swung about z, in degrees. */
function frame(spin: number, tilt: number, swing: number) {
  const turn = (v: number[], i: number, j: number, degrees: number) => {
    const [c, s] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
    return v.with(i, c * v[i] - s * v[j]).with(j, s * v[i] + c * v[j]);
  };
  return [0, 1, 2].map((k) =>
    turn(turn(turn([0, 0, 0].with(k, 1), 0, 1, spin), 2, 0, tilt), 0, 1, swing),
  );
}

function tensor(moments: number[], axes: number[][]): Inertia {
  const entry = (i: number, j: number) =>
    moments.reduce((sum, moment, k) => sum + moment * axes[k][i] * axes[k][j], 0);
  const [xx, yy, zz] = [0, 1, 2].map((k) => entry(k, k));
  return { xx, yy, zz, xy: -entry(0, 1), yz: -entry(1, 2), xz: -entry(0, 2) };
}

const degrees = fc.integer({ min: -180, max: 180 });

describe('principalAxes', () => {
  it('recovers the moments and axes that a tensor was built from, in any unit', () => {
    const scale = fc.constantFrom(1e-12, 1, 1e12);
    const property = fc.property(degrees, degrees, degrees, scale, (spin, tilt, swing, unit) => {
      const [moments, axes] = [[3, 4, 6].map((m) => m * unit), frame(spin, tilt, swing)];
      principalAxes(tensor(moments, axes)).forEach(({ moment, direction: { x, y, z } }, k) => {
        expect(moment / moments[k]).toBeCloseTo(1, 13);
        expect(Math.abs(x * axes[k][0] + y * axes[k][1] + z * axes[k][2])).toBeCloseTo(1, 13);
      });
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe('axisTilt', () => {
  it.each([0, 1e-7, 1, 30])('measures a tilt of %s°', (tilt) => {
    expect(axisTilt(tensor([3, 6, 4], frame(20, tilt, 70)))).toBeCloseTo(tilt, 11);
  });

  it('takes the nearest axis', () => {
    expect(axisTilt(tensor([3, 4, 6], frame(0, 80, 70)))).toBeCloseTo(10, 11);
  });

  it('counts every line between the axes of equal moments', () => {
    expect(axisTilt(tensor([5, 5, 1], frame(40, 75, 10)))).toBeCloseTo(15, 11);
    expect(axisTilt(tensor([5, 5, 5], frame(40, 50, 10)))).toBe(0);
    expect(axisTilt(tensor([0, 0, 0], frame(0, 0, 0)))).toBe(0);
  });
});

describe('isPossibleInertia', () => {
  it.each([
    ['a solid', tensor([3, 4, 6], frame(10, 20, 30)), true],
    ['a thin plate', tensor([3, 4, 7], frame(10, 20, 30)), true],
    ['a plate given to six digits', { xx: 0.333333, yy: 0.333333, zz: 0.666667 }, true],
    ['a point', {}, true],
    ['a moment above the sum of the others', { xx: 1, yy: 1, zz: 2.01 }, false],
    ['too large a product', { xx: 2, yy: 2, zz: 2, xy: 1.1 }, false],
    ['negative moments', { xx: -1, yy: -1, zz: -1 }, false],
  ])('judges %s', (_, inertia, expected) => {
    expect(isPossibleInertia(inertia)).toBe(expected);
  });
});
