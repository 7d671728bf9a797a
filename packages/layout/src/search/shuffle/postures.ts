import { composePoses, extentAlong, multiplyRotations, turnAboutZ, vec3 } from '@mblp/geometry';
import type { PlacedShape, Rotation, Vec3 } from '@mblp/geometry';
import {
  faceCount,
  UNIT_AXES,
  turnedMass,
  wallClearanceOf,
  type Model,
  type Seat,
} from '../../model/index.js';
import { MOMENT_COUNT, momentVector } from '../energy/moments.js';

/** The places in a posture's row for a piece: a pose as `Solids` has it, and the box around it. */
export const MIDDLE = 12;
export const HALF = 15;
/** 1 where the piece is that box. */
export const IS_BOX = 18;
export const PIECE = 19;

/** The places in `plane` after u, v and the base: the range of its origin in the frame. */
export const LEAST_X = 9;
export const MOST_X = 10;
export const LEAST_Y = 11;
export const MOST_Y = 12;
/** How far it reaches from its origin: back along x and y, and then forward. */
export const REACH = 13;

const NO_LINES = new Float64Array(0);
const QUARTERS = [0, 1, 2, 3].map((k) => (k * Math.PI) / 2);
/** A component of a unit vector below this is none. */
const ROUNDING = 1e-9;

function reachAlong({ shape, pose }: PlacedShape, direction: Vec3, sign = 1): number {
  return extentAlong(shape, pose, vec3.scale(direction, sign));
}

/** A body on a seat at one angle, as the container's axes see it from its origin. */
export class Posture {
  readonly face: number;
  /** The container's axis that the face is square to, or −1. */
  readonly normalAxis: number;
  /** The origin is at x·u + y·v + base: these nine numbers, and then the places named above. */
  readonly plane: Float64Array;
  /** Bounds that are oblique in the frame, each as a·x + b·y ≥ c. */
  readonly lines: Float64Array;
  readonly fits: boolean;
  readonly pieces: Float64Array;
  /** For each case: the centroid, and the second moments about it. */
  readonly moments: Float64Array;

  /** `index` is that of the seat among its body's. */
  constructor(
    model: Model,
    readonly seat: Seat,
    readonly index: number,
    readonly angle: number,
  ) {
    const { frame, stance, body } = seat;
    const rotation: Rotation = multiplyRotations(frame.axes, turnAboutZ((angle * 180) / Math.PI));
    const placed = stance.pieces.map(({ shape, pose, isZone }) => ({
      shape,
      isZone,
      pose: composePoses({ x: 0, y: 0, z: 0, rotation }, pose),
    }));
    this.face = seat.face;
    this.normalAxis = frame.w.findIndex((share) => Math.abs(share) > 1 - ROUNDING);
    this.pieces = Float64Array.from(
      placed.flatMap((piece) => {
        const { shape, pose } = piece;
        const [high, low] = [1, -1].map((sign) =>
          UNIT_AXES.map((axis) => sign * reachAlong(piece, axis, sign)),
        );
        const isSquare = pose.rotation.every(
          (entry) => Math.abs(entry - Math.round(entry)) < ROUNDING,
        );
        return [
          ...[...pose.rotation, pose.x, pose.y, pose.z],
          ...high.map((end, k) => (end + low[k]) / 2),
          ...high.map((end, k) => (end - low[k]) / 2),
          Number(isSquare && shape.shape === 'box'),
        ];
      }),
    );
    const solids = placed.filter(({ isZone }) => !isZone);
    const { ranges, lines, fits } = boundsOf(model, seat, solids);
    const reaches = [-1, 1].flatMap((sign) =>
      [frame.u, frame.v].map((axis) =>
        Math.max(...solids.map((solid) => reachAlong(solid, axis, sign))),
      ),
    );
    const base = vec3.scale(frame.w, seat.z);
    this.plane = Float64Array.of(...frame.u, ...frame.v, ...base, ...ranges, ...reaches);
    this.lines = lines.length > 0 ? Float64Array.from(lines) : NO_LINES;
    this.fits = fits;
    this.moments = new Float64Array(MOMENT_COUNT * model.cases.length);
    model.cases.forEach(({ parts }, k) => {
      if (body.isObstacle) return;
      const { centroid, second } = turnedMass(
        parts[body.index],
        multiplyRotations(rotation, stance.rotation),
      );
      this.moments.set(momentVector(centroid, second), MOMENT_COUNT * k);
    });
  }
}

function boundsOf(
  model: Model,
  seat: Seat,
  solids: PlacedShape[],
): { ranges: number[]; lines: number[]; fits: boolean } {
  const { radius, height } = model.container;
  const widest =
    model.container.shape === 'cone' ? Math.max(radius, model.container.topRadius) : radius;
  const ranges = [-widest, widest, ...(seat.frame.isLevel ? [-widest, widest] : [0, height])];
  const lines: number[] = [];
  let fits = true;
  for (const { normal, offset, kind } of seat.bounds) {
    const [a, b, along] = vec3.unrotate(seat.frame.axes, normal);
    const reach =
      kind === 'pin' ? 0 : Math.max(...solids.map((solid) => reachAlong(solid, normal, -1)));
    const c =
      offset + reach + (kind === 'wall' ? wallClearanceOf(model, seat.body) : 0) - along * seat.z;
    const [isAcrossX, isAcrossY] = [a, b].map((share) => Math.abs(share) > ROUNDING);
    if (isAcrossX && isAcrossY) lines.push(a, b, c - ROUNDING);
    else if (!isAcrossX && !isAcrossY) fits &&= c <= ROUNDING;
    else {
      const [share, at] = isAcrossX ? [a, 0] : [b, 2];
      if (share > 0) ranges[at] = Math.max(ranges[at], c / share);
      else ranges[at + 1] = Math.min(ranges[at + 1], c / share);
    }
  }
  [seat.x, seat.y].forEach((fixed, k) => {
    const [low, high] = ranges.slice(2 * k);
    fits &&= Math.max(low, fixed ?? low) <= Math.min(high, fixed ?? high) + ROUNDING;
    if (fixed !== undefined) ranges.fill(fixed, 2 * k, 2 * k + 2);
  });
  return { ranges, lines, fits };
}

/** The postures of each body, in the order of its seats. A free angle is taken at the quarter turns. */
export class Postures {
  private static readonly made = new WeakMap<Model, Postures>();
  readonly ofBody: Posture[][];
  /** The same for each number of a face. */
  readonly onFaces: (Posture[] | undefined)[][];

  private constructor(model: Model) {
    this.ofBody = model.bodies.map(({ seats }) => {
      const all = seats.flatMap((seat, index) =>
        (seat.angles ?? QUARTERS).map((angle) => new Posture(model, seat, index, angle)),
      );
      return all.some(({ fits }) => fits) ? all.filter(({ fits }) => fits) : all;
    });
    const faces = faceCount(model.resolved);
    this.onFaces = this.ofBody.map((own) => {
      const lists = Array.from({ length: faces }, (): Posture[] | undefined => undefined);
      for (const posture of own) (lists[posture.face] ??= []).push(posture);
      return lists;
    });
  }

  static of(model: Model): Postures {
    const postures = Postures.made.get(model) ?? new Postures(model);
    Postures.made.set(model, postures);
    return postures;
  }

  /** On this seat if it has one there, and at the nearest angle. */
  nearest(body: number, seat: number, angle: number): Posture {
    const likeness = (posture: Posture): number =>
      3 * Number(posture.index === seat) + Math.cos(posture.angle - angle);
    return this.ofBody[body].reduce((a, b) => (likeness(b) > likeness(a) ? b : a));
  }
}
