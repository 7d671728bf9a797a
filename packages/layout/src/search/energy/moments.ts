import type { Rotation, Vector } from '@mblp/geometry';
import type { Inertia } from '@mblp/mechanics';
import { turnedMass } from '../../model/index.js';
import { BodySet } from '../body-set.js';
import { RADIUS } from '../figures.js';
import type { Scene } from '../scene.js';
import { X, XX, XY, XZ, Y, YY, YZ, Z, ZZ } from './moment-places.js';

export * from './moment-places.js';
export const MOMENT_COUNT = 9;

const ROUNDING = 1e-15;

export function momentVector({ x, y, z }: Vector, second: Partial<Inertia>): Float64Array {
  const { xx = 0, yy = 0, zz = 0, xy = 0, xz = 0, yz = 0 } = second;
  return Float64Array.of(x, y, z, xx, yy, zz, xy, xz, yz);
}

/** The place of the second moment of two axes, at 3·first + second. */
const SECOND = Int32Array.of(XX, XY, XZ, XY, YY, YZ, XZ, YZ, ZZ);

/** The matrix, by rows, that takes moments in a frame's axes to those in the container's. */
function momentMap(axes: Rotation): Float64Array {
  const map = new Float64Array(MOMENT_COUNT ** 2);
  for (let entry = 0; entry < 9; entry++) {
    const [i, j] = [Math.floor(entry / 3), entry % 3];
    map[MOMENT_COUNT * i + j] = axes[entry];
    for (let own = 0; own < 9 && i <= j; own++) {
      const share = axes[3 * i + Math.floor(own / 3)] * axes[3 * j + (own % 3)];
      map[MOMENT_COUNT * SECOND[entry] + SECOND[own]] += share;
    }
  }
  return map;
}

/**
 * Sums the moments of one mass case, and carries a gradient in the sums back to the parts. Each part
 * is summed in its own frame, and each frame is then turned once.
 */
export class Moments {
  /** The centre of mass, and the second moments about it. */
  readonly sums = new Float64Array(MOMENT_COUNT);
  /** Of the energy, in those sums. */
  readonly gradient = new Float64Array(MOMENT_COUNT);
  withSecond = false;
  /** About the origin: the container's moments, and those of all that is not active. */
  private readonly structure: Float64Array;
  readonly restingSums = new Float64Array(MOMENT_COUNT);
  private readonly resting: Int32Array;
  private readonly mass: Float64Array;
  /** For each lie, the centroid from the pivot and the central moments: unturned, and as last summed. */
  private readonly own: Float64Array;
  private readonly turned: Float64Array;
  /** 1 where turning a lie changes a moment that is summed. */
  private readonly uneven: Uint8Array;
  private readonly maps: Float64Array[];
  /** For each frame in its own axes: sums on the way there, and the gradient on the way back. */
  private readonly framed: Float64Array;
  /** The frames that the last sum met. */
  private readonly used: BodySet;

  constructor(
    private readonly scene: Scene,
    readonly massCase: number,
  ) {
    const { model } = scene.flat;
    const { parts, structure } = model.cases[massCase];
    const lies = scene.flat.lies.filter(({ body }) => !body.isObstacle);
    this.mass = Float64Array.from(parts, ({ mass }) => mass);
    this.resting = new Int32Array(parts.length);
    this.uneven = new Uint8Array(lies.length);
    this.own = new Float64Array(MOMENT_COUNT * lies.length);
    lies.forEach(({ body, stance, pivot }, i) => {
      const { centroid, second } = turnedMass(parts[body.index], stance.rotation);
      const arm = { x: centroid.x - pivot[0], y: centroid.y - pivot[1], z: centroid.z };
      this.own.set(momentVector(arm, second), MOMENT_COUNT * i);
      this.uneven[i] = Number(Math.hypot(arm.x, arm.y) > ROUNDING);
    });
    this.turned = this.own.slice();
    const { x, y, z } = structure.centroid;
    const point = [x, y, z, x * x, y * y, z * z, x * y, x * z, y * z];
    this.structure = momentVector({ x: 0, y: 0, z: 0 }, structure.second).map(
      (central, k) => central + structure.mass * point[k],
    );
    this.maps = model.frames.map(({ axes }) => momentMap(axes));
    this.framed = new Float64Array(MOMENT_COUNT * model.frames.length);
    this.used = new BodySet(model.frames.length);
  }

  /** Until this is called, only the centre of mass is summed. */
  includeSecond(): void {
    this.withSecond = true;
    this.uneven.forEach((_, lie) => {
      const row = this.own.subarray(MOMENT_COUNT * lie);
      if (Math.hypot(row[XX] - row[YY], row[XY], row[XZ], row[YZ]) > ROUNDING) this.uneven[lie] = 1;
    });
  }

  /** Sums once what does not move while these parts do. */
  activate(active: BodySet): void {
    const { resting } = this;
    let count = 0;
    for (let part = 0; part < resting.length; part++)
      if (!active.has[part]) resting[count++] = part;
    this.add(this.structure, resting, count, this.restingSums);
  }

  /** Sets the sums, and clears the gradient. */
  evaluate(active: BodySet): void {
    const { sums, gradient } = this;
    for (let k = 0; k < MOMENT_COUNT; k++) gradient[k] = 0;
    if (active.count > 0) this.add(this.restingSums, active.list, active.count, sums);
    else for (let k = 0; k < MOMENT_COUNT; k++) sums[k] = this.restingSums[k];
    // The mass is 1, so the first moments are the centre of mass. Move the second moments there.
    sums[XX] -= sums[X] * sums[X];
    sums[YY] -= sums[Y] * sums[Y];
    sums[ZZ] -= sums[Z] * sums[Z];
    sums[XY] -= sums[X] * sums[Y];
    sums[XZ] -= sums[X] * sums[Z];
    sums[YZ] -= sums[Y] * sums[Z];
  }

  /** Sets `total` to `known` plus the moments of these parts. */
  private add(known: Float64Array, bodies: Int32Array, count: number, total: Float64Array): void {
    const { mass, turned, uneven, scene, withSecond, framed, used } = this;
    const { lie, frame } = scene;
    for (let k = 0; k < framed.length; k++) framed[k] = k < MOMENT_COUNT ? known[k] : 0;
    used.clear();
    for (let k = 0; k < count; k++) {
      const body = bodies[k];
      const row = MOMENT_COUNT * lie[body];
      const at = MOMENT_COUNT * frame[body];
      if (at > 0) used.add(frame[body]);
      if (uneven[lie[body]]) this.turn(body);
      const m = mass[body];
      const x = scene.x[body] + turned[row + X];
      const y = scene.y[body] + turned[row + Y];
      const z = scene.z[body] + turned[row + Z];
      framed[at + X] += m * x;
      framed[at + Y] += m * y;
      framed[at + Z] += m * z;
      if (!withSecond) continue;
      framed[at + XX] += m * x * x + turned[row + XX];
      framed[at + YY] += m * y * y + turned[row + YY];
      framed[at + ZZ] += m * z * z + turned[row + ZZ];
      framed[at + XY] += m * x * y + turned[row + XY];
      framed[at + XZ] += m * x * z + turned[row + XZ];
      framed[at + YZ] += m * y * z + turned[row + YZ];
    }
    for (let k = 0; k < MOMENT_COUNT; k++) total[k] = framed[k];
    for (let k = 0; k < used.count; k++) this.turnFrame(used.list[k], total, false);
  }

  /** Adds a frame's sums to the container's, or `back`, sets its gradient from the container's. */
  private turnFrame(frame: number, container: Float64Array, back: boolean): void {
    const { framed } = this;
    const map = this.maps[frame];
    const at = MOMENT_COUNT * frame;
    for (let i = 0; i < (this.withSecond ? MOMENT_COUNT : XX); i++) {
      let sum = 0;
      for (let j = i < XX ? 0 : XX; j < (i < XX ? XX : MOMENT_COUNT); j++) {
        sum += back
          ? map[MOMENT_COUNT * j + i] * container[j]
          : map[MOMENT_COUNT * i + j] * framed[at + j];
      }
      if (back) framed[at + i] = sum;
      else container[i] += sum;
    }
  }

  /** Writes the gradient in the moments about the origin. */
  gradientAboutOrigin(by: Float64Array): void {
    const { gradient, sums } = this;
    for (let k = XX; k < MOMENT_COUNT; k++) by[k] = gradient[k];
    by[X] = gradient[X] - (2 * by[XX] * sums[X] + by[XY] * sums[Y] + by[XZ] * sums[Z]);
    by[Y] = gradient[Y] - (2 * by[YY] * sums[Y] + by[XY] * sums[X] + by[YZ] * sums[Z]);
    by[Z] = gradient[Z] - (2 * by[ZZ] * sums[Z] + by[XZ] * sums[X] + by[YZ] * sums[Y]);
  }

  /** The chain rule, for parts that have not moved since `evaluate`. */
  propagate(active: BodySet): void {
    const { framed: by, used } = this;
    this.gradientAboutOrigin(by);
    for (let k = 0; k < used.count; k++) this.turnFrame(used.list[k], by, true);
    this.spread(active, 0);
    for (let k = 0; k < used.count; k++) this.spread(active, used.list[k]);
  }

  /** Hands a frame's gradient to the parts in it. */
  private spread({ list: bodies, count }: BodySet, ofFrame: number): void {
    const { mass, turned, uneven, scene, framed: by } = this;
    const { lie, frame } = scene;
    const at = MOMENT_COUNT * ofFrame;
    const byX = by[at + X];
    const byY = by[at + Y];
    const byXX = by[at + XX];
    const byYY = by[at + YY];
    const byXY = by[at + XY];
    const byXZ = by[at + XZ];
    const byYZ = by[at + YZ];
    for (let k = 0; k < count; k++) {
      const body = bodies[k];
      if (frame[body] !== ofFrame) continue;
      const row = MOMENT_COUNT * lie[body];
      const x = scene.x[body] + turned[row + X];
      const y = scene.y[body] + turned[row + Y];
      const z = scene.z[body] + turned[row + Z];
      const alongX = mass[body] * (byX + 2 * byXX * x + byXY * y + byXZ * z);
      const alongY = mass[body] * (byY + 2 * byYY * y + byXY * x + byYZ * z);
      scene.gradientX[body] += alongX;
      scene.gradientY[body] += alongY;
      if (at > 0) {
        const alongZ = mass[body] * (by[at + Z] + 2 * by[at + ZZ] * z + byXZ * x + byYZ * y);
        scene.gradientShared[RADIUS] += scene.zSlope[body] * alongZ;
      }
      if (!uneven[lie[body]]) continue;
      scene.gradientAngle[body] +=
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
    const row = MOMENT_COUNT * this.scene.lie[body];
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
