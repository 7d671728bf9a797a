import { expect } from 'vitest';

/** The volume that triangles enclose, negative if they face inwards, and the box around them. */
export function measureMesh(points: number[][], indices: ArrayLike<number>) {
  let volume = 0;
  for (let k = 0; k < indices.length; k += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => points[indices[k + corner]]);
    for (const [i, j, l] of [
      [0, 1, 2],
      [1, 2, 0],
      [2, 0, 1],
    ]) {
      volume += (a[i] * (b[j] * c[l] - b[l] * c[j])) / 6;
    }
  }
  const extreme = (pick: (a: number, b: number) => number) =>
    [0, 1, 2].map((axis) => points.map((point) => point[axis]).reduce((a, b) => pick(a, b)));
  return { volume, min: extreme(Math.min), max: extreme(Math.max) };
}

type Measures = ReturnType<typeof measureMesh>;

/** `volume` is a relative tolerance, `length` an absolute one. */
export function expectSameSolid(
  actual: Measures,
  expected: Measures,
  within: { volume: number; length: number },
) {
  expect(Math.abs(actual.volume / expected.volume - 1)).toBeLessThan(within.volume);
  for (const corner of ['min', 'max'] as const) {
    actual[corner].forEach((value, axis) =>
      expect(Math.abs(value - expected[corner][axis])).toBeLessThan(within.length),
    );
  }
}
