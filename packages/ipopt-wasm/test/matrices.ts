import { expect } from 'vitest';

export type Matrix = number[][];

/** Uniform in (−1, 1), by Park and Miller's generator. */
export function seeded(seed: number) {
  let state = 1 + seed * 7919;
  return () => (2 * (state = (state * 48271) % 2147483647)) / 2147483647 - 1;
}

export const matrix = (
  rows: number,
  columns: number,
  entry: (i: number, j: number) => number,
): Matrix =>
  Array.from({ length: rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));
export const transpose = (a: Matrix) => matrix(a[0].length, a.length, (i, j) => a[j][i]);
export const product = (a: Matrix, b: Matrix) =>
  matrix(a.length, b[0].length, (i, j) => a[i].reduce((sum, value, k) => sum + value * b[k][j], 0));
export const combination = (alpha: number, a: Matrix, beta: number, b: Matrix) =>
  matrix(a.length, a[0].length, (i, j) => alpha * a[i][j] + beta * b[i][j]);
export const lowerTriangle = (a: Matrix, above = 0) =>
  matrix(a.length, a.length, (i, j) => (i >= j ? a[i][j] : above));
export const diagonal = (values: ArrayLike<number>) =>
  matrix(values.length, values.length, (i, j) => (i === j ? values[i] : 0));

export function expectClose(actual: Matrix, expected: Matrix, tolerance = 1e-11) {
  const errors = combination(1, actual, -1, expected).flat().map(Math.abs);
  expect(errors.reduce((most, error) => Math.max(most, error))).toBeLessThan(tolerance);
}
