import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SparseLdl } from '../src/linear/ldl.js';

type Entry = [row: number, column: number, value: number];

function load(size: number, entries: Entry[], firstLast = size, checkpoint = () => {}) {
  const rows = Int32Array.from(entries, ([row]) => row);
  const columns = Int32Array.from(entries, ([, column]) => column);
  const ldl = new SparseLdl(size, { rows, columns }, firstLast, checkpoint);
  entries.forEach(([, , value], k) => (ldl.values[ldl.slots[k]] += value));
  return ldl;
}

/** A dominant diagonal fixes the signs of the eigenvalues: the last `negatives` are negative. */
function dominant(size: number, edges: Entry[], negatives = 0): Entry[] {
  const sign = (i: number) => (i < size - negatives ? 1 : -1);
  return [
    ...Array.from({ length: size }, (_, i): Entry => [i, i, sign(i)]),
    ...edges
      .filter(([i, j]) => i !== j)
      .flatMap(([i, j, value]): Entry[] => [
        [i, j, value],
        [i, i, sign(i) * Math.abs(value)],
        [j, j, sign(j) * Math.abs(value)],
      ]),
  ];
}

function solvingError(ldl: SparseLdl, size: number, entries: Entry[]) {
  const vector = new Float64Array(size);
  for (const [i, j, value] of entries) {
    vector[i] += value * Math.sin(j);
    if (i !== j) vector[j] += value * Math.sin(i);
  }
  ldl.solve(vector);
  return vector.reduce((worst, value, i) => Math.max(worst, Math.abs(value - Math.sin(i))), 0);
}

function grid(side: number): Entry[] {
  return Array.from({ length: side * side }).flatMap((_, i): Entry[] => [
    [i, i % side ? i - 1 : i, -1],
    [i, i >= side ? i - side : i, -1],
  ]);
}

describe('SparseLdl', () => {
  it('solves random systems, from diagonal to dense, and knows their inertia', () => {
    const systems = fc.integer({ min: 1, max: 120 }).chain((size) => {
      const index = fc.nat(size - 1);
      const edge = fc.noBias(fc.tuple(index, index, fc.integer({ min: -9, max: 9 })));
      return fc.tuple(
        fc.constant(size),
        fc.array(edge, { maxLength: 12 * size, size: 'max' }),
        fc.nat(Math.min(size, 4)),
      );
    });
    fc.assert(
      fc.property(systems, ([size, edges, negatives]) => {
        const entries = dominant(size, edges, negatives);
        const ldl = load(size, entries, size - negatives);
        expect(ldl.factor(negatives)).toBe(true);
        expect(solvingError(ldl, size, entries)).toBeLessThan(1e-11);
        expect(load(size, entries).factor(negatives + 1)).toBe(false);
        if (negatives > 0) expect(load(size, entries).factor(negatives - 1)).toBe(false);
      }),
      { seed: 1, numRuns: 120 },
    );
  });

  it('refuses a singular matrix and a NaN', () => {
    expect(
      load(2, [
        [0, 0, 1],
        [1, 0, 2],
        [1, 1, 4],
      ]).factor(0),
    ).toBe(false);
    expect(load(1, [[0, 0, NaN]]).factor(0)).toBe(false);
  });

  it('fills a grid with a dense column far less than its band', () => {
    const side = 80;
    const size = side * side + 1;
    const spokes = Array.from({ length: size }, (_, i): Entry => [size - 1, i, 1]);
    const entries = dominant(size, [...grid(side), ...spokes]);
    const ldl = load(size, entries);
    expect(ldl.values.length).toBeLessThan(side ** 3 / 3);
    expect(ldl.factor(0)).toBe(true);
    expect(solvingError(ldl, size, entries)).toBeLessThan(1e-10);
  });

  it('can be stopped within a factorisation', () => {
    let isStopped = false;
    const ldl = load(6400, dominant(6400, grid(80)), 6400, () => {
      if (isStopped) throw new Error('stop');
    });
    isStopped = true;
    expect(() => ldl.factor(0)).toThrow('stop');
  });
});
