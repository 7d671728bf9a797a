import { distance, halfHeight, wallDistance, withRadius } from '@mblp/geometry';
import { describe, expect, it } from 'vitest';
import { greatestDistancePhi, leastDistancePhi, phiValue, wallPhi } from '../src/index.js';
import { CONTAINERS, KINDS, PAIRS, poseOf, randomShape, seeded, solidAt } from './support.js';

/** Each limit is put this near to the true distance, on either side of it. */
const HAIR = 1e-7;

describe.each(PAIRS)('%s and %s', (first, second) => {
  const between = seeded(7);
  const samples = Array.from({ length: 300 }, () => {
    const a = solidAt(randomShape(first, between), 1, 0);
    const b = solidAt(randomShape(second, between), 1 + between(-1.3, 1.3), 3);
    const spread = between(0.05, 4);
    const [dx, dy] = [between(-spread, spread), between(-spread, spread)];
    const x = [0.3, -0.2, between(0, 7), 0.3 + dx, -0.2 + dy, between(0, 7), 0, 0, 0, 0];
    return { a, b, x, apart: distance(a.shape, poseOf(a, x), b.shape, poseOf(b, x)) };
  });
  const holds = (
    make: typeof leastDistancePhi,
    { a, b, x }: (typeof samples)[0],
    limit: number,
  ) => {
    const phi = make(a, b, limit, 6);
    phi.fitAuxiliaries(x);
    return phiValue(phi, x) >= 0;
  };

  it('changes sign at the exact distance', () => {
    const separate = samples.filter(({ apart }) => apart > HAIR);
    expect(separate.length).toBeGreaterThan(100);
    for (const sample of separate) {
      expect(holds(leastDistancePhi, sample, 0)).toBe(true);
      expect(holds(leastDistancePhi, sample, sample.apart - HAIR)).toBe(true);
      expect(holds(leastDistancePhi, sample, sample.apart + HAIR)).toBe(false);
      expect(holds(greatestDistancePhi, sample, sample.apart - HAIR)).toBe(false);
      expect(holds(greatestDistancePhi, sample, sample.apart + HAIR)).toBe(true);
    }
  });

  it('knows an overlap', () => {
    const overlapping = samples.filter(({ apart }) => apart < -HAIR);
    expect(overlapping.length).toBeGreaterThan(10);
    for (const sample of overlapping) {
      expect(holds(leastDistancePhi, sample, 0)).toBe(false);
      expect(holds(greatestDistancePhi, sample, 0)).toBe(true);
    }
  });

  it('holds for no auxiliary values where the condition fails', () => {
    for (const { a, b, x, apart } of samples.filter(({ apart }) => apart > 0.01)) {
      const tried = x.map((value, k) => (k < 6 ? value : value + between(-0.1, 0.1)));
      expect(phiValue(leastDistancePhi(a, b, apart + 0.01, 6), tried)).toBeLessThan(0);
      expect(phiValue(greatestDistancePhi(a, b, apart - 0.01, 6), tried)).toBeLessThan(0);
    }
  });
});

describe.each(CONTAINERS)('the wall of a $shape of radius $radius', (container) => {
  it.each(KINDS)('changes sign at the exact distance from a %s', (kind) => {
    const between = seeded(11);
    const seen = { inside: 0, outside: 0 };
    for (let k = 0; k < 300; k++) {
      const shape = randomShape(kind, between);
      const solid = solidAt(shape, between(halfHeight(shape), 6 - halfHeight(shape)), 0);
      const x = [
        between(-3, 3),
        between(-3, 3),
        between(0, 7),
        container.radius * between(0.7, 1.3),
      ];
      const scaled = withRadius(container, x[3]);
      const apart = wallDistance(shape, poseOf(solid, x), scaled);
      const signs = (clearance: number) =>
        [wallPhi(solid, scaled, clearance), wallPhi(solid, container, clearance, 3)].map(
          (phi) => phiValue(phi, x) >= 0,
        );
      seen[apart > HAIR ? 'inside' : 'outside']++;
      expect(signs(Math.max(apart + HAIR, 0))).toEqual([false, false]);
      if (apart > HAIR) expect(signs(apart - HAIR)).toEqual([true, true]);
    }
    expect(Math.min(seen.inside, seen.outside)).toBeGreaterThan(10);
  });
});
