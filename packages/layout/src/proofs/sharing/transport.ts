import type { Rings } from './rings.js';

/** One seat of a part, as a liquid. It costs `fixed`, and in its sheet at least `least`. */
export interface Offer {
  fixed: number;
  least: number;
  /** An index into the sheets; −1 for none. */
  sheet: number;
  area: number;
  density: number;
  /** By how much the liquid may cost more than the part. */
  rebate: number;
}

/** Densities are priced in this many grades. */
const MOST_GRADES = 24;
/** The offers that prices are fitted to, and the steps of one fitting. */
const MOST_FITTED = 1500;
const STEPS = 24;
/** How many steps the loads of an earlier fitting count for. */
const INERTIA = 4;

/** 0, and densities from all over the range up to the greatest. */
function gradeEdges(offers: readonly Offer[]): Float64Array {
  const sorted = Float64Array.from(new Set(offers.map(({ density }) => density))).sort();
  const shares = Array.from({ length: MOST_GRADES }, (_, k) => (k + 1) / MOST_GRADES);
  const edges = shares.map((share) => sorted[Math.ceil(share * sorted.length) - 1]);
  return Float64Array.from(new Set([0, ...edges]));
}

/**
 * The dual of sharing parts among sheets and rings: see docs/proofs.md. Any prices give a bound.
 * Good ones are the brims of loads that move by Frank–Wolfe steps towards the cheapest offers.
 */
export class Transport {
  private readonly offers: Offer[];
  /** Where each part's offers begin, and where the last part's end. */
  private readonly starts: Int32Array;
  private readonly edges: Float64Array;
  private readonly grades: number;
  /** For each offer: its place in the tables, and how much of its grade is below its density. */
  private readonly cells: Int32Array;
  private readonly shares: Float64Array;
  /** Tables by sheet and grade. A load is the area of what is denser. */
  private readonly loads: Float64Array;
  private readonly prices: Float64Array;
  private readonly below: Float64Array;
  private readonly whole: Float64Array;
  private readonly partial: Float64Array;
  private readonly sample: Int32Array;
  private readonly everyPart: Int32Array;

  constructor(
    parts: readonly Offer[][],
    private readonly sheets: readonly Rings[],
  ) {
    // Like parts become neighbours, so that an even sample is a fair one.
    const sorted = parts.toSorted(([a], [b]) => a.sheet - b.sheet || a.density - b.density);
    const offers = (this.offers = sorted.flat());
    const edges = (this.edges = gradeEdges(offers));
    const grades = (this.grades = edges.length - 1);
    this.starts = new Int32Array(parts.length + 1);
    sorted.forEach(({ length }, i) => (this.starts[i + 1] = this.starts[i] + length));
    this.cells = new Int32Array(offers.length).fill(-1);
    this.shares = new Float64Array(offers.length);
    offers.forEach(({ sheet, density }, k) => {
      if (sheet < 0 || density === 0) return;
      let grade = 0;
      while (edges[grade + 1] < density) grade++;
      this.cells[k] = sheet * grades + grade;
      this.shares[k] = (density - edges[grade]) / (edges[grade + 1] - edges[grade]);
    });
    const table = (): Float64Array => new Float64Array(sheets.length * grades);
    [this.loads, this.prices, this.below] = [table(), table(), table()];
    [this.whole, this.partial] = [table(), table()];
    this.everyPart = Int32Array.from(parts.keys());
    const count = Math.ceil(parts.length * Math.min(1, MOST_FITTED / offers.length));
    this.sample = Int32Array.from({ length: count }, (_, k) => ((k + 0.5) * parts.length) / count);
    sorted.forEach(({ length }, i) => {
      for (let k = 0; k < length; k++) this.take(this.starts[i] + k, 1 / length);
    });
    this.moveLoads(1);
  }

  /** No choice of offers costs less, at their present `fixed` and `least`. */
  bound(): number {
    const { loads, sample, everyPart } = this;
    const steps = this.offers.length > everyPart.length ? STEPS : STEPS / 4;
    const bestLoads = loads.slice();
    let best = -Infinity;
    for (let step = 0; step < steps; step++) {
      const value = this.dual(sample);
      if (value > best) bestLoads.set(loads);
      best = Math.max(best, value);
      this.moveLoads(1 / (step + INERTIA));
    }
    loads.set(bestLoads);
    return sample.length < everyPart.length ? this.dual(everyPart) : best;
  }

  /** Prices the loads, and lets these parts, which stand for all, take their cheapest offers. */
  private dual(parts: Int32Array): number {
    const { offers, starts, cells, shares, prices, below } = this;
    const weight = this.everyPart.length / parts.length;
    let sum = -this.setPrices();
    this.whole.fill(0);
    this.partial.fill(0);
    for (let p = 0; p < parts.length; p++) {
      let cheapest = Infinity;
      let taken = -1;
      for (let k = starts[parts[p]]; k < starts[parts[p] + 1]; k++) {
        const { fixed, least, area, rebate } = offers[k];
        const cell = cells[k];
        const poured = cell < 0 ? -1 : area * (below[cell] + shares[k] * prices[cell]) - rebate;
        const cost = fixed + Math.max(least, poured);
        if (cost >= cheapest) continue;
        cheapest = cost;
        // A part at the very centre is cheaper than its liquid, and still takes room.
        taken = poured >= least || least === 0 ? k : -1;
      }
      sum += weight * cheapest;
      if (taken >= 0) this.take(taken, weight);
    }
    return sum;
  }

  /** Sets the price of a unit of area in each whole grade and below it, and returns all the rent. */
  private setPrices(): number {
    const { sheets, grades, edges, loads, prices, below } = this;
    let rent = 0;
    for (let s = 0; s < sheets.length; s++) {
      for (let grade = 0, sum = 0; grade < grades; grade++) {
        const cell = s * grades + grade;
        const width = edges[grade + 1] - edges[grade];
        sheets[s].fill(loads[cell]);
        below[cell] = sum;
        sum += prices[cell] = width * sheets[s].price;
        rent += width * sheets[s].rent;
      }
    }
    return rent;
  }

  private take(offer: number, weight: number): void {
    const cell = this.cells[offer];
    if (cell < 0) return;
    const area = weight * this.offers[offer].area;
    this.whole[cell] += area;
    this.partial[cell] += area * this.shares[offer];
  }

  /** Moves the loads a share of the way to what was taken. */
  private moveLoads(share: number): void {
    const { grades, loads, whole, partial } = this;
    for (let first = 0; first < loads.length; first += grades) {
      for (let cell = first + grades - 1, denser = 0; cell >= first; denser += whole[cell--]) {
        loads[cell] += share * (denser + partial[cell] - loads[cell]);
      }
    }
  }
}
