import type { StandardForm } from './standard-form.js';

export interface Point {
  readonly x: Float64Array;
  objective: number;
  /** The values of the conditions. */
  readonly g: Float64Array;
  /** Positive for inequalities, and 0 for equalities. */
  readonly slacks: Float64Array;
}

export function blankPoint({ variables, conditions }: StandardForm): Point {
  return {
    x: new Float64Array(variables),
    objective: NaN,
    g: new Float64Array(conditions),
    slacks: new Float64Array(conditions),
  };
}

/** The program's start, moved inside its bounds by a relative margin. */
export function startingPoint(form: StandardForm, margin: number): Point {
  const { start, lower, upper } = form.program;
  const point = blankPoint(form);
  for (let j = 0; j < start.length; j++) {
    const inset = Math.min(margin * Math.max(1, Math.abs(start[j])), (upper[j] - lower[j]) / 4);
    point.x[j] = Math.min(Math.max(start[j], lower[j] + inset), upper[j] - inset);
  }
  point.objective = form.evaluate(point.x, point.g);
  for (let i = form.firstBound; i < form.conditions; i++) {
    // A range of a few units in the last place has no inside.
    point.slacks[i] = Math.max(point.g[i], Number.EPSILON ** 2);
  }
  return point;
}
