import { wallClearanceOf, wallLimitOf, type Arrangement, type Seat } from '../model/index.js';
import { Figures, FIRST_TILT, RADIUS, ROOM } from './figures.js';
import type { FlatModel } from './flat-model.js';

/** The bodies as they are now: each one's seat, and where its pivot is in that seat's frame. */
export class Scene extends Figures<FlatModel> {
  readonly seat: Int32Array;
  /** What follows from the seat, as in `Seat` and `FlatModel`. */
  readonly frame: Int32Array;
  readonly lie: Int32Array;
  readonly pivotX: Float64Array;
  readonly pivotY: Float64Array;
  readonly z: Float64Array;
  readonly zSlope: Float64Array;
  readonly low: Float64Array;
  readonly high: Float64Array;
  /** 1 where the search may change the coordinate, else 0. */
  readonly freeX: Uint8Array;
  readonly freeY: Uint8Array;
  /** Each frame's `axes`, one after another. */
  readonly axes: Float64Array;
  /** The radius at which the wall limits are exact. */
  wallRadius = NaN;
  private readonly seatZ: Float64Array;

  constructor(flat: FlatModel) {
    const tilts = flat.model.limits.filter(({ form }) => form.kind === 'tilt').length;
    super(flat, new Float64Array(FIRST_TILT + 2 * tilts));
    const perBody = (): Float64Array => new Float64Array(flat.count);
    this.seat = new Int32Array(flat.count);
    this.frame = new Int32Array(flat.count);
    this.lie = new Int32Array(flat.count);
    this.pivotX = perBody();
    this.pivotY = perBody();
    this.z = perBody();
    this.seatZ = perBody();
    this.zSlope = perBody();
    this.low = perBody();
    this.high = perBody();
    this.freeX = new Uint8Array(flat.count);
    this.freeY = new Uint8Array(flat.count);
    this.axes = Float64Array.from(flat.model.frames.flatMap(({ axes }) => axes));
  }

  load({ x, y, angle, seat, radius, room = 0 }: Arrangement): void {
    const { pivotX, pivotY } = this;
    this.seat.set(seat);
    this.shared.fill(0);
    this.shared[RADIUS] = radius;
    this.shared[ROOM] = room;
    this.refitWall();
    for (let i = 0; i < seat.length; i++) {
      const cos = (this.cos[i] = Math.cos(angle[i]));
      const sin = (this.sin[i] = Math.sin(angle[i]));
      this.x[i] = x[i] + cos * pivotX[i] - sin * pivotY[i];
      this.y[i] = y[i] + sin * pivotX[i] + cos * pivotY[i];
      this.turnOutline(i);
    }
  }

  toArrangement(): Arrangement {
    const { cos, sin } = this;
    return {
      x: this.x.map((_, i) => this.originX(i)),
      y: this.y.map((_, i) => this.originY(i)),
      angle: sin.map((value, i) => Math.atan2(value, cos[i])),
      seat: this.seat.slice(),
      radius: this.shared[RADIUS],
      room: this.shared[ROOM],
    };
  }

  /** Makes the wall limits exact at the present radius. */
  refitWall(): void {
    this.wallRadius = this.shared[RADIUS];
    for (let body = 0; body < this.flat.count; body++) this.mount(body, this.seat[body]);
  }

  mount(body: number, seat: number): void {
    const { flat, wallRadius } = this;
    const index = flat.firstSeat[body] + seat;
    const own = flat.seats[index];
    const { pivot } = flat.lies[(this.lie[body] = flat.lie[index])];
    this.seat[body] = seat;
    this.frame[body] = own.frame.index;
    this.pivotX[body] = pivot[0];
    this.pivotY[body] = pivot[1];
    this.freeX[body] = Number(own.x === undefined);
    this.freeY[body] = Number(own.y === undefined);
    this.seatZ[body] = own.z;
    this.zSlope[body] = own.zSlope;
    this.z[body] = own.z + own.zSlope * this.shared[RADIUS];
    this.low[body] = flat.low[index] + own.zSlope * wallRadius;
    this.high[body] = flat.high[index] + own.zSlope * wallRadius;
    if (own.body.isObstacle || !flat.model.isPlanar) return;
    if (!flat.model.hasRoundWall) {
      this.wallBase[body] = -own.collider.side - wallClearanceOf(flat.model, own.body);
      return;
    }
    const { value, slope } = wallLimitOf(flat.model, own, wallRadius);
    this.wallBase[body] = value - slope * wallRadius;
    this.wallSlope[body] = slope;
  }

  /** Call after a change of the radius: parts on a wall go along with it. */
  followRadius(): void {
    const { z, seatZ, zSlope, shared } = this;
    if (!this.flat.model.carriesParts) return;
    for (let body = 0; body < z.length; body++)
      z[body] = seatZ[body] + zSlope[body] * shared[RADIUS];
  }

  seatOf(body: number): Seat {
    return this.flat.seats[this.flat.firstSeat[body] + this.seat[body]];
  }

  originX(body: number): number {
    const { pivotX, pivotY } = this;
    return this.x[body] - this.cos[body] * pivotX[body] + this.sin[body] * pivotY[body];
  }

  originY(body: number): number {
    const { pivotX, pivotY } = this;
    return this.y[body] - this.sin[body] * pivotX[body] - this.cos[body] * pivotY[body];
  }

  /** Adds a gradient in the place of a body's origin. */
  pushOrigin(body: number, alongX: number, alongY: number): void {
    const armX = this.originX(body) - this.x[body];
    const armY = this.originY(body) - this.y[body];
    this.gradientX[body] += alongX;
    this.gradientY[body] += alongY;
    this.gradientAngle[body] += armX * alongY - armY * alongX;
  }

  /** Writes a body's origin, in the container's axes, from a place in `points` on. */
  locate(body: number, points: Float64Array, place: number): void {
    const { axes } = this;
    const x = this.originX(body);
    const y = this.originY(body);
    for (let k = 0, row = 9 * this.frame[body]; k < 3; k++, row += 3) {
      points[place + k] = axes[row] * x + axes[row + 1] * y + axes[row + 2] * this.z[body];
    }
  }

  /**
   * Writes a body's pose about its pivot, as `Solids` has one: the rotation by rows, from the axes of
   * its stance to the container's, and then the pivot.
   */
  writePose(body: number, pose: Float64Array): void {
    const { axes } = this;
    const cos = this.cos[body];
    const sin = this.sin[body];
    for (let k = 0, row = 9 * this.frame[body]; k < 3; k++, row += 3) {
      const u = axes[row];
      const v = axes[row + 1];
      const w = axes[row + 2];
      pose[3 * k] = u * cos + v * sin;
      pose[3 * k + 1] = v * cos - u * sin;
      pose[3 * k + 2] = w;
      pose[9 + k] = u * this.x[body] + v * this.y[body] + w * this.z[body];
    }
  }

  /** The same as `pushOrigin`, for a gradient in the container's axes. */
  pushInSpace(body: number, gradients: Float64Array, place: number): void {
    const { axes } = this;
    const at = 9 * this.frame[body];
    const x = gradients[place];
    const y = gradients[place + 1];
    const z = gradients[place + 2];
    const alongU = axes[at] * x + axes[at + 3] * y + axes[at + 6] * z;
    this.pushOrigin(body, alongU, axes[at + 1] * x + axes[at + 4] * y + axes[at + 7] * z);
    this.gradientShared[RADIUS] += this.zSlope[body] * (axes[at + 2] * x + axes[at + 5] * y);
  }

  faceOf(body: number): number {
    return this.flat.face[this.flat.firstSeat[body] + this.seat[body]];
  }
}
