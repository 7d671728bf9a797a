import type { Arrangement } from '../model/model.js';
import { wallLimitOf } from '../model/wall.js';
import type { Parts } from './parts.js';

/** The places in `Scene.shared`. The tilt is that of the principal axis (tiltX, tiltY, 1). */
export const RADIUS = 0;
export const TILT_X = 1;
export const TILT_Y = 2;
export const SHARED_COUNT = 3;

/** Where the bodies' pivots are now, and the energy's slope in each coordinate. */
export class Scene {
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly cos: Float64Array;
  readonly sin: Float64Array;
  readonly face: Int32Array;
  /** The coordinates that belong to no body. */
  readonly shared = new Float64Array(SHARED_COUNT);
  readonly slopeX: Float64Array;
  readonly slopeY: Float64Array;
  readonly slopeAngle: Float64Array;
  readonly slopeShared = new Float64Array(SHARED_COUNT);
  /** The outlines as they are turned, measured from their pivots. */
  readonly vertexX: Float64Array;
  readonly vertexY: Float64Array;
  readonly normalX: Float64Array;
  readonly normalY: Float64Array;
  /** What follows from the face: the origin's height, and the span as in `Parts`. */
  readonly z: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** An outline may reach wallBase + wallSlope·radius from the axis: exact at `wallRadius`. */
  readonly wallBase: Float64Array;
  readonly wallSlope: Float64Array;
  private wallRadius = NaN;

  constructor(readonly parts: Parts) {
    const perBody = (): Float64Array => new Float64Array(parts.count);
    this.x = perBody();
    this.y = perBody();
    this.cos = perBody();
    this.sin = perBody();
    this.face = new Int32Array(parts.count);
    this.slopeX = perBody();
    this.slopeY = perBody();
    this.slopeAngle = perBody();
    this.vertexX = parts.vertexX.slice();
    this.vertexY = parts.vertexY.slice();
    this.normalX = parts.normalX.slice();
    this.normalY = parts.normalY.slice();
    this.z = perBody();
    this.low = perBody();
    this.high = perBody();
    this.wallBase = perBody();
    this.wallSlope = perBody();
  }

  load({ x, y, angle, face, radius }: Arrangement): void {
    this.parts.pivots.forEach(([pivotX, pivotY], i) => {
      const cos = (this.cos[i] = Math.cos(angle[i]));
      const sin = (this.sin[i] = Math.sin(angle[i]));
      this.x[i] = x[i] + cos * pivotX - sin * pivotY;
      this.y[i] = y[i] + sin * pivotX + cos * pivotY;
      this.turnOutline(i);
    });
    this.face.set(face);
    this.shared.fill(0);
    this.shared[RADIUS] = radius;
    this.refitWall();
  }

  toArrangement(): Arrangement {
    const { cos, sin } = this;
    const { pivots } = this.parts;
    return {
      x: this.x.map((x, i) => x - cos[i] * pivots[i][0] + sin[i] * pivots[i][1]),
      y: this.y.map((y, i) => y - sin[i] * pivots[i][0] - cos[i] * pivots[i][1]),
      angle: sin.map((value, i) => Math.atan2(value, cos[i])),
      face: this.face.slice(),
      radius: this.shared[RADIUS],
    };
  }

  /** Makes the wall limits exact at the present radius. */
  refitWall(): void {
    this.wallRadius = this.shared[RADIUS];
    for (let body = 0; body < this.parts.count; body++) this.mount(body, this.face[body]);
  }

  mount(body: number, face: number): void {
    const { model, firstSeat, low, high } = this.parts;
    this.face[body] = face;
    this.z[body] = model.bodies[body].faces[face].z / model.lengthUnit;
    this.low[body] = low[firstSeat[body] + face];
    this.high[body] = high[firstSeat[body] + face];
    if (body >= model.objectCount) return;
    const { value, slope } = wallLimitOf(model, body, face, this.wallRadius);
    this.wallBase[body] = value - slope * this.wallRadius;
    this.wallSlope[body] = slope;
  }

  /** Call after a change of `cos` and `sin`. */
  turnOutline(body: number): void {
    const { parts, vertexX, vertexY, normalX, normalY } = this;
    const cos = this.cos[body];
    const sin = this.sin[body];
    for (let v = parts.firstVertex[body], end = parts.firstVertex[body + 1]; v < end; v++) {
      const x = parts.vertexX[v];
      const y = parts.vertexY[v];
      vertexX[v] = cos * x - sin * y;
      vertexY[v] = sin * x + cos * y;
      const outX = parts.normalX[v];
      const outY = parts.normalY[v];
      normalX[v] = cos * outX - sin * outY;
      normalY[v] = sin * outX + cos * outY;
    }
  }

  wallLimit(body: number): number {
    return this.wallBase[body] + this.wallSlope[body] * this.shared[RADIUS];
  }

  surfaceOf(body: number): number {
    return this.parts.surface[this.parts.firstSeat[body] + this.face[body]];
  }
}
