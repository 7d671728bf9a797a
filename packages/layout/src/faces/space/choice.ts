import { allowedCentre } from '../../model/index.js';
import { weighted } from '../../proofs/own-moments.js';
import { FaceChoice } from '../face-choice.js';
import { LinksAndLoads } from '../links-and-loads.js';
import type { SpaceEstimates, SpaceOption } from './estimates.js';
import { Fills } from './fills.js';
import { breachOf, linkLength, rulesOf, type Rule } from './spans.js';

/** Of their play: how far the parts can all shift one way, to move the centre of mass. */
const SHIFT = 0.5;

/** Of a broken constraint: the cost of one part that holds the radius. Two seldom agree on it. */
const HELD_RADIUS = 0.1;

interface CentreLimit {
  massCase: number;
  axis: number;
  min: number;
  max: number;
}

/** A choice of faces and bases for parts in any pose. */
export class SpaceChoice extends FaceChoice {
  readonly clashes: Rule[][];
  readonly heights: Float64Array;
  /** For each axis and case: the middle of the places of the centre of mass, and its play. */
  private readonly centres: Float64Array[];
  private readonly plays: Float64Array[];
  private readonly planarLimits: CentreLimit[];
  private readonly fills: Fills;
  private readonly others: LinksAndLoads<SpaceOption>;
  /** The moments of the problem's own masses about the base's centre, the rules' breaches, and the parts that hold the radius. */
  private readonly sums = { planar: 0, vertical: 0, breaches: 0, held: 0 };

  constructor(
    readonly estimates: SpaceEstimates,
    picks: ArrayLike<number>,
  ) {
    super(picks);
    const { model } = estimates.presolve;
    const { cases } = model;
    this.clashes = rulesOf(estimates);
    this.fills = new Fills(estimates);
    this.others = new LinksAndLoads(estimates, linkLength);
    this.centres = (['x', 'y', 'z'] as const).map((axis) =>
      Float64Array.from(cases, ({ structure }) => structure.mass * structure.centroid[axis]),
    );
    this.plays = this.centres.map(() => new Float64Array(cases.length));
    this.heights = this.centres[2];
    this.planarLimits = [...cases.keys()].flatMap((massCase) =>
      (['x', 'y'] as const)
        .map((name, axis) => ({ massCase, axis, ...allowedCentre(model, massCase, name) }))
        .filter(({ min }) => min > -Infinity),
    );
    const { mass, centroid, second } = cases[0].structure;
    this.sums.planar = second.xx + second.yy;
    this.sums.vertical = second.zz + mass * centroid.z ** 2;
    for (const { index } of model.parts) this.count(index, 1);
    // Each rule and link was counted from both of its parts.
    this.others.linkCost /= 2;
    this.sums.breaches /= 2;
  }

  get heightMiss(): number {
    let miss = 0;
    for (const { massCase, low, high } of this.estimates.heights)
      miss += this.missOf(massCase, 2, low, high);
    return miss;
  }

  get heightOffset(): number {
    let offset = 0;
    for (const { massCase, z } of this.estimates.prices.targets) {
      offset = Math.max(offset, this.missOf(massCase, 2, z, z));
    }
    return offset;
  }

  get objective(): number {
    const { prices, radius, aims } = this.estimates;
    let offset = 0;
    for (const { massCase, axis, at } of aims) offset += this.missOf(massCase, axis, at, at) ** 2;
    return (
      this.others.linkCost +
      (prices.radius && prices.radius * radius * Math.max(0, this.fills.costs.norm) ** (1 / 16)) +
      prices.height * this.heightOffset ** 2 +
      (prices.height || 1 / radius ** 2) * offset +
      prices.vertical * this.verticalSpread +
      prices.planar * (this.sums.planar + this.fills.costs.planar)
    );
  }

  get penalty(): number {
    const { presolve, tuning, radius, moments } = this.estimates;
    let miss = this.heightMiss / presolve.model.container.height;
    for (const { massCase, axis, min, max } of this.planarLimits) {
      miss += this.missOf(massCase, axis, min, max) / radius;
    }
    let broken = this.sums.breaches + this.others.overload + (miss > 1e-12 ? 0.1 + 10 * miss : 0);
    broken += HELD_RADIUS * this.sums.held ** 2;
    for (const { form, max } of moments) {
      const planar = this.sums.planar + this.fills.costs.planar;
      const z = this.verticalSpread;
      const over = weighted({ x: planar / 2, y: planar / 2, planar, z }, form.weights) - max;
      if (over > 0) broken += over / (planar + z);
    }
    return this.fills.costs.crowding + tuning.penalty.broken * broken;
  }

  private get verticalSpread(): number {
    return this.sums.vertical - this.heights[0] ** 2;
  }

  /** On the other's face, and by the same base, where it can. */
  pickNear(part: number, other: number, pick: number): number {
    const { options, presolve } = this.estimates;
    const { face } = options[other][pick];
    const seats = presolve.seats[part];
    const { base } = seats[this.picks[part]];
    let near = this.picks[part];
    for (let k = 0; k < seats.length; k++) {
      if (seats[k].face !== face) continue;
      if (seats[k].base === base) return k;
      near = k;
    }
    return near;
  }

  /** How far a centre of mass stays from a range along an axis. */
  private missOf(massCase: number, axis: number, low: number, high: number): number {
    const centre = this.centres[axis][massCase];
    return Math.max(0, Math.max(low - centre, centre - high) - SHIFT * this.plays[axis][massCase]);
  }

  protected count(part: number, sign: number): void {
    const { sums, picks, centres, plays } = this;
    const { presolve, options } = this.estimates;
    const { cases } = presolve.model;
    const option = options[part][picks[part]];
    const { z, middle, play } = option;
    for (let k = 0; k < cases.length; k++) {
      const mass = sign * cases[k].parts[part].mass;
      for (let axis = 0; axis < 3; axis++) {
        centres[axis][k] += mass * (axis < 2 ? middle[axis] : z);
        plays[axis][k] += mass * play[axis];
      }
    }
    const { mass } = cases[0].parts[part];
    sums.planar += sign * option.planar;
    sums.vertical += sign * (option.vertical + mass * z * z);
    if (option.holdsRadius) sums.held += sign;
    this.fills.count(option, mass, sign);
    this.others.count(part, sign, picks);
    for (const rule of this.clashes[part]) {
      const other = rule.a + rule.b - part;
      sums.breaches += sign * breachOf(rule, option, options[other][picks[other]]);
    }
  }
}
