import { composePoses, extentAlong, NO_TURN, outlineOf, piecesOf } from '@mblp/geometry';
import { placedOutline, skeletonOf, placePoint, spacePoseOf, uprightOf } from '@mblp/geometry';
import type { AnyShape, ConvexShape, PlacedShape, Placing, Rotation, Shape } from '@mblp/geometry';
import type { SpacePose, Vec3 } from '@mblp/geometry';
import { colliderOf, type Collider } from './collider.js';
import { UNIT_AXES } from './structure.js';
import { divided } from './units.js';

/** A piece that stands upright in its frame, so that the planar reduction holds for it. */
export interface Upright {
  /** A polygon's outline is measured from the body's origin, and a round one from `x` and `y`. */
  collider: Collider;
  x: number;
  y: number;
  z: number;
  /** Whether a torus's hole can be free space for it, or its own hole for another. */
  nests: boolean;
}

/** A convex solid that a body carries, posed in its frame's axes at an angle of 0. */
export interface Piece extends PlacedShape {
  isZone: boolean;
  upright?: Upright;
  /** The box around it, in the same axes. */
  low: Vec3;
  high: Vec3;
}

/** One way for a body to lie in a frame. All stances of a body list the same pieces in one order. */
export interface Stance {
  /** From the body's own axes to the frame's. */
  rotation: Rotation;
  pieces: Piece[];
  /** Whether the body, less its zones, is exactly `collider`. Otherwise that is a box around it. */
  isUpright: boolean;
  collider: Collider;
  /** The box around the body, less its zones. */
  low: Vec3;
  high: Vec3;
  /** Whether turning it about the frame's normal changes none of its pieces. */
  isRound: boolean;
}

type Carrier = AnyShape & { zones?: (AnyShape & Placing)[] };

type KeyOfAny<T> = T extends unknown ? keyof T : never;
/** The keys that belong to a shape, of all that an object has. */
const SHAPE_KEYS: Record<KeyOfAny<ConvexShape>, true> = {
  ...{ shape: true, radius: true, topRadius: true, majorRadius: true, minorRadius: true },
  ...{ length: true, width: true, height: true, capHeight: true },
  ...{ sides: true, vertices: true, points: true },
};

export const byAxis = (value: (axis: number) => number): Vec3 => [value(0), value(1), value(2)];

function uprightPiece({ shape, pose }: PlacedShape, isWhole: boolean): Upright | undefined {
  const found = uprightOf(shape, pose.rotation);
  if (!found) return undefined;
  const { x, y, z } = pose;
  const nests = isWhole && found.hasVerticalZ;
  const isAsGiven = x === 0 && y === 0 && found.angle === 0;
  if (isAsGiven || outlineOf(found.shape).length === 1 || !('height' in found.shape)) {
    return { collider: colliderOf(found.shape), x, y, z, nests };
  }
  const vertices = placedOutline(found.shape, { x, y, angle: found.angle });
  const prism: Shape = { shape: 'prism', height: found.shape.height, vertices };
  return { collider: colliderOf(prism), x: 0, y: 0, z, nests };
}

function pieceOf(placed: PlacedShape, isZone: boolean, isWhole: boolean): Piece {
  const { shape, pose } = placed;
  const along = (axis: number, sign: number): number =>
    sign *
    extentAlong(
      shape,
      pose,
      byAxis((k) => sign * UNIT_AXES[axis][k]),
    );
  return {
    ...placed,
    isZone,
    upright: uprightPiece(placed, isWhole),
    low: byAxis((axis) => along(axis, -1)),
    high: byAxis((axis) => along(axis, 1)),
  };
}

function isCoaxial({ shape, pose }: Piece): boolean {
  const isLevel = shape.shape === 'sphere' || Math.abs(pose.rotation[8]) === 1;
  const isTurned = shape.shape !== 'box' && shape.shape !== 'prism' && shape.shape !== 'hull';
  return isTurned && isLevel && pose.x === 0 && pose.y === 0;
}

/** A body's pieces, less its zones. */
export function solidsOf({ pieces }: Pick<Stance, 'pieces'>): Piece[] {
  return pieces.filter(({ isZone }) => !isZone);
}

function stanceOf(pieces: Piece[], rotation: Rotation): Stance {
  const solids = solidsOf({ pieces });
  const low = byAxis((axis) => Math.min(...solids.map((piece) => piece.low[axis])));
  const high = byAxis((axis) => Math.max(...solids.map((piece) => piece.high[axis])));
  const { upright } = solids[0];
  const isUpright = solids.length === 1 && !!upright && !(upright.x || upright.y || upright.z);
  const height = 2 * Math.max(-low[2], high[2]);
  const vertices = [
    [low[0], low[1]],
    [high[0], low[1]],
    [high[0], high[1]],
    [low[0], high[1]],
  ] as const;
  const collider = isUpright ? upright.collider : colliderOf({ shape: 'prism', height, vertices });
  return { rotation, pieces, isUpright, collider, low, high, isRound: pieces.every(isCoaxial) };
}

/** How far a piece reaches from the frame's normal through a point. A rim counts as its ball. */
export function reachFrom({ shape, pose }: Piece, x: number, y: number): number {
  const { corners, rims, rounding } = skeletonOf(shape);
  const from = (own: Vec3): number => {
    const point = placePoint(pose, own);
    return Math.hypot(point[0] - x, point[1] - y);
  };
  const ofCorners = corners.reduce((most, corner) => Math.max(most, from(corner)), 0);
  const ofRims = rims.map((rim) => from([0, 0, rim.z]) + rim.radius);
  return Math.max(ofCorners, ...ofRims) + rounding;
}

/** Makes stances in model units. Bodies of one shape share them, and so a hull is found once. */
export class Stances {
  private readonly shapes = new Map<string, ConvexShape>();
  private readonly ids = new Map<ConvexShape, number>();
  private readonly known = new Map<string, Stance>();

  constructor(private readonly unit: number) {}

  /** Returns what gives the body's stance for a rotation. */
  of(body: Carrier): (rotation?: Rotation) => Stance {
    const own = [body, ...(body.zones ?? [])].flatMap((shape, k) =>
      piecesOf(shape, k > 0 ? spacePoseOf(shape as Placing) : undefined).map(
        ({ shape: piece, pose }) => ({
          shape: this.scaled(piece),
          pose: { ...divided(pose, this.unit), rotation: pose.rotation },
          isZone: k > 0,
          isWhole: shape.shape !== 'compound',
        }),
      ),
    );
    const name = JSON.stringify(
      own.map((piece) => ({ ...piece, shape: this.ids.get(piece.shape) })),
    );
    return (rotation = NO_TURN) => {
      const key = `${name} ${rotation.join()}`;
      const turn: SpacePose = { x: 0, y: 0, z: 0, rotation };
      const stance =
        this.known.get(key) ??
        stanceOf(
          own.map(({ shape, pose, isZone, isWhole }) =>
            pieceOf({ shape, pose: composePoses(turn, pose) }, isZone, isWhole),
          ),
          rotation,
        );
      this.known.set(key, stance);
      return stance;
    };
  }

  private scaled(given: ConvexShape): ConvexShape {
    const sizes = Object.fromEntries(Object.entries(given).filter(([key]) => key in SHAPE_KEYS));
    const key = JSON.stringify(sizes);
    const shape = this.shapes.get(key) ?? (divided(sizes, this.unit) as unknown as ConvexShape);
    if (!this.shapes.has(key)) this.ids.set(shape, this.shapes.size);
    this.shapes.set(key, shape);
    return shape;
  }
}
