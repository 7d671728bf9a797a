import { maxNorm } from '../linear/vectors.js';
import type { Merit } from './merit.js';
import type { NewtonStep } from './newton-step.js';
import { blankPoint, type Point } from './point.js';
import type { StandardForm } from './standard-form.js';
import { TUNING } from './tuning.js';

/** The share of the promised decrease that a step must deliver (Armijo's rule). */
const SUFFICIENT_DECREASE = 1e-4;
const ROUNDING = 1e-15;
const MOST_HALVINGS = 40;

/** A multiplier stays within these multiples of barrier / slack. */
const LEAST_MULTIPLIER = 1e-4;
const GREATEST_MULTIPLIER = 1e8;

/**
 * Moves a point and its multipliers along Newton steps. Where the straight step fails, it follows
 * the arc x + t·Δx + t²·bend, which keeps to curved constraints (a second-order correction).
 */
export class LineSearch {
  readonly z: Float64Array;
  private trial: Point;

  constructor(
    private readonly form: StandardForm,
    private readonly merit: Merit,
    public point: Point,
    private readonly checkpoint: () => void,
  ) {
    this.z = point.slacks.map((slack, i) => (i < form.equalities ? 0 : merit.barrier / slack));
    this.trial = blankPoint(form);
  }

  /** The share of the step that it took: 0 if no point is better. Adapts the step's damping. */
  advance(step: NewtonStep): number {
    const { point, trial } = this;
    const reach = (TUNING.longestStep * (1 + maxNorm(point.x))) / maxNorm(step.straight.dx);
    const longest = Math.min(reach, this.longestLength(point.slacks, step.ds));
    const length = this.search(step, longest);
    if (length < longest / 3) step.raiseDamping();
    else if (length === longest) step.lowerDamping();
    if (length === 0) return 0;
    this.point = trial;
    this.trial = point;
    this.moveMultipliers(step.dz);
    return length;
  }

  /** The accepted length, whose point is then in `trial`, or 0. */
  private search(step: NewtonStep, longest: number): number {
    const value = this.merit.valueAt(this.point);
    const ceiling = value + ROUNDING * Math.abs(value);
    // Only rounding can make the step climb, and more damping cures that.
    if (value - step.decrement > ceiling) return 0;
    let isBent = false;
    for (let length = longest; length > longest / 2 ** MOST_HALVINGS;) {
      const reached = this.tryLength(step, length);
      if (reached <= ceiling - SUFFICIENT_DECREASE * length * step.decrement) return length;
      this.checkpoint();
      if (isBent || Number.isNaN(reached)) {
        length /= 2;
      } else {
        step.fitBend(this.point, this.trial, length);
        isBent = true;
      }
    }
    return 0;
  }

  /** Fills in `trial` and returns its merit, or NaN where it is out of bounds or undefined. */
  private tryLength({ straight: { dx }, bend, ds }: NewtonStep, length: number): number {
    const { form, merit, point, trial } = this;
    const { lower, upper } = form.program;
    for (let i = form.firstBound; i < form.conditions; i++) {
      trial.slacks[i] = point.slacks[i] + length * (ds[i] + length * bend.dg[i]);
      if (!(trial.slacks[i] > 0)) return NaN;
    }
    for (let j = 0; j < dx.length; j++) {
      const moved = point.x[j] + length * (dx[j] + length * bend.dx[j]);
      trial.x[j] = Math.min(Math.max(moved, lower[j]), upper[j]);
    }
    trial.objective = form.evaluate(trial.x, trial.g);
    merit.chooseSlacks(trial);
    return merit.valueAt(trial);
  }

  private moveMultipliers(dz: Float64Array): void {
    const { z, form } = this;
    const length = this.longestLength(z, dz);
    for (let i = 0; i < z.length; i++) z[i] += length * dz[i];
    for (let i = form.equalities; i < z.length; i++) {
      const central = this.merit.barrier / this.point.slacks[i];
      z[i] = Math.min(Math.max(z[i], LEAST_MULTIPLIER * central), GREATEST_MULTIPLIER * central);
    }
  }

  /** The longest share of the changes, up to 1, that keeps the inequalities' values positive. */
  private longestLength(values: Float64Array, changes: Float64Array): number {
    let length = 1;
    for (let i = this.form.equalities; i < values.length; i++) {
      const room = TUNING.toBoundary * values[i];
      if (room + length * changes[i] < 0) length = -room / changes[i];
    }
    return length;
  }
}
