import { reachFrom, solidsOf, type Piece } from '../../model/index.js';
import type { PairCache } from '../energy/gap-cache.js';
import type { FlatModel } from '../flat-model.js';
import { firstPlaces, middleOf, Outlines, type Pivoted } from '../outlines.js';
import { Solid } from '../solids/index.js';
import { pieceGaps } from './piece-gaps.js';

/** The places in a row of `Fixtures.local`: a pose, as `Solids` has it, and then these. */
export const FIGURE_X = 12;
export const FIGURE_Y = 13;
/** The middle of the box around the piece, its half sizes, and its reach from the pivot's normal. */
export const MIDDLE = 14;
export const HALF = 17;
export const REACH = 20;
export const LOCAL_WIDTH = 21;

function figureOf({ upright }: Piece): Pivoted | undefined {
  return upright && { collider: upright.collider, pivot: middleOf(upright.collider.outline) };
}

/** Every piece of every lie, in flat arrays. One that is upright in its frame has an outline too. */
export class Fixtures extends Outlines {
  private static readonly made = new WeakMap<FlatModel, Fixtures>();
  /** Lie i has the fixtures from `first[i]` to `first[i + 1]`, its zones last. */
  readonly first: Int32Array;
  /** For a fixture, where the zones of its lie begin. */
  readonly endOfSolids: Int32Array;
  readonly pieces: Piece[];
  readonly body: Int32Array;
  readonly isPlanar: Uint8Array;
  /** Measured from the body's pivot, in its frame at an angle of 0. */
  readonly local: Float64Array;
  /** A piece on a seat has the number `firstSeated[seat] + piece`, among all seats. */
  readonly firstSeated: Int32Array;
  /** For each two such numbers, an entry of `pieceGaps`. */
  readonly gaps: PairCache;
  readonly solids: Solid[];

  private constructor(flat: FlatModel) {
    const { lies, seats } = flat;
    const all = lies.flatMap((lie) => lie.stance.pieces.map((piece) => ({ ...lie, piece })));
    const figures = all.map(({ piece }) => figureOf(piece));
    super(figures);
    this.first = firstPlaces(lies.map(({ stance }) => stance.pieces.length));
    this.firstSeated = firstPlaces(seats.map(({ stance }) => stance.pieces.length));
    this.pieces = all.map(({ piece }) => piece);
    this.body = Int32Array.from(all, ({ body }) => body.index);
    this.isPlanar = Uint8Array.from(figures, (figure) => Number(figure !== undefined));
    this.endOfSolids = Int32Array.from(
      lies.flatMap(({ stance }, i) => {
        const end = this.first[i] + solidsOf(stance).length;
        return stance.pieces.map(() => end);
      }),
    );
    const shapes = new Set(all.map(({ piece }) => piece.shape));
    const solids = new Map([...shapes].map((shape) => [shape, new Solid(shape)]));
    this.solids = all.map(({ piece }) => solids.get(piece.shape) as Solid);
    this.gaps = pieceGaps(flat, this.firstSeated);
    this.local = new Float64Array(LOCAL_WIDTH * all.length);
    all.forEach(({ piece, pivot: [x, y] }, i) => {
      const { pose, upright, low, high } = piece;
      const [figureX, figureY] = figures[i]?.pivot ?? [0, 0];
      const row = [
        ...[...pose.rotation, pose.x - x, pose.y - y, pose.z],
        ...[figureX + (upright?.x ?? 0) - x, figureY + (upright?.y ?? 0) - y],
        ...[x, y, 0].map((pivot, k) => (low[k] + high[k]) / 2 - pivot),
        ...low.map((end, k) => (high[k] - end) / 2),
        reachFrom(piece, x, y),
      ];
      this.local.set(row, LOCAL_WIDTH * i);
    });
  }

  static of(flat: FlatModel): Fixtures {
    const fixtures = Fixtures.made.get(flat) ?? new Fixtures(flat);
    Fixtures.made.set(flat, fixtures);
    return fixtures;
  }
}
