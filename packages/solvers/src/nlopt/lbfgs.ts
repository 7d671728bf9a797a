import type { Nlopt } from './instance.js';
import { REPELLING_VALUE, type Trail } from './trail.js';

/** objectiveWeight·f + Σ weights[i]/2 · (how far cᵢ + shifts[i] lies outside its range)² */
export interface Penalty {
  objectiveWeight: number;
  weights: Float64Array;
  shifts: Float64Array;
}

/** NLopt's L-BFGS keeps as many past steps as it is allowed evaluations, so runs are short. */
const EVALUATIONS_PER_RUN = 150;
const LEAST_EVALUATIONS_PER_ITERATION = 10;

/** The signed distance of a shifted constraint from its range. */
export function excessOf(trail: Trail, { shifts }: Penalty, i: number): number {
  const { constraintLower, constraintUpper } = trail.program;
  const value = trail.constraints[i] + shifts[i];
  return value - Math.min(Math.max(value, constraintLower[i]), constraintUpper[i]);
}

export interface Descent {
  /** The greatest derivative of the penalty that no bound holds back, at the end. */
  slope: number;
  /** Whether it was still going down when its evaluations ran out. */
  unfinished: boolean;
}

/**
 * Minimises the penalty within the bounds by NLopt's L-BFGS, from the trail's point, until its slope
 * is at most `flat`, and leaves the trail at the least value. `step` is about the distance to go.
 */
export function descend(
  nlopt: Nlopt,
  trail: Trail,
  penalty: Penalty,
  step: number,
  flat: number,
): Descent {
  const origin = trail.x.slice();
  const point = trail.x.slice();
  const lowest = { value: Infinity, slope: Infinity, point: trail.x.slice() };
  const gradient = new Float64Array(origin.length);
  const forces = new Float64Array(trail.constraints.length);
  // One evaluation for each variable learns as much as one Newton iteration, and counts as one.
  const share = 1 / Math.max(origin.length, LEAST_EVALUATIONS_PER_ITERATION);
  let evaluations = 0;

  // NLopt's tolerances are fixed, so it sees moves in units of `step` and values in its square.
  const objective = (move: Float64Array, out: Float64Array | null): number => {
    evaluations++;
    trail.count(share);
    for (let j = 0; j < move.length; j++) point[j] = origin[j] + step * move[j];
    out?.fill(0);
    if (!trail.visit(point)) return REPELLING_VALUE;
    const value = valueOf(trail, penalty, forces);
    gradientOf(trail, penalty, forces, gradient);
    const slope = freeSlope(trail, gradient);
    if (value < lowest.value) {
      lowest.value = value;
      lowest.slope = slope;
      lowest.point.set(trail.x);
    }
    // A zero gradient is what makes NLopt end a run in good order.
    if (out && slope > flat) for (let j = 0; j < out.length; j++) out[j] = gradient[j] / step;
    return value / step ** 2;
  };
  const toMove = (bound: number, j: number): number => (bound - origin[j]) / step;
  nlopt.minimise('LD_LBFGS', new Float64Array(origin.length), (optimizer) => {
    optimizer.setLowerBounds(trail.program.lower.map(toMove));
    optimizer.setUpperBounds(trail.program.upper.map(toMove));
    optimizer.setMinObjective(objective, 0);
    optimizer.setMaxeval(EVALUATIONS_PER_RUN);
  });
  trail.visit(lowest.point);
  return { slope: lowest.slope, unfinished: evaluations >= EVALUATIONS_PER_RUN };
}

/** Also sets `forces` to the penalty's derivative in each constraint. */
function valueOf(trail: Trail, penalty: Penalty, forces: Float64Array): number {
  let value = penalty.objectiveWeight * trail.objective;
  for (let i = 0; i < forces.length; i++) {
    const excess = excessOf(trail, penalty, i);
    forces[i] = penalty.weights[i] * excess;
    value += 0.5 * forces[i] * excess;
  }
  return value;
}

function gradientOf(trail: Trail, penalty: Penalty, forces: Float64Array, out: Float64Array): void {
  const { rows, columns } = trail.program.jacobian;
  for (let j = 0; j < out.length; j++) out[j] = penalty.objectiveWeight * trail.gradient[j];
  for (let k = 0; k < rows.length; k++) out[columns[k]] += forces[rows[k]] * trail.jacobian[k];
}

function freeSlope({ x, program }: Trail, gradient: Float64Array): number {
  let slope = 0;
  for (let j = 0; j < x.length; j++) {
    const room = gradient[j] > 0 ? x[j] - program.lower[j] : program.upper[j] - x[j];
    slope = Math.max(slope, Math.min(Math.abs(gradient[j]), room));
  }
  return slope;
}
