import type { Vector } from '@mblp/geometry';
import { NO_INERTIA } from './inertia.js';
import type { Inertia } from './types.js';

export interface PrincipalAxis {
  moment: number;
  /** A unit vector. */
  direction: Vector;
}

/** Jacobi's method converges quadratically: a 3 × 3 matrix needs 5 sweeps at most. */
const SWEEPS = 8;
const PLANES = [
  [0, 1],
  [0, 2],
  [1, 2],
] as const;

/** Of the sum of the moments: closer principal moments are equal but for rounding. */
const EQUAL_MOMENTS = 1e-13;

/** Of the sum of the moments: lets through a thin plate whose figures are cut to six digits. */
const TABLE_ROUNDING = 1e-5;

function turnColumns(matrix: number[][], p: number, q: number, cos: number, sin: number): void {
  for (const row of matrix) {
    [row[p], row[q]] = [cos * row[p] - sin * row[q], sin * row[p] + cos * row[q]];
  }
}

/** The three principal axes, at right angles, from the least moment to the greatest. */
export function principalAxes({ xx, yy, zz, xy, yz, xz }: Inertia): PrincipalAxis[] {
  let tensor = [
    [xx, -xy, -xz],
    [-xy, yy, -yz],
    [-xz, -yz, zz],
  ];
  const axes = [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  const negligible = Number.EPSILON * Math.abs(xx + yy + zz);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const [p, q] of PLANES) {
      if (Math.abs(tensor[p][q]) <= negligible) continue;
      const angle = Math.atan((2 * tensor[p][q]) / (tensor[q][q] - tensor[p][p])) / 2;
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      turnColumns(axes, p, q, cos, sin);
      turnColumns(tensor, p, q, cos, sin);
      tensor = tensor.map((_, i, rows) => rows.map((row) => row[i]));
      turnColumns(tensor, p, q, cos, sin);
    }
  }
  return tensor
    .map((row, k) => ({
      moment: row[k],
      direction: { x: axes[0][k], y: axes[1][k], z: axes[2][k] },
    }))
    .sort((a, b) => a.moment - b.moment);
}

/**
 * Degrees between z and the nearest principal axis. Where two moments are equal, every line in the
 * plane of their axes is principal.
 */
export function axisTilt(inertia: Inertia): number {
  const axes = principalAxes(inertia);
  const rounding = EQUAL_MOMENTS * (inertia.xx + inertia.yy + inertia.zz);
  const tilts = axes.map(({ moment }) => {
    const partOfZ = (equal: boolean): number =>
      Math.hypot(
        ...axes
          .filter((axis) => Math.abs(axis.moment - moment) <= rounding === equal)
          .map((axis) => axis.direction.z),
      );
    return Math.atan2(partOfZ(false), partOfZ(true));
  });
  return (Math.min(...tilts) * 180) / Math.PI;
}

/** Whether a body can have this inertia: no principal moment exceeds the sum of the other two. */
export function isPossibleInertia(inertia: Partial<Inertia>): boolean {
  const [least, middle, greatest] = principalAxes({ ...NO_INERTIA, ...inertia }).map(
    (axis) => axis.moment,
  );
  const sum = least + middle + greatest;
  return sum >= 0 && least + middle - greatest >= -TABLE_ROUNDING * sum;
}
