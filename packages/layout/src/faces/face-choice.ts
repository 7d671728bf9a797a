import type { Narrowed } from '../proofs/presolve.js';
import type { Tuning } from '../tuning.js';
import type { FaceLimits } from './limits.js';
import type { Prices } from './prices.js';

/** A seat that a part may take. */
export interface FaceOption {
  face: number;
  /** The height of the part's centre of mass, or the middle of those that it can have. */
  z: number;
}

/** What every way of judging a choice of faces starts from. */
export interface Basis<O extends FaceOption = FaceOption> extends FaceLimits {
  presolve: Narrowed;
  tuning: Tuning['faces'];
  /** The container's radius, or a likely one where it is free. */
  radius: number;
  /** For each part. `options` follows `presolve.seats`. */
  footprints: number[];
  options: O[][];
  prices: Prices;
}

/** One seat for each part, and an estimate of its cost that is cheap to keep up to date. */
export abstract class FaceChoice {
  abstract readonly estimates: Basis;
  /** For each part, an index into its options. */
  readonly picks: Int32Array;
  /** For each part, the pairs that some faces may not suit. */
  abstract readonly clashes: { a: number; b: number }[][];
  /** For each case, the height of its centre of mass. */
  abstract readonly heights: Float64Array;

  constructor(picks: ArrayLike<number>) {
    this.picks = Int32Array.from(picks);
  }

  /** How far the heights are outside their limits. */
  abstract get heightMiss(): number;
  /** The greatest distance of a centre of mass from the height that the objective aims at. */
  abstract get heightOffset(): number;
  abstract get objective(): number;
  /** For crowded faces and broken constraints. */
  abstract get penalty(): number;

  get cost(): number {
    return this.objective + this.penalty;
  }

  /** The pick that brings a part nearest to where another would be with this pick. */
  abstract pickNear(part: number, other: number, pick: number): number;

  move(part: number, pick: number): void {
    if (pick === this.picks[part]) return;
    this.count(part, -1);
    this.picks[part] = pick;
    this.count(part, 1);
  }

  moveAll(picks: ArrayLike<number>): void {
    for (let part = 0; part < picks.length; part++) this.move(part, picks[part]);
  }

  /** Adds a part on its pick to the estimate, or with a sign of −1 takes it out. */
  protected abstract count(part: number, sign: number): void;
}

/** The 16-norm of the radii that levels and parts need stands for the greatest of them. */
export function eighthPower(square: number): number {
  const fourth = square * square * (square * square);
  return fourth * fourth;
}
