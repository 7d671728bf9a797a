import { greatestDistance, solidsOf, wallClearanceOf } from '../../model/index.js';
import type { FlatModel } from '../flat-model.js';
import { Solids } from '../solids/index.js';
import { Fixtures } from '../space/fixtures.js';
import { BoxIndex } from './box-index.js';
import { HALF, IS_BOX, MIDDLE, PIECE } from './postures.js';
import type { Spot } from './spot.js';

/** For each part, the others that a rule holds near, or farther off than the margins reach. */
function farPartners({ model, shortRule }: FlatModel): Int32Array[] {
  return model.bodies.map(({ index }) => {
    const sides = (model.rules.sides[index]?.flat() ?? []).filter(
      ({ min = 0, max }) => min > shortRule || max !== undefined,
    );
    return Int32Array.from(new Set(sides.flatMap(({ partners }) => partners))).filter(
      (other) => other !== index,
    );
  });
}

/** The overlap energy of one body among all others, by their true shapes. */
export class Crowd {
  /** The result of `measure`, which stops once it is above `enough`. */
  energy = NaN;
  enough = NaN;
  /** An overlap costs depth·(depth + bite). A square alone would let a row that is too long spread it thin. */
  bite = 0;
  /** For each body, the place of its first zone among its pieces. */
  private readonly firstZone: Int32Array;
  private readonly index: BoxIndex;
  private readonly partners: Int32Array[];
  /** Two slots: one for each piece of the pair in hand. */
  private readonly solids = new Solids(2);
  private readonly fixtures: Fixtures;
  private readonly direction = new Float64Array(3);
  /** The gaps between the boxes of the pair in hand, along each axis. */
  private readonly apart = new Float64Array(3);
  private readonly wallGaps: Float64Array;

  constructor(
    private readonly flat: FlatModel,
    private readonly spots: Spot[],
  ) {
    const { bodies, container } = flat.model;
    const { radius, height } = container;
    this.firstZone = Int32Array.from(bodies, ({ seats }) => solidsOf(seats[0].stance).length);
    this.fixtures = Fixtures.of(flat);
    this.partners = farPartners(flat);
    this.wallGaps = Float64Array.from(bodies, (body) => wallClearanceOf(flat.model, body));
    this.solids.container = container;
    this.solids.radius = radius;
    this.index = new BoxIndex(bodies.length, [0, 0, height / 2], [radius, radius, height / 2]);
    for (const spot of spots) this.follow(spot);
  }

  /** Call after a body has moved. */
  follow(spot: Spot): void {
    this.enclose(spot);
    this.index.set(spot.body);
  }

  /** Adds to `energy` that of a body at a spot, among all but one other. */
  measure(spot: Spot, except: number): void {
    const { index, spots } = this;
    const { body } = spot;
    const partners = this.partners[body];
    this.enclose(spot);
    for (let k = 0, count = index.search(); k < count && this.energy <= this.enough; k++) {
      const other = index.found[k];
      if (other !== body && other !== except) this.measureNear(spot, spots[other]);
    }
    for (let k = 0; k < partners.length && this.energy <= this.enough; k++) {
      if (partners[k] !== except) this.measureFar(spot, spots[partners[k]]);
    }
    if (this.flat.model.hasRoundWall && this.energy <= this.enough) this.measureWall(spot);
  }

  /** Adds to `energy` that of two bodies. */
  measurePair(a: Spot, b: Spot): void {
    this.measureNear(a, b);
    if (this.partners[a.body].includes(b.body)) this.measureFar(a, b);
  }

  private enclose({ body, posture: { pieces }, at }: Spot): void {
    const { box } = this.index;
    const margin = this.flat.margin[body];
    for (let k = 0; k < 3; k++) {
      let low = Infinity;
      let high = -Infinity;
      for (let row = k; row < pieces.length; row += PIECE) {
        low = Math.min(low, pieces[row + MIDDLE] - pieces[row + HALF]);
        high = Math.max(high, pieces[row + MIDDLE] + pieces[row + HALF]);
      }
      box[k] = at[k] + low - margin;
      box[k + 3] = at[k] + high + margin;
    }
  }

  /** Sets the solids' `gap` to the least distance of two bodies. */
  private lookUp(a: Spot, b: Spot): void {
    const { distances } = this.flat;
    this.solids.gap =
      distances.values[distances.find(a.body, a.posture.index, b.body, b.posture.index)];
  }

  /** Zones, and distances that the margins cover. */
  private measureNear(a: Spot, b: Spot): void {
    const { firstZone, solids, flat } = this;
    this.lookUp(a, b);
    if (
      solids.gap <= flat.shortRule + flat.model.leastRoom ||
      !this.partners[a.body].includes(b.body)
    )
      this.keepApart(a, b);
    if (b.body >= flat.model.parts.length) return;
    solids.gap = 0;
    for (let p = firstZone[a.body]; PIECE * p < a.posture.pieces.length; p++) {
      for (let q = 0; q < firstZone[b.body]; q++) this.measurePieces(a, p, b, q);
    }
    for (let q = firstZone[b.body]; PIECE * q < b.posture.pieces.length; q++) {
      for (let p = 0; p < firstZone[a.body]; p++) this.measurePieces(a, p, b, q);
    }
  }

  private measureFar(a: Spot, b: Spot): void {
    const { firstZone, solids, flat } = this;
    this.lookUp(a, b);
    if (solids.gap > flat.shortRule + flat.model.leastRoom) this.keepApart(a, b);
    if (!(flat.isTethered[a.body] & flat.isTethered[b.body])) return;
    let excess = Infinity;
    const max = greatestDistance(flat.model, a.posture.seat, b.posture.seat) ?? Infinity;
    for (let p = 0; p < firstZone[a.body] && excess > 0 && max < Infinity; p++) {
      for (let q = 0; q < firstZone[b.body]; q++) {
        this.pose(0, a, p);
        this.pose(1, b, q);
        solids.measure(0, 1);
        excess = Math.min(excess, solids.distance - max);
      }
    }
    if (excess > 0 && max < Infinity) this.energy += excess * (excess + this.bite);
  }

  private keepApart(a: Spot, b: Spot): void {
    const { firstZone } = this;
    for (let p = 0; p < firstZone[a.body]; p++) {
      for (let q = 0; q < firstZone[b.body]; q++) this.measurePieces(a, p, b, q);
    }
  }

  /** For the solids' `gap`, which is NaN where nothing is asked. */
  private measurePieces(a: Spot, p: number, b: Spot, q: number): void {
    const { apart, solids } = this;
    const first = a.posture.pieces;
    const second = b.posture.pieces;
    const { gap } = solids;
    let square = 0;
    for (let k = 0; k < 3; k++) {
      const i = PIECE * p + k;
      const j = PIECE * q + k;
      const between = Math.abs(a.at[k] + first[i + MIDDLE] - b.at[k] - second[j + MIDDLE]);
      apart[k] = between - first[i + HALF] - second[j + HALF];
      if (!(apart[k] < gap)) return;
      if (apart[k] > 0) square += apart[k] * apart[k];
    }
    if (square > gap * gap) return;
    const normal = a.posture.normalAxis === b.posture.normalAxis ? a.posture.normalAxis : -1;
    if (first[PIECE * p + IS_BOX] * second[PIECE * q + IS_BOX] === 0)
      return this.measureSolids(a, p, b, q);
    // Parts on parallel faces cannot part along the normal, so that takes its share of the gap first.
    const above = normal < 0 ? 0 : Math.max(0, apart[normal]);
    if (normal >= 0) apart[normal] = -Infinity;
    const deepest = Math.max(apart[0], apart[1], apart[2]);
    const depth =
      Math.sqrt(gap * gap - above * above) -
      (deepest > 0 ? Math.sqrt(Math.max(0, square - above * above)) : deepest);
    this.energy += depth * (depth + this.bite);
  }

  private measureSolids(a: Spot, p: number, b: Spot, q: number): void {
    const { solids, direction } = this;
    const { tuning, size } = this.flat;
    const { w } = a.posture.seat.frame;
    const other = b.posture.seat.frame.w;
    const isParallel = Math.abs(w[0] * other[0] + w[1] * other[1] + w[2] * other[2]) > 1 - 1e-12;
    solids.mobility = isParallel ? tuning.mobility.parallel : 1;
    solids.exact = solids.gap > tuning.wideGap * Math.min(size[a.body], size[b.body]);
    for (let k = 0; k < 3; k++) {
      solids.axis[k] = w[k];
      direction[k] = 0;
    }
    this.pose(0, a, p);
    this.pose(1, b, q);
    solids.overlap(0, 1, direction, 0);
    this.energy += solids.energy + this.bite * Math.sqrt(solids.energy);
  }

  private measureWall(spot: Spot): void {
    const { solids } = this;
    solids.gap = this.wallGaps[spot.body];
    for (let p = 0; p < this.firstZone[spot.body]; p++) {
      this.pose(0, spot, p);
      solids.roundWall(0);
      this.energy += solids.energy + this.bite * Math.sqrt(solids.energy);
    }
  }

  private pose(slot: number, { body, posture: { pieces }, at }: Spot, piece: number): void {
    const { poses, shapes } = this.solids;
    const { flat, fixtures } = this;
    shapes[slot] = fixtures.solids[fixtures.first[flat.lie[flat.firstSeat[body]]] + piece];
    for (let k = 0; k < 12; k++)
      poses[12 * slot + k] = pieces[PIECE * piece + k] + (k < 9 ? 0 : at[k - 9]);
  }
}
