import type { MassTerms } from '../../model/model.js';
import type { Scene } from '../scene.js';

/** The places of ∫x dm … ∫yz dm in an array of moments. */
export const X = 0;
export const Y = 1;
export const Z = 2;
export const XX = 3;
export const YY = 4;
export const ZZ = 5;
export const XY = 6;
export const XZ = 7;
export const YZ = 8;
export const MOMENT_COUNT = 9;

function flatten({ centroid, second }: MassTerms): number[] {
  const { xx, yy, zz, xy, xz, yz } = second;
  return [centroid.x, centroid.y, centroid.z, xx, yy, zz, xy, xz, yz];
}

/** Sums the bodies' moments about the origin, and carries slopes in the sums back to the bodies. */
export class Moments {
  /** The container's moments. */
  readonly hull: Float64Array;
  private readonly mass: Float64Array;
  /** Each body's centroid from its pivot and its central moments: unturned, and as last summed. */
  private readonly own: Float64Array;
  private readonly turned: Float64Array;
  /** 1 where turning the body changes a moment that is summed. */
  private readonly uneven: Uint8Array;

  constructor(
    private readonly scene: Scene,
    private readonly withSecond: boolean,
  ) {
    const { model, pivots } = scene.parts;
    const rows = model.bodies.map(flatten);
    rows.forEach((row, i) => {
      row[X] -= pivots[i][0];
      row[Y] -= pivots[i][1];
    });
    this.mass = Float64Array.from(model.bodies, (body) => body.mass);
    this.own = Float64Array.from(rows.flat());
    this.turned = this.own.slice();
    this.uneven = Uint8Array.from(rows, (row) => {
      const second = withSecond ? [row[XX] - row[YY], row[XY], row[XZ], row[YZ]] : [];
      return Number(Math.hypot(row[X], row[Y], ...second) > 1e-15);
    });
    const { x, y, z } = model.hull.centroid;
    const point = [x, y, z, x * x, y * y, z * z, x * y, x * z, y * z];
    this.hull = Float64Array.from(
      flatten(model.hull),
      (central, k) => model.hull.mass * point[k] + (k < XX ? 0 : central),
    );
  }

  add(bodies: Int32Array, count: number, sums: Float64Array): void {
    const { mass, turned, uneven, scene, withSecond } = this;
    for (let k = 0; k < count; k++) {
      const body = bodies[k];
      const row = MOMENT_COUNT * body;
      if (uneven[body]) this.turn(body);
      const m = mass[body];
      const x = scene.x[body] + turned[row + X];
      const y = scene.y[body] + turned[row + Y];
      const z = scene.z[body] + turned[row + Z];
      sums[X] += m * x;
      sums[Y] += m * y;
      sums[Z] += m * z;
      if (!withSecond) continue;
      sums[XX] += m * x * x + turned[row + XX];
      sums[YY] += m * y * y + turned[row + YY];
      sums[ZZ] += m * z * z + turned[row + ZZ];
      sums[XY] += m * x * y + turned[row + XY];
      sums[XZ] += m * x * z + turned[row + XZ];
      sums[YZ] += m * y * z + turned[row + YZ];
    }
  }

  /** The chain rule, for bodies that have not moved since `add`. */
  spread(bodies: Int32Array, count: number, slopes: Float64Array): void {
    const { mass, turned, uneven, scene } = this;
    const byX = slopes[X];
    const byY = slopes[Y];
    const byXX = slopes[XX];
    const byYY = slopes[YY];
    const byXY = slopes[XY];
    const byXZ = slopes[XZ];
    const byYZ = slopes[YZ];
    for (let k = 0; k < count; k++) {
      const body = bodies[k];
      const row = MOMENT_COUNT * body;
      const x = scene.x[body] + turned[row + X];
      const y = scene.y[body] + turned[row + Y];
      const z = scene.z[body] + turned[row + Z];
      const alongX = mass[body] * (byX + 2 * byXX * x + byXY * y + byXZ * z);
      const alongY = mass[body] * (byY + 2 * byYY * y + byXY * x + byYZ * z);
      scene.slopeX[body] += alongX;
      scene.slopeY[body] += alongY;
      if (!uneven[body]) continue;
      scene.slopeAngle[body] +=
        turned[row + X] * alongY -
        turned[row + Y] * alongX +
        2 * (byYY - byXX) * turned[row + XY] +
        byXY * (turned[row + XX] - turned[row + YY]) +
        byYZ * turned[row + XZ] -
        byXZ * turned[row + YZ];
    }
  }

  private turn(body: number): void {
    const { own, turned } = this;
    const row = MOMENT_COUNT * body;
    const cos = this.scene.cos[body];
    const sin = this.scene.sin[body];
    turned[row + X] = cos * own[row + X] - sin * own[row + Y];
    turned[row + Y] = sin * own[row + X] + cos * own[row + Y];
    if (!this.withSecond) return;
    const difference = own[row + XX] - own[row + YY];
    const exchange = sin * (sin * difference + 2 * cos * own[row + XY]);
    turned[row + XX] = own[row + XX] - exchange;
    turned[row + YY] = own[row + YY] + exchange;
    turned[row + XY] = sin * cos * difference + (cos * cos - sin * sin) * own[row + XY];
    turned[row + XZ] = cos * own[row + XZ] - sin * own[row + YZ];
    turned[row + YZ] = sin * own[row + XZ] + cos * own[row + YZ];
  }
}
