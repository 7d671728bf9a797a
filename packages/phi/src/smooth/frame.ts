import type { Point } from '@mblp/geometry';
import { emptySample, type Field } from './field.js';
import type { SmoothFunction } from './smooth-function.js';

/**
 * Axes that move in the plane. Each member is the index of a variable; an absent one stands for the
 * constant 0. The angle is in radians, counter-clockwise.
 */
export interface Frame {
  x?: number;
  y?: number;
  angle?: number;
}

/** An outline in a frame: a counter-clockwise convex polygon, or [[0, 0]] for a round shape. */
export interface Figure extends Frame {
  outline: readonly Point[];
}

export const ORIGIN: Point = [0, 0];

export function isRound({ outline }: Figure): boolean {
  return outline.length === 1;
}

/** The frame without its turn. */
export function axisOf({ x, y }: Frame): Frame {
  return { x, y };
}

export function valueOf(x: ArrayLike<number>, variable: number | undefined): number {
  return variable === undefined ? 0 : x[variable];
}

/** The figure's vertices in the fixed axes. */
export function verticesAt(figure: Figure, x: ArrayLike<number>): Point[] {
  const cos = Math.cos(valueOf(x, figure.angle));
  const sin = Math.sin(valueOf(x, figure.angle));
  return figure.outline.map(([u, v]) => [
    valueOf(x, figure.x) + cos * u - sin * v,
    valueOf(x, figure.y) + sin * u + cos * v,
  ]);
}

/** The six motions, in order: x, y and angle of the field's frame, then of the point's. */
const FIELD_TURN = 2;
const POINT_TURN = 5;

/** The point's velocity relative to the field under each motion, in the fixed axes. */
const velocityX = Float64Array.of(-1, 0, 0, 1, 0, 0);
const velocityY = Float64Array.of(0, -1, 0, 0, 1, 0);
const sample = emptySample();

/** A field that moves with one frame, read at a point that moves with another. */
export class FieldAtPoint implements SmoothFunction {
  readonly variables: number[] = [];
  private readonly motions: number[] = [];

  constructor(
    private readonly field: Field,
    private readonly fieldFrame: Frame,
    private readonly point: Point,
    private readonly pointFrame: Frame,
  ) {
    const pointTurn = point[0] === 0 && point[1] === 0 ? undefined : pointFrame.angle;
    const { x, y, angle } = fieldFrame;
    [x, y, angle, pointFrame.x, pointFrame.y, pointTurn].forEach((variable, motion) => {
      if (variable === undefined) return;
      this.variables.push(variable);
      this.motions.push(motion);
    });
  }

  evaluate(x: ArrayLike<number>, gradient?: Float64Array, hessian?: Float64Array): number {
    const { fieldFrame, pointFrame, point, motions } = this;
    let armX = point[0];
    let armY = point[1];
    if (motions[motions.length - 1] === POINT_TURN) {
      const turn = valueOf(x, pointFrame.angle);
      const cos = Math.cos(turn);
      const sin = Math.sin(turn);
      armX = cos * point[0] - sin * point[1];
      armY = sin * point[0] + cos * point[1];
    }
    const dx = valueOf(x, pointFrame.x) + armX - valueOf(x, fieldFrame.x);
    const dy = valueOf(x, pointFrame.y) + armY - valueOf(x, fieldFrame.y);
    const cos = fieldFrame.angle === undefined ? 1 : Math.cos(x[fieldFrame.angle]);
    const sin = fieldFrame.angle === undefined ? 0 : Math.sin(x[fieldFrame.angle]);
    this.field(cos * dx + sin * dy, cos * dy - sin * dx, sample);
    if (!gradient && !hessian) return sample.value;

    velocityX[FIELD_TURN] = dy;
    velocityY[FIELD_TURN] = -dx;
    velocityX[POINT_TURN] = -armY;
    velocityY[POINT_TURN] = armX;
    const gx = cos * sample.du - sin * sample.dv;
    const gy = sin * sample.du + cos * sample.dv;
    for (let i = 0; gradient && i < motions.length; i++) {
      gradient[i] = gx * velocityX[motions[i]] + gy * velocityY[motions[i]];
    }
    if (!hessian) return sample.value;

    const { duu, duv, dvv } = sample;
    const hxx = cos * cos * duu - 2 * cos * sin * duv + sin * sin * dvv;
    const hxy = cos * sin * (duu - dvv) + (cos * cos - sin * sin) * duv;
    const hyy = duu + dvv - hxx;
    for (let i = 0, entry = 0; i < motions.length; i++) {
      const p = motions[i];
      const bendX = hxx * velocityX[p] + hxy * velocityY[p];
      const bendY = hxy * velocityX[p] + hyy * velocityY[p];
      for (let j = 0; j <= i; j++, entry++) {
        const q = motions[j];
        hessian[entry] = bendX * velocityX[q] + bendY * velocityY[q];
        // Turning the field turns every velocity clockwise; turning the point pulls it inward.
        if (p === FIELD_TURN || q === FIELD_TURN) {
          const other = p + q - FIELD_TURN;
          hessian[entry] += gx * velocityY[other] - gy * velocityX[other];
        } else if (q === POINT_TURN) {
          hessian[entry] -= gx * armX + gy * armY;
        }
      }
    }
    return sample.value;
  }
}
