import { greatestGapOf, leastGapOf } from '../../model/gaps.js';
import { pairKey, type Rule } from '../../model/model.js';
import type { Parts } from '../parts.js';

const MOST_ENTRIES = 2 ** 18;
const ENTRY_SIZE = 3;

/**
 * The planar gaps of pairs of seats, in a table of fixed size where a newcomer evicts the old.
 * A lookup returns a place in `values`: there is `outer`, NaN if there is no gap, and then `inner`.
 */
export class GapCache {
  readonly values: Float64Array;
  private readonly seatCount: number;
  private readonly mask: number;

  constructor(private readonly parts: Parts) {
    this.seatCount = parts.firstSeat[parts.count] | 1;
    const entries = Math.min(MOST_ENTRIES, 2 ** Math.ceil(Math.log2(this.seatCount ** 2)));
    this.mask = entries - 1;
    this.values = new Float64Array(ENTRY_SIZE * entries).fill(-1);
  }

  least(a: number, faceOfA: number, b: number, faceOfB: number): number {
    return a < b ? this.find(a, faceOfA, b, faceOfB) : this.find(b, faceOfB, a, faceOfA);
  }

  greatest(a: number, faceOfA: number, b: number, faceOfB: number): number {
    return a > b ? this.find(a, faceOfA, b, faceOfB) : this.find(b, faceOfB, a, faceOfA);
  }

  /** Least gaps are kept under a < b, and greatest gaps under a > b. */
  private find(a: number, faceOfA: number, b: number, faceOfB: number): number {
    const { values, seatCount } = this;
    const first = this.parts.firstSeat[a] + faceOfA;
    const second = this.parts.firstSeat[b] + faceOfB;
    const key = first * seatCount + second;
    const place = ENTRY_SIZE * ((Math.imul(first, seatCount) + second) & this.mask);
    if (values[place + 2] !== key) {
      this.compute(place, a, faceOfA, b, faceOfB);
      values[place + 2] = key;
    }
    return place;
  }

  private compute(place: number, a: number, faceOfA: number, b: number, faceOfB: number): void {
    const { model } = this.parts;
    const rule = model.ruleByPair.get(pairKey(a, b)) as Rule;
    const gap =
      a < b
        ? leastGapOf(model, a, faceOfA, b, faceOfB)
        : greatestGapOf(model, { ...rule, a, b }, faceOfA, faceOfB);
    this.values[place] = gap?.outer ?? NaN;
    this.values[place + 1] = gap?.inner ?? -1;
  }
}
