/** Problem 71 of Hock and Schittkowski, in plain JavaScript so that workers and pages can load it. */
export const hs071 = {
  start: [1, 5, 5, 1],
  lower: [1, 1, 1, 1],
  upper: [5, 5, 5, 5],
  constraintLower: [25, 40],
  constraintUpper: [Infinity, 40],
  objective: ([a, b, c, d]) => a * d * (a + b + c) + c,
  gradient: ([a, b, c, d], out) =>
    out.set([d * (2 * a + b + c), a * d, a * d + 1, a * (a + b + c)]),
  constraints: ([a, b, c, d], out) => out.set([a * b * c * d, a * a + b * b + c * c + d * d]),
  jacobian: {
    rows: [0, 0, 0, 0, 1, 1, 1, 1],
    columns: [0, 1, 2, 3, 0, 1, 2, 3],
    values: ([a, b, c, d], out) =>
      out.set([b * c * d, a * c * d, a * b * d, a * b * c, 2 * a, 2 * b, 2 * c, 2 * d]),
  },
  hessian: {
    rows: [0, 1, 1, 2, 2, 2, 3, 3, 3, 3],
    columns: [0, 0, 1, 0, 1, 2, 0, 1, 2, 3],
    values([a, b, c, d], f, [p, q], out) {
      out.set([2 * f * d + 2 * q, f * d + p * c * d, 2 * q, f * d + p * b * d, p * a * d, 2 * q]);
      out.set([f * (2 * a + b + c) + p * b * c, f * a + p * a * c, f * a + p * a * b, 2 * q], 6);
    },
  },
};

export const HS071_OPTIMUM = 17.0140173;
