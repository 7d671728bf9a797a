import type { Criterion } from '@mblp/problem/core';
import type { MixedIntegerSolver } from '@mblp/solvers';
import { chooseFaces } from '../faces/index.js';
import { entriesOf, withRounding, type CriterionValues } from '../model/goal.js';
import { lowerBound } from '../proofs/index.js';
import type { Run } from '../run/run.js';
import { now } from '../clock.js';

/** How near a value must be to a bound to count as optimal, relative to the bound. */
const OPTIMAL = 1e-6;
/** The most of the time left that a choice of faces may take. */
const FACE_TIME_SHARE = 0.2;

/** What is worked out before a search: proven bounds, and the first choice of faces. */
export class Groundwork {
  faceChoice?: 'glpk' | 'native';
  private readonly bounds = new Map<Criterion, number>();

  constructor(
    private readonly run: Run,
    private readonly milp: MixedIntegerSolver | undefined,
  ) {}

  /**
   * A lower bound of a weighted sum, and the greatest value that meets it. Undefined where a
   * criterion is maximised.
   */
  async bound(weights: CriterionValues): Promise<{ value: number; met: number } | undefined> {
    const { model } = this.run;
    let value = 0;
    let rounded = 0;
    for (const [name, weight] of entriesOf(weights)) {
      if (weight < 0) return undefined;
      // With no time left to prove more, no criterion is negative.
      const bound =
        this.bounds.get(name) ??
        (this.run.halted ? 0 : await lowerBound(model.problem, name, this.milp));
      this.bounds.set(name, bound);
      value += weight * bound;
      rounded += weight * withRounding(model, name, bound);
    }
    // A bound that is 0 but for rounding is stated as 0.
    if (value < rounded / 2) return { value: 0, met: rounded };
    return { value, met: value * (1 + OPTIMAL) };
  }

  async faces(weights: CriterionValues): Promise<Int32Array> {
    const { model, options, deadline } = this.run;
    const chosen = new Int32Array(model.bodies.length);
    if (model.bodies.every(({ faces }) => faces.length === 1)) return chosen;
    const { faces, method } = await chooseFaces(model.problem, weights, {
      milp: this.milp,
      seed: options.seed ?? 1,
      ...(deadline < Infinity && { timeLimit: FACE_TIME_SHARE * Math.max(0, deadline - now()) }),
    });
    this.faceChoice ??= method;
    chosen.set(faces);
    return chosen;
  }
}
