import { describe, expect, it } from 'vitest';
import {
  combination,
  diagonal,
  expectClose,
  lowerTriangle,
  type Matrix,
  matrix,
  product,
  seeded,
  transpose,
} from './matrices.js';
import { call, int, real } from './probe.js';

/** By column, with a row of NaN below that a routine must step over. */
function stored(a: Matrix) {
  const data = real(...transpose(a).flatMap((column) => [...column, NaN]));
  const read = () => matrix(a.length, a[0].length, (i, j) => data[j * (a.length + 1) + i]);
  return { args: [data, int(a.length + 1)], read };
}

/** A column as a vector with a stride of 2. */
function strided(column: Matrix) {
  const { args, read } = stored(transpose(column));
  return { args, read: () => transpose(read()) };
}

describe('vector routines', () => {
  const x = () => strided([[3], [-12], [4]]);
  const y = () => strided([[1], [2], [5]]);

  it('measure a vector', () => {
    expect(call('dasum_', int(3), ...x().args)).toBe(19);
    expect(call('dnrm2_', int(3), ...x().args)).toBe(13);
    expect(call('idamax_', int(3), ...x().args)).toBe(2);
    expect(call('ddot_', int(3), ...x().args, ...y().args)).toBe(-1);
  });

  it.each([1e200, 1e-200])('take a norm at the scale %d', (scale) => {
    expect(call('dnrm2_', int(2), real(3 * scale, 4 * scale), int(1)) / scale).toBeCloseTo(5, 14);
  });

  it.each(['dasum_', 'dnrm2_', 'idamax_'])('give 0 from %s of nothing', (name) => {
    expect(call(name, int(0), real(), int(1))).toBe(0);
  });

  it('add, scale and copy', () => {
    const target = y();
    call('daxpy_', int(3), real(2), ...x().args, ...target.args);
    expect(target.read().flat()).toEqual([7, -22, 13]);
    call('dscal_', int(3), real(-2), ...target.args);
    expect(target.read().flat()).toEqual([-14, 44, -26]);
    call('dcopy_', int(3), ...x().args, ...target.args);
    expect(target.read().flat()).toEqual([3, -12, 4]);
  });
});

describe.each([
  [1, 1, 1],
  [3, 5, 2],
  [20, 7, 11],
])('matrix routines of sizes %i, %i and %i', (m, n, k) => {
  const random = seeded(m);
  const [a, b, c, x, y] = [
    [m, k],
    [k, n],
    [m, n],
    [k, 1],
    [m, 1],
  ].map(([rows, columns]) => matrix(rows, columns, random));
  const [alpha, beta] = [1.5, -0.25];
  const square = matrix(m, m, random);
  const identity = diagonal(Array(m).fill(1));
  const symmetric = combination(1, square, 1, transpose(square));
  const definite = combination(1, product(square, transpose(square)), 1, identity);
  const under = (letter: string, given: Matrix) => (letter === 'T' ? transpose(given) : given);
  const half = (given: Matrix) => stored(lowerTriangle(given, NaN));

  it.each(['N', 'T'])('dgemv %s', (letter) => {
    const [given, out] = [under(letter, a), strided(y)];
    const sizes = [int(given.length), int(given[0].length)];
    call(
      'dgemv_',
      letter,
      ...sizes,
      real(alpha),
      ...stored(given).args,
      ...strided(x).args,
      real(beta),
      ...out.args,
    );
    expectClose(out.read(), combination(alpha, product(a, x), beta, y));
  });

  it('dsymv, which ignores what its output held when beta is 0', () => {
    const out = strided(matrix(m, 1, () => NaN));
    call(
      'dsymv_',
      'L',
      int(m),
      real(alpha),
      ...half(symmetric).args,
      ...strided(y).args,
      real(0),
      ...out.args,
    );
    expectClose(out.read(), combination(alpha, product(symmetric, y), 0, y));
  });

  it.each(['NN', 'NT', 'TN', 'TT'])('dgemm %s', ([first, second]) => {
    const out = stored(c);
    const operands = [...stored(under(first, a)).args, ...stored(under(second, b)).args];
    call(
      'dgemm_',
      first,
      second,
      int(m),
      int(n),
      int(k),
      real(alpha),
      ...operands,
      real(beta),
      ...out.args,
    );
    expectClose(out.read(), combination(alpha, product(a, b), beta, c));
  });

  it.each(['N', 'T'])('dsyrk %s, which leaves the upper triangle alone', (letter) => {
    const out = stored(lowerTriangle(symmetric, 7));
    call(
      'dsyrk_',
      'L',
      letter,
      int(m),
      int(k),
      real(alpha),
      ...stored(under(letter, a)).args,
      real(beta),
      ...out.args,
    );
    expectClose(
      out.read(),
      lowerTriangle(combination(alpha, product(a, transpose(a)), beta, symmetric), 7),
    );
  });

  it.each(['N', 'T'])('dtrsm %s', (letter) => {
    const out = stored(c);
    call(
      'dtrsm_',
      'L',
      'L',
      letter,
      'N',
      int(m),
      int(n),
      real(alpha),
      ...half(definite).args,
      ...out.args,
    );
    expectClose(
      product(under(letter, lowerTriangle(definite)), out.read()),
      combination(alpha, c, 0, c),
    );
  });

  it('dpotrf and dpotrs', () => {
    const [factor, out, info] = [half(definite), stored(c), int(9)];
    call('dpotrf_', 'L', int(m), ...factor.args, info);
    expect(info[0]).toBe(0);
    const l = lowerTriangle(factor.read());
    expectClose(product(l, transpose(l)), definite);
    call('dpotrs_', 'L', int(m), int(n), ...factor.args, ...out.args, info);
    expectClose(product(definite, out.read()), c);
  });

  it('dgetrf and dgetrs', () => {
    const [factors, out, pivots, info] = [stored(square), stored(c), new Int32Array(m), int(9)];
    call('dgetrf_', int(m), int(m), ...factors.args, pivots, info);
    expect(info[0]).toBe(0);
    call('dgetrs_', 'N', int(m), int(n), ...factors.args, pivots, ...out.args, info);
    expectClose(product(square, out.read()), c);
  });

  it('dsyev', () => {
    const [out, values, work, info] = [half(symmetric), new Float64Array(m), real(0), int(9)];
    const dsyev = (size: number) =>
      call('dsyev_', 'V', 'L', int(m), ...out.args, values, work, int(size), info);
    dsyev(-1);
    dsyev(work[0]);
    const vectors = out.read();
    expect(info[0]).toBe(0);
    expect(values).toEqual(values.toSorted());
    expectClose(product(transpose(vectors), vectors), identity);
    expectClose(product(symmetric, vectors), product(vectors, diagonal(values)));
  });
});

it('reports an indefinite matrix from dpotrf and a singular one from dgetrf', () => {
  const [indefinite, singular] = [int(0), int(0)];
  call('dpotrf_', 'L', int(2), real(1, 2, 2, 1), int(2), indefinite);
  call('dgetrf_', int(2), int(2), real(1, 2, 2, 4), int(2), int(0, 0), singular);
  expect([indefinite[0], singular[0]]).toEqual([1, 1]);
});
