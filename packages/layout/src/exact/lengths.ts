import type { SmoothFunction } from '@mblp/phi';
import { constant, linear, product, quadratic } from '@mblp/solvers/internal';
import type { LocalBuilder } from './builder.js';
import type { Affine } from './movers.js';

/** The variables of a point in the plane. */
interface PointVariables {
  x: number;
  y: number;
}

/** factor × the distance between two points, one of them `rise` above the other. */
export function distanceTerm(
  p: PointVariables,
  q: PointVariables,
  rise: number,
  factor: number,
): SmoothFunction {
  const signs = [1, 1, -1, -1];
  const offset = [0, 0];
  return {
    variables: [p.x, p.y, q.x, q.y],
    evaluate(at, gradient, hessian) {
      // Where the points meet, any direction is as good as another.
      offset[0] = at[p.x] - at[q.x] || (rise ? 0 : 1e-12);
      offset[1] = at[p.y] - at[q.y];
      const length = Math.sqrt(offset[0] ** 2 + offset[1] ** 2 + rise * rise);
      for (let i = 0, entry = 0; gradient && i < 4; i++) {
        gradient[i] = (factor * signs[i] * offset[i % 2]) / length;
        for (let j = 0; hessian && j <= i; j++) {
          const bend = Number(i % 2 === j % 2) - (offset[i % 2] * offset[j % 2]) / length ** 2;
          hessian[entry++] = (factor * signs[i] * signs[j] * bend) / Math.max(length, 1e-6);
        }
      }
      return factor * length;
    },
  };
}

/** factor × the distance between two points that cannot meet, given by their three coordinates. */
export function distanceInSpaceTerm(p: Affine[], q: Affine[], factor: number): SmoothFunction {
  const variables = [...new Set([...p, ...q].flatMap(({ terms }) => terms.map(([own]) => own)))];
  const slopeOf = ({ terms }: Affine, variable: number): number =>
    terms.find(([own]) => own === variable)?.[1] ?? 0;
  const columns = variables.map((own) =>
    p.map((along, k) => slopeOf(along, own) - slopeOf(q[k], own)),
  );
  const dot = (a: number[], b: number[]): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
  const offset = [0, 0, 0];
  return {
    variables,
    evaluate(at, gradient, hessian) {
      for (let k = 0; k < 3; k++) {
        offset[k] = p[k].constant - q[k].constant;
        for (let i = 0; i < variables.length; i++) offset[k] += columns[i][k] * at[variables[i]];
      }
      const length = Math.sqrt(dot(offset, offset)) || 1e-12;
      for (let i = 0, entry = 0; gradient && i < variables.length; i++) {
        const along = dot(columns[i], offset) / length;
        gradient[i] = factor * along;
        for (let j = 0; hessian && j <= i; j++) {
          const bend = dot(columns[i], columns[j]) - (along * dot(columns[j], offset)) / length;
          hessian[entry++] = (factor * bend) / Math.max(length, 1e-6);
        }
      }
      return factor * length;
    },
  };
}

/**
 * A variable that is at least the distance between two points. It has no kink where they meet, as
 * the distance has: p − q = r·(u, v), with r ≥ 0 and u² + v² ≤ 1.
 */
export function atLeastDistance(
  builder: LocalBuilder,
  p: PointVariables,
  q: PointVariables,
): number {
  const offsets = (['x', 'y'] as const).map(
    (axis) => builder.start[p[axis]] - builder.start[q[axis]],
  );
  const length = Math.hypot(...offsets);
  const r = builder.variable(length, 0);
  const squares = (['x', 'y'] as const).map((axis, k) => {
    const u = builder.variable(length && offsets[k] / length, -2, 2);
    builder.define([linear(p[axis], 1), linear(q[axis], -1), product(-1, r, u)]);
    return quadratic(u, 0, -0.5);
  });
  builder.requireSum([constant(0.5), ...squares]);
  return r;
}
