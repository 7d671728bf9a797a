import { describe, expect, it } from 'vitest';
import {
  greatestDistancePhi,
  leastDistancePhi,
  pointAwayFrom,
  wallPhi,
  type SmoothFunction,
} from '../src/index.js';
import {
  CONTAINERS,
  derivativeError,
  KINDS,
  PAIRS,
  randomShape,
  seeded,
  solidAt,
} from './support.js';

const TOLERANCE = 1e-6;

it.each(PAIRS)('has the derivatives of finite differences for a %s and a %s', (first, second) => {
  const between = seeded(3);
  const errors = Array.from({ length: 12 }, (_, k) => {
    const a = solidAt(randomShape(first, between), 0, 0);
    const b = solidAt(randomShape(second, between), between(-0.1, 0.1), 3);
    const x = Array.from({ length: 10 }, () => between(-2, 2));
    return [leastDistancePhi, greatestDistancePhi]
      .flatMap((make) => make(a, b, k % 2 ? 0.2 : 0, 6).branches.flat())
      .map((f) => derivativeError(f, x));
  }).flat();
  expect(errors.length).toBeGreaterThan(20);
  expect(Math.max(...errors)).toBeLessThan(TOLERANCE);
});

it.each(CONTAINERS)('has them in the radius too, for the wall of a $shape', (container) => {
  const between = seeded(5);
  for (const kind of KINDS) {
    for (let k = 0; k < 20; k++) {
      const solid = solidAt(randomShape(kind, between), between(1, 5.5), 0);
      const x = [between(-2, 2), between(-2, 2), between(0, 7), between(0.5, 8)];
      for (const f of wallPhi(solid, container, between(0, 0.3), 3).branches[0]) {
        expect(derivativeError(f, x)).toBeLessThan(TOLERANCE);
      }
    }
  }
});

describe('the checker of derivatives', () => {
  const right = pointAwayFrom({ x: 0, y: 1 }, { outline: [[0, 0]], x: 2, y: 3 }, 1);
  const x = [0.3, 0.1, 1.5, -0.7];
  const spoilt = (buffer: 0 | 1): SmoothFunction => ({
    variables: right.variables,
    evaluate(at, ...buffers) {
      const value = right.evaluate(at, ...buffers);
      buffers[buffer]![1] += 1e-4;
      return value;
    },
  });

  it('fails a wrong gradient', () => {
    expect(derivativeError(spoilt(0), x)).toBeGreaterThan(TOLERANCE);
  });

  it('fails a wrong Hessian', () => {
    expect(derivativeError(spoilt(1), x)).toBeGreaterThan(TOLERANCE);
  });

  it('fails a function that reads a variable which it does not list', () => {
    const secretive: SmoothFunction = {
      variables: right.variables,
      evaluate: (at, ...buffers) => right.evaluate(at, ...buffers) + at[4],
    };
    expect(derivativeError(secretive, [...x, 1])).toBeGreaterThan(TOLERANCE);
  });
});
