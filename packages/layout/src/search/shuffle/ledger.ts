import { BodySet } from '../body-set.js';
import { MOMENT_COUNT, X, XX, XY, XZ, Y, YY, YZ, Z, ZZ } from '../energy/moments.js';
import type { Terms } from '../energy/terms.js';
import { firstPlaces } from '../outlines.js';
import type { Relaxer } from '../relaxer.js';
import type { Spot } from './spot.js';

/** Keeps the sums that a goal's terms read up to date as single parts move, and can take moves back. */
export class Ledger {
  /** What the last proposal adds to the energy. One that adds more than `enough` may not be worked out. */
  change = NaN;
  enough = NaN;
  private readonly terms: Terms;
  /** Part i has the links from `firstLink[i]` to `firstLink[i + 1]`. */
  private readonly firstLink: Int32Array;
  private readonly partner: Int32Array;
  private readonly weight: Float64Array;
  private readonly origins: Float64Array;
  private readonly masses: Float64Array[];
  /** The weight of the links where they are the whole objective, and else 0. */
  private readonly linkWeight: number;
  /** As of the last `commit`: the moments of each case, the links' length, the price and its penalty. */
  private readonly keptSums: Float64Array;
  private length = 0;
  private price = NaN;
  private penalty = NaN;
  private lengthening = 0;
  private isCounted = false;

  /** The scene must be where the spots are. */
  constructor(
    { scene, energy: { terms }, formulation: { costs } }: Relaxer,
    private readonly spots: Spot[],
  ) {
    const { parts, resolved, cases } = scene.flat.model;
    const links = parts.map((): number[][] => []);
    for (const { a, b, weight } of terms.links.length > 0 ? resolved.links : []) {
      links[a].push([b, weight]);
      links[b].push([a, weight]);
    }
    this.terms = terms;
    this.firstLink = firstPlaces(links.map(({ length }) => length));
    this.partner = Int32Array.from(links.flat(), ([other]) => other);
    this.weight = Float64Array.from(links.flat(), ([, weight]) => weight);
    this.origins = Float64Array.from(spots.flatMap(({ at }) => [at[0], at[1], at[2]]));
    this.masses = terms.cases.map(({ massCase }) =>
      Float64Array.from(cases[massCase].parts, ({ mass }) => mass),
    );
    this.linkWeight = costs.length === 1 && costs[0].form.kind === 'links' ? costs[0].weight : 0;
    this.keptSums = new Float64Array(MOMENT_COUNT * terms.cases.length);
    terms.activate(new BodySet(scene.flat.count));
    terms.begin();
    this.length = terms.links[0]?.resting ?? 0;
  }

  /** Call after a change of the terms' weights. */
  reprice(): void {
    this.lengthening = 0;
    this.evaluate();
    this.commit();
  }

  /** Whether the first `count` trials add less than `enough`. `commit` or `takeBack` must follow. */
  propose(trials: Spot[], count: number): boolean {
    const { terms, spots, linkWeight } = this;
    this.lengthening = 0;
    for (let k = 0; k < count; k++) this.stretchLinks(trials[k]);
    const atLeast = terms.objectiveWeight * linkWeight * this.lengthening - this.penalty;
    this.isCounted = linkWeight === 0 || atLeast < this.enough;
    if (!this.isCounted) return false;
    for (let k = 0; k < count; k++) {
      const from = spots[trials[k].body];
      for (let j = 0; j < terms.cases.length; j++) {
        this.count(j, from, -1);
        this.count(j, trials[k], 1);
      }
      terms.loads?.move(from.body, from.posture.face, trials[k].posture.face);
    }
    this.evaluate();
    this.change = terms.penalty + terms.objectiveWeight * terms.objective - this.price;
    return this.change < this.enough;
  }

  commit(): void {
    const { keptSums, terms } = this;
    this.length += this.lengthening;
    this.penalty = terms.penalty;
    this.price = terms.penalty + terms.objectiveWeight * terms.objective;
    for (let k = 0, at = 0; k < terms.cases.length; k++) {
      const sums = terms.cases[k].restingSums;
      for (let j = 0; j < MOMENT_COUNT; j++) keptSums[at++] = sums[j];
    }
  }

  takeBack(trials: Spot[], count: number): void {
    const { keptSums, origins, spots, isCounted } = this;
    const { cases, loads } = this.terms;
    for (let k = 0; k < count; k++) {
      const { body, at, posture } = spots[trials[k].body];
      for (let j = 0; j < 3; j++) origins[3 * body + j] = at[j];
      if (isCounted) loads?.move(body, trials[k].posture.face, posture.face);
    }
    for (let k = 0, at = 0; isCounted && k < cases.length; k++) {
      const sums = cases[k].restingSums;
      for (let j = 0; j < MOMENT_COUNT; j++) sums[j] = keptSums[at++];
    }
  }

  private evaluate(): void {
    const { terms } = this;
    for (let k = 0; k < terms.links.length; k++)
      terms.links[k].resting = this.length + this.lengthening;
    terms.evaluateAtRest();
  }

  private stretchLinks({ body, at }: Spot): void {
    const { origins, partner, weight } = this;
    const own = 3 * body;
    for (let k = this.firstLink[body], end = this.firstLink[body + 1]; k < end; k++) {
      const x = origins[3 * partner[k]];
      const y = origins[3 * partner[k] + 1];
      const z = origins[3 * partner[k] + 2];
      const before =
        (x - origins[own]) ** 2 + (y - origins[own + 1]) ** 2 + (z - origins[own + 2]) ** 2;
      const after = (x - at[0]) ** 2 + (y - at[1]) ** 2 + (z - at[2]) ** 2;
      this.lengthening += weight[k] * (Math.sqrt(after) - Math.sqrt(before));
    }
    for (let k = 0; k < 3; k++) origins[own + k] = at[k];
  }

  private count(k: number, { body, posture: { moments }, at }: Spot, sign: number): void {
    const { restingSums: sums, massCase, withSecond } = this.terms.cases[k];
    const own = MOMENT_COUNT * massCase;
    const mass = sign * this.masses[k][body];
    const x = at[0] + moments[own + X];
    const y = at[1] + moments[own + Y];
    const z = at[2] + moments[own + Z];
    sums[X] += mass * x;
    sums[Y] += mass * y;
    sums[Z] += mass * z;
    if (!withSecond) return;
    sums[XX] += mass * x * x + sign * moments[own + XX];
    sums[YY] += mass * y * y + sign * moments[own + YY];
    sums[ZZ] += mass * z * z + sign * moments[own + ZZ];
    sums[XY] += mass * x * y + sign * moments[own + XY];
    sums[XZ] += mass * x * z + sign * moments[own + XZ];
    sums[YZ] += mass * y * z + sign * moments[own + YZ];
  }
}
