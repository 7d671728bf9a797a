import { ownSecondMoments, type SecondMoments } from '../proofs/inertia.js';
import { clashesOf, type Clash } from './clashes.js';
import { CONFIG } from './config.js';
import type { Estimates } from './estimates.js';

const { levels: LEVELS, fill: FILL, penalty: PENALTY } = CONFIG;

/** The 16-norm of the radii that levels and parts need stands for the greatest of them. */
function eighthPower(square: number): number {
  const fourth = square * square * (square * square);
  return fourth * fourth;
}

/** One face for each part, and an estimate of its cost that is cheap to keep up to date. */
export class Choice {
  /** For each part, an index into its options. */
  readonly picks: Int32Array;
  readonly clashes: Clash[][];
  private readonly own: SecondMoments;
  /** The area on each level, and the mass in each half of each bay. */
  private readonly loads: Float64Array;
  private readonly masses: Float64Array;
  private readonly sums = { first: 0, second: 0, planar: 0, norm: 0, crowding: 0, conflicts: 0 };

  constructor(
    readonly estimates: Estimates,
    picks: ArrayLike<number>,
  ) {
    const { study, rooms } = estimates;
    this.picks = Int32Array.from(picks);
    this.clashes = clashesOf(study);
    this.own = ownSecondMoments(study);
    this.loads = new Float64Array(rooms.length);
    this.masses = new Float64Array(2 * study.bays.length);
    const { mass = 0, centerOfMass: { z = 0 } = {} } = study.problem.container;
    Object.assign(this.sums, { first: mass * z, second: mass * z * z });
    for (const { index } of study.parts) this.count(index, 1);
    // Each conflict was counted from both of its parts.
    this.sums.conflicts /= 2;
  }

  /** Of the centre of mass. */
  get height(): number {
    return this.sums.first / this.estimates.mass;
  }

  /** How far the height is outside its tolerance. */
  get heightMiss(): number {
    const { allowed } = this.estimates;
    return Math.max(0, allowed[0] - this.height, this.height - allowed[1]);
  }

  private get verticalSpread(): number {
    return this.sums.second - this.sums.first * this.height;
  }

  get objective(): number {
    const { prices, radius, target } = this.estimates;
    const likelyRadius = prices.radius && radius * Math.max(0, this.sums.norm) ** (1 / 16);
    return (
      prices.radius * likelyRadius +
      prices.offset * (this.height - target) ** 2 +
      prices.vertical * this.verticalSpread +
      prices.planar * this.sums.planar
    );
  }

  /** For crowded levels and broken constraints. */
  get penalty(): number {
    const { crowding, conflicts } = this.sums;
    const miss = this.heightMiss / this.estimates.study.problem.container.height;
    const broken = conflicts + (miss > 0 ? 0.1 + 10 * miss : 0) + this.inertiaExcess();
    return crowding + PENALTY.broken * broken;
  }

  get cost(): number {
    return this.objective + this.penalty;
  }

  move(part: number, pick: number): void {
    if (pick === this.picks[part]) return;
    this.count(part, -1);
    this.picks[part] = pick;
    this.count(part, 1);
  }

  moveAll(picks: ArrayLike<number>): void {
    for (let part = 0; part < picks.length; part++) this.move(part, picks[part]);
  }

  private inertiaExcess(): number {
    const limits = this.estimates.study.problem.inertiaLimits;
    if (!limits) return 0;
    const { xx = Infinity, yy = Infinity, zz = Infinity } = limits;
    const z = this.own.z + this.verticalSpread;
    const planar = this.own.planar + this.sums.planar;
    const excess =
      Math.max(0, z + this.own.y - xx, z + this.own.x - yy, planar + 2 * z - xx - yy) +
      Math.max(0, planar - zz);
    return excess && excess / (planar + z);
  }

  private count(part: number, sign: number): void {
    const { sums, picks } = this;
    const { study, options, footprints } = this.estimates;
    const { bay, z, firstLevel, lastLevel, side, width } = options[part][picks[part]];
    const mass = sign * study.parts[part].own.mass;
    this.countBay(bay, -1);
    for (let k = firstLevel; k <= lastLevel; k++) this.loads[k] += sign * footprints[part];
    this.masses[2 * bay + side] += mass;
    this.countBay(bay, 1);
    sums.first += mass * z;
    sums.second += mass * z * z;
    sums.norm += sign * eighthPower(width * width);
    for (const clash of this.clashes[part]) {
      sums.conflicts += sign * clash.on(picks[clash.a], picks[clash.b]);
    }
  }

  private countBay(bay: number, sign: number): void {
    const { sums, loads, masses } = this;
    const { rooms, prices, study } = this.estimates;
    // Evenness would pull the height away from a target that it can meet exactly.
    const evenness = prices.offset ? 0 : CONFIG.evenness;
    let lower = 0;
    let upper = 0;
    for (let level = 0; level < LEVELS; level++) {
      const load = loads[bay * LEVELS + level];
      const fill = load / rooms[bay * LEVELS + level];
      if (2 * level < LEVELS) lower = Math.max(lower, load);
      if (2 * level >= LEVELS - 1) upper = Math.max(upper, load);
      sums.norm += sign * eighthPower(fill / CONFIG.density);
      sums.crowding += sign * evenness * fill * fill;
      if (!study.container || fill <= FILL.easy) continue;
      const overfill = Math.max(0, fill - FILL.hard);
      sums.crowding += sign * (PENALTY.easy * (fill - FILL.easy) ** 2 + PENALTY.hard * overfill);
    }
    // A uniform disc of area A has a mean squared radius of A/2π.
    const moment = masses[2 * bay] * lower + masses[2 * bay + 1] * upper;
    sums.planar += (sign * moment) / (2 * Math.PI * CONFIG.density);
  }
}
