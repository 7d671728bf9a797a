import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { halfHeight, isConvex, outlineOf, profileSupport } from '../src/index.js';
import { reachOf, sectionArea, volumeOf, type Point } from '../src/index.js';
import { anyShape, at, between, leastOf, pointDistance } from './support.js';

const ORIGIN = at(0, 0, 0);

/** Pairs up coordinates. */
const polygon = (...xy: number[]) =>
  Array.from({ length: xy.length / 2 }, (_, k): Point => [xy[2 * k], xy[2 * k + 1]]);

describe('measures', () => {
  it('give the extent that distant points see', () => {
    const property = fc.property(anyShape, between(0, Math.PI / 2), (shape, t) => {
      const far = 1e7;
      const extent = (x: number, y: number, z: number) =>
        far - pointDistance(shape, ORIGIN, far * x, far * y, far * z);
      const [nr, nz] = [Math.cos(t), Math.sin(t)];
      const outline = Math.max(...outlineOf(shape).map(([x]) => x));
      expect(halfHeight(shape)).toBeCloseTo(extent(0, 0, 1), 5);
      expect(profileSupport(shape, nr, -nz) + nr * outline).toBeCloseTo(extent(nr, 0, nz), 5);
      const reach = -leastOf((u) => -extent(Math.cos(u), Math.sin(u), 0), -0.1, 6.4);
      expect(reachOf(shape)).toBeCloseTo(reach, 4);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it('give the section that a grid of points finds', () => {
    const property = fc.property(anyShape, between(-0.8, 0.8), (shape, share) => {
      const [dz, cell] = [share * halfHeight(shape), reachOf(shape) / 100];
      let area = 0;
      for (let i = -99.5; i < 100; i++) {
        for (let j = -99.5; j < 100; j++) {
          if (pointDistance(shape, ORIGIN, i * cell, j * cell, dz) <= 0) area += cell ** 2;
        }
      }
      expect(Math.abs(sectionArea(shape, dz) - area)).toBeLessThan(0.02 * reachOf(shape) ** 2);
      expect(sectionArea(shape, 1.001 * halfHeight(shape))).toBe(0);
    });
    fc.assert(property, { seed: 2, numRuns: 30 });
  });

  it('give the volume that the sections add up to', () => {
    const property = fc.property(anyShape, (shape) => {
      const step = halfHeight(shape) / 2000;
      let volume = 0;
      for (let k = -1999.5; k < 2000; k++) volume += step * sectionArea(shape, k * step);
      expect(volumeOf(shape) / volume).toBeCloseTo(1, 4);
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });
});

describe('outlineOf', () => {
  it('turns a clockwise base around and drops its closing vertex', () => {
    const vertices = polygon(0, 0, 0, 1, 1, 0, 0, 0);
    expect(outlineOf({ shape: 'prism', height: 1, vertices })).toEqual(polygon(1, 0, 0, 1, 0, 0));
  });
});

describe('isConvex', () => {
  it.each([
    ['a triangle', polygon(0, 0, 1, 0, 0, 1), true],
    ['a clockwise square', polygon(0, 0, 0, 1, 1, 1, 1, 0), true],
    ['a vertex on an edge', polygon(0, 0, 0.1, 0.3, 0.3, 0.9, -1, 1), true],
    ['a closed ring', polygon(0, 0, 1, 0, 0, 1, 0, 0), true],
    ['a dart', polygon(0, 0, 2, 1, 0, 2, 1, 1), false],
    ['a bow tie', polygon(0, 0, 2, 2, 2, 0, 0, 1), false],
    ['a pentagram', polygon(0, 10, 6, -8, -9, 3, 9, 3, -6, -8), false],
    ['a line', polygon(0, 0, 1, 1, 2, 2), false],
    ['a spike', polygon(0, 0, 2, 0, 1, 0, 1, 1), false],
    ['one point', polygon(1, 1, 1, 1, 1, 1), false],
    ['nothing', [], false],
  ])('judges %s', (_, vertices, expected) => {
    expect(isConvex(vertices)).toBe(expected);
  });
});
