import type { Vector } from '@mblp/geometry';
import type { Inertia } from './types.js';

/**
 * Weights of the moments that change as an upright body moves in the plane: ∫x dm, ∫y dm, ∫x² dm,
 * ∫y² dm, ∫xy dm, ∫yz dm and ∫xz dm. They add over bodies, and give the centre of mass and inertia.
 */
export type MomentWeights = Partial<Record<'x' | 'y' | 'xx' | 'yy' | 'xy' | 'yz' | 'xz', number>>;

/**
 * A function of a body's x, y and angle in radians. It overwrites the start of each buffer that is
 * given: the gradient in that order, and the Hessian's lower triangle by rows.
 */
export type PoseFunction = (
  x: number,
  y: number,
  angle: number,
  gradient?: Float64Array,
  hessian?: Float64Array,
) => number;

/**
 * The weighted sum of a body's moments about the fixed origin, with exact derivatives.
 * `centroid` has x and y in the body's own axes, and z above the fixed origin.
 * `second` holds its `secondMoments` about the centroid, in its own axes.
 */
export function weightedMoments(
  { mass, centroid, second }: { mass: number; centroid: Vector; second: Inertia },
  { x: wx = 0, y: wy = 0, xx = 0, yy = 0, xy = 0, yz = 0, xz = 0 }: MomentWeights,
): PoseFunction {
  // A point mass at the centroid c gives linear·c + ½ cᵀHc.
  const linearX = mass * (wx + xz * centroid.z);
  const linearY = mass * (wy + yz * centroid.z);
  const [hxx, hxy, hyy] = [2 * mass * xx, mass * xy, 2 * mass * yy];
  // The moments about the centroid give a mean, and waves in the angle and in twice the angle.
  const mean = ((xx + yy) * (second.xx + second.yy)) / 2;
  const uneven = (second.xx - second.yy) / 2;
  const cos1 = xz * second.xz + yz * second.yz;
  const sin1 = yz * second.xz - xz * second.yz;
  const cos2 = (xx - yy) * uneven + xy * second.xy;
  const sin2 = xy * uneven - (xx - yy) * second.xy;

  return (x, y, angle, gradient, hessian) => {
    const cos = Math.cos(angle);
    const sin = Math.sin(angle);
    const cosTwice = cos * cos - sin * sin;
    const sinTwice = 2 * cos * sin;
    const armX = cos * centroid.x - sin * centroid.y;
    const armY = sin * centroid.x + cos * centroid.y;
    const cx = x + armX;
    const cy = y + armY;
    const gx = linearX + hxx * cx + hxy * cy;
    const gy = linearY + hxy * cx + hyy * cy;
    const once = cos1 * cos + sin1 * sin;
    const twice = cos2 * cosTwice + sin2 * sinTwice;
    if (gradient) {
      gradient[0] = gx;
      gradient[1] = gy;
      gradient[2] =
        gy * armX - gx * armY + sin1 * cos - cos1 * sin + 2 * (sin2 * cosTwice - cos2 * sinTwice);
    }
    if (hessian) {
      hessian[0] = hxx;
      hessian[1] = hxy;
      hessian[2] = hyy;
      hessian[3] = hxy * armX - hxx * armY;
      hessian[4] = hyy * armX - hxy * armY;
      hessian[5] = hessian[4] * armX - hessian[3] * armY - gx * armX - gy * armY - once - 4 * twice;
    }
    return ((linearX + gx) * cx + (linearY + gy) * cy) / 2 + mean + once + twice;
  };
}
