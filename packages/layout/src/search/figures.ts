import type { Outlines } from './outlines.js';
import { RADIUS } from './simd/desk.js';

/** The places in `shared`. Each limit on the tilt has two: its principal axis (a, b, 1). */
export { RADIUS };
export const ROOM = RADIUS + 1;
export const FIRST_TILT = ROOM + 1;

/** Where some outlines' pivots are in their planes, and the energy's gradient in each coordinate. */
export class Figures<Flat extends Outlines = Outlines> {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly cos: Float64Array;
  readonly sin: Float64Array;
  readonly gradientX: Float64Array;
  readonly gradientY: Float64Array;
  readonly gradientAngle: Float64Array;
  /** The outlines as they are turned, measured from their pivots. */
  readonly vertexX: Float64Array;
  readonly vertexY: Float64Array;
  readonly normalX: Float64Array;
  readonly normalY: Float64Array;
  /** An outline may reach wallBase + wallSlope·radius from the axis, or wallBase beyond a flat wall. */
  readonly wallBase: Float64Array;
  readonly wallSlope: Float64Array;

  /** `shared` holds the coordinates that belong to no body. */
  constructor(
    readonly flat: Flat,
    readonly shared: Float64Array,
    readonly gradientShared: Float64Array = shared.slice(),
  ) {
    const each = (): Float64Array => new Float64Array(flat.count);
    this.x = each();
    this.y = each();
    this.cos = each();
    this.sin = each();
    this.gradientX = each();
    this.gradientY = each();
    this.gradientAngle = each();
    this.vertexX = flat.vertexX.slice();
    this.vertexY = flat.vertexY.slice();
    this.normalX = flat.normalX.slice();
    this.normalY = flat.normalY.slice();
    this.wallBase = each();
    this.wallSlope = each();
  }

  /** Call after a change of `cos` and `sin`. */
  turnOutline(body: number): void {
    const { flat, vertexX, vertexY, normalX, normalY } = this;
    const cos = this.cos[body];
    const sin = this.sin[body];
    for (let v = flat.firstVertex[body], end = flat.firstVertex[body + 1]; v < end; v++) {
      const x = flat.vertexX[v];
      const y = flat.vertexY[v];
      vertexX[v] = cos * x - sin * y;
      vertexY[v] = sin * x + cos * y;
      const outX = flat.normalX[v];
      const outY = flat.normalY[v];
      normalX[v] = cos * outX - sin * outY;
      normalY[v] = sin * outX + cos * outY;
    }
  }

  wallLimit(figure: number): number {
    return this.wallBase[figure] + this.wallSlope[figure] * this.shared[RADIUS];
  }
}
