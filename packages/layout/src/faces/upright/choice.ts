import { ownSecondMoments, weighted, type SecondMoments } from '../../proofs/own-moments.js';
import { clashesOf, type Clash } from './clashes.js';
import type { Estimates, Option } from './estimates.js';
import { eighthPower, FaceChoice } from '../face-choice.js';
import { LinksAndLoads } from '../links-and-loads.js';

/** Of the radius: how far apart in the plane two linked parts are taken to be. */
const LINK_SPAN = 0.5;

/** A choice of faces for upright parts. */
export class Choice extends FaceChoice {
  readonly clashes: Clash[][];
  /** For each case: the height of its centre of mass, Σ mass·z², and its own moments. */
  readonly heights: Float64Array;
  private readonly squares: Float64Array;
  private readonly own: SecondMoments[];
  /** The area taken on each level, and the mass in each half of each bay. */
  private readonly taken: Float64Array;
  private readonly masses: Float64Array;
  private readonly others: LinksAndLoads<Option>;
  private readonly sums = { planar: 0, norm: 0, crowding: 0, conflicts: 0 };

  constructor(
    readonly estimates: Estimates,
    picks: ArrayLike<number>,
  ) {
    super(picks);
    const { presolve, freeAreas } = estimates;
    const { model } = presolve;
    const structures = model.cases.map(({ structure }) => structure);
    this.clashes = clashesOf(presolve);
    this.others = new LinksAndLoads(estimates, (p, q) =>
      Math.sqrt((p.z - q.z) * (p.z - q.z) + (LINK_SPAN * estimates.radius) ** 2),
    );
    this.own = model.cases.map((_, massCase) => ownSecondMoments(model, massCase));
    this.taken = new Float64Array(freeAreas.length);
    this.masses = new Float64Array(2 * model.bays.length);
    this.heights = Float64Array.from(structures, ({ mass, centroid }) => mass * centroid.z);
    this.squares = this.heights.map((first, k) => first * structures[k].centroid.z);
    for (const { index } of model.parts) this.count(index, 1);
    // Each conflict and link was counted from both of its parts.
    this.others.linkCost /= 2;
    this.sums.conflicts /= 2;
  }

  get heightMiss(): number {
    let miss = 0;
    for (const { massCase, low, high } of this.estimates.heights) {
      miss += Math.max(0, low - this.heights[massCase], this.heights[massCase] - high);
    }
    return miss;
  }

  get heightOffset(): number {
    let offset = 0;
    for (const { massCase, z } of this.estimates.prices.targets) {
      offset = Math.max(offset, Math.abs(this.heights[massCase] - z));
    }
    return offset;
  }

  get objective(): number {
    const { prices, radius } = this.estimates;
    const likelyRadius = prices.radius && radius * Math.max(0, this.sums.norm) ** (1 / 16);
    return (
      this.others.linkCost +
      prices.radius * likelyRadius +
      prices.height * this.heightOffset ** 2 +
      prices.vertical * this.verticalSpread(0) +
      prices.planar * this.sums.planar
    );
  }

  get penalty(): number {
    const { presolve, tuning } = this.estimates;
    const { crowding, conflicts } = this.sums;
    const miss = this.heightMiss / presolve.model.container.height;
    const broken = conflicts + (miss > 0 ? 0.1 + 10 * miss : 0) + this.momentExcess();
    return crowding + tuning.penalty.broken * (broken + this.others.overload);
  }

  /** Options rise with their height. */
  pickNear(part: number, other: number, pick: number): number {
    const options = this.estimates.options[part];
    const { z } = this.estimates.options[other][pick];
    let k = 0;
    while (k + 1 < options.length && options[k + 1].z - z < z - options[k].z) k++;
    return k;
  }

  private verticalSpread(massCase: number): number {
    return this.squares[massCase] - this.heights[massCase] ** 2;
  }

  private momentExcess(): number {
    let excess = 0;
    for (const { form, max } of this.estimates.moments) {
      const { x, y, ...own } = this.own[form.massCase];
      const z = own.z + this.verticalSpread(form.massCase);
      const planar = own.planar + this.sums.planar;
      const over = weighted({ x, y, planar, z }, form.weights) - max;
      if (over > 0) excess += over / (planar + z);
    }
    return excess;
  }

  protected count(part: number, sign: number): void {
    const { sums, picks } = this;
    const { presolve, options, footprints } = this.estimates;
    const { cases } = presolve.model;
    const { bay, z, firstLevel, lastLevel, side, width } = options[part][picks[part]];
    this.countBay(bay, -1);
    for (let k = firstLevel; k <= lastLevel; k++) this.taken[k] += sign * footprints[part];
    this.masses[2 * bay + side] += sign * cases[0].parts[part].mass;
    this.countBay(bay, 1);
    for (let k = 0; k < cases.length; k++) {
      const moment = sign * cases[k].parts[part].mass * z;
      this.heights[k] += moment;
      this.squares[k] += moment * z;
    }
    this.others.count(part, sign, picks);
    sums.norm += sign * eighthPower(width * width);
    for (const clash of this.clashes[part]) {
      sums.conflicts += sign * clash.on(picks[clash.a], picks[clash.b]);
    }
  }

  private countBay(bay: number, sign: number): void {
    const { sums, masses } = this;
    const { freeAreas, prices, presolve, tuning } = this.estimates;
    const { levels, density, penalty } = tuning;
    const { easy, hard } = tuning.fill;
    // Evenness would pull the height away from a target that it can meet exactly.
    const evenness = prices.height ? 0 : tuning.evenness;
    let lower = 0;
    let upper = 0;
    for (let level = 0; level < levels; level++) {
      const taken = this.taken[bay * levels + level];
      const fill = taken / freeAreas[bay * levels + level];
      if (2 * level < levels) lower = Math.max(lower, taken);
      if (2 * level >= levels - 1) upper = Math.max(upper, taken);
      sums.norm += sign * eighthPower(fill / density);
      sums.crowding += sign * evenness * fill * fill;
      if (!presolve.container || fill <= easy) continue;
      const overfill = Math.max(0, fill - hard);
      sums.crowding += sign * (penalty.easy * (fill - easy) ** 2 + penalty.hard * overfill);
    }
    // A uniform disc of area A has a mean squared radius of A/2π.
    const moment = masses[2 * bay] * lower + masses[2 * bay + 1] * upper;
    sums.planar += (sign * moment) / (2 * Math.PI * density);
  }
}
