import { eighthPower } from '../face-choice.js';
import type { SpaceEstimates, SpaceOption } from './estimates.js';

/** Of a part's area: the most that it takes from the face opposite, so that facing beats sharing. */
const OPPOSITE_SHARE = 0.8;

/** What follows from how full the faces are. */
export interface FillCosts {
  crowding: number;
  /** Σ mass·distance² that the parts on a face force on each other, in x and y. */
  planar: number;
  /** Σ (radius needed / likely radius)¹⁶ over faces and parts. */
  norm: number;
}

/** The area taken on each face, as parts come and go. */
export class Fills {
  private readonly taken: Float64Array;
  private readonly masses: Float64Array;
  private readonly total: FillCosts = { crowding: 0, planar: 0, norm: 0 };
  /** Each site's share of the total, and the sites whose share is out of date. */
  private readonly shares: FillCosts[];
  private readonly isStale: Uint8Array;
  private readonly stale: Int32Array;
  private staleCount = 0;
  private partsNorm = 0;

  constructor(private readonly estimates: SpaceEstimates) {
    const { length } = estimates.sites;
    this.taken = new Float64Array(length);
    this.masses = new Float64Array(length);
    this.shares = estimates.sites.map(() => ({ ...this.total }));
    this.isStale = new Uint8Array(length);
    this.stale = new Int32Array(length);
  }

  /** Summed anew, since a share that was once huge would leave its rounding in a running sum. */
  get costs(): FillCosts {
    const { total } = this;
    if (this.staleCount === 0) return total;
    while (this.staleCount > 0) this.refresh(this.stale[--this.staleCount]);
    total.crowding = total.planar = 0;
    total.norm = this.partsNorm;
    for (const { crowding, planar, norm } of this.shares) {
      total.crowding += crowding;
      total.planar += planar;
      total.norm += norm;
    }
    return total;
  }

  count({ site, area, depth, solidity, width }: SpaceOption, mass: number, sign: number): void {
    const { shades, depth: typical } = this.estimates;
    this.masses[site] += sign * mass;
    this.take(site, sign * area);
    const side = Math.sqrt(area) * depth;
    for (const { site: other, bySide, gap } of shades[site]) {
      const reach = depth > gap ? Math.min(1, (depth - gap) / typical) : 0;
      const shade = solidity * (bySide * side + OPPOSITE_SHARE * reach * area);
      if (shade > 0) this.take(other, sign * shade);
    }
    this.partsNorm += sign * eighthPower(width * width);
  }

  private take(site: number, area: number): void {
    this.taken[site] += area;
    if (!this.isStale[site]) this.stale[this.staleCount++] = site;
    this.isStale[site] = 1;
  }

  private refresh(site: number): void {
    const { sites, tuning, presolve, prices, radius } = this.estimates;
    const { area, seat, low, high } = sites[site];
    const { penalty, density } = tuning;
    const { easy, hard } = tuning.space.fill;
    const fill = this.taken[site] / area;
    const packed = this.taken[site] / density;
    const isPanel = seat.panel !== undefined;
    // A disc of area A has a mean squared radius of A/2π, and a row of length L one of L²/12.
    const row = packed / (high[1] - low[1]);
    const planar =
      this.masses[site] * (seat.frame.isLevel ? packed / (2 * Math.PI) : (row * row) / 12);
    const norm = eighthPower(isPanel ? (row * row) / (4 * radius * radius) : fill / density);
    // Evenness would pull the height away from a target that it can meet exactly.
    let crowding = prices.height ? 0 : tuning.space.evenness * fill * fill;
    if (fill > easy && (isPanel || presolve.model.radius !== undefined)) {
      crowding += penalty.easy * (fill - easy) ** 2 + penalty.hard * Math.max(0, fill - hard);
    }
    const share = this.shares[site];
    share.crowding = crowding;
    share.planar = planar;
    share.norm = norm;
    this.isStale[site] = 0;
  }
}
