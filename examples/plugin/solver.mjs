// An augmented Lagrangian method with projected gradient steps. It is short, and slow at any size
// beyond a few dozen objects.
import { defineSolver } from '@mblp/solvers';

const clamp = (value, lower, upper) => Math.min(Math.max(value, lower), upper);
const dot = (a, b) => a.reduce((sum, value, j) => sum + value * b[j], 0);
const difference = (a, b) => a.map((value, j) => value - b[j]);
const largest = (vector) => vector.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

/** The augmented Lagrangian at x, its gradient, and the multipliers that x suggests. */
function evaluate(program, x, estimates, penalty) {
  const { constraintLower, constraintUpper, jacobian } = program;
  const values = new Float64Array(estimates.length);
  const entries = new Float64Array(jacobian.rows.length);
  const gradient = new Float64Array(x.length);
  program.constraints(x, values);
  program.gradient(x, gradient);
  jacobian.values(x, entries);
  const multipliers = values.map((value, i) => {
    const shifted = value + estimates[i] / penalty;
    return penalty * (shifted - clamp(shifted, constraintLower[i], constraintUpper[i]));
  });
  entries.forEach((entry, k) => {
    gradient[jacobian.columns[k]] += multipliers[jacobian.rows[k]] * entry;
  });
  const value = program.objective(x) + dot(multipliers, multipliers) / (2 * penalty);
  return { x, value, gradient, multipliers };
}

/** Descends within the bounds, by steps of Barzilai and Borwein's length. */
function descend(program, settings, pointAt, point, accuracy) {
  const { lower, upper } = program;
  const moved = ({ x, gradient }, length) =>
    x.map((value, j) => clamp(value - length * gradient[j], lower[j], upper[j]));
  const isStationary = () => largest(difference(moved(point, 1), point.x)) <= accuracy;
  const recent = [point.value];
  let length = 1e-3;
  for (let k = 0; k < 500 && !isStationary() && !settings.interruption(); k++) {
    const next = pointAt(moved(point, length));
    if (next.value <= Math.max(...recent.slice(-10))) {
      const step = difference(next.x, point.x);
      const curvature = dot(step, difference(next.gradient, point.gradient));
      length = Math.min(curvature > 0 ? dot(step, step) / curvature : 2 * length, 1e3);
      recent.push(next.value);
      point = next;
    } else {
      length /= 4;
    }
  }
  return { ...point, isStationary: isStationary() };
}

export default defineSolver({
  name: 'example',
  version: '1.0.0',
  optionNames: ['penalty'],
  run(program, settings) {
    let penalty = Number(settings.backendOptions.penalty ?? 10);
    let estimates = new Float64Array(program.constraintLower.length);
    let x = program.start;
    let iterations = 0;
    let previousError = Infinity;
    const end = (termination) => ({ termination, rawStatus: termination, x, iterations });
    const pointAt = (trial) => evaluate(program, trial, estimates, penalty);
    const finest = Math.sqrt(settings.tolerance) / 10;

    while (iterations < settings.maxIterations) {
      const start = pointAt(x);
      if (!Number.isFinite(start.value)) return end('invalid-number');
      const accuracy = Math.max(0.1 ** ++iterations, finest);
      const point = descend(program, settings, pointAt, start, accuracy);
      x = point.x;
      const interruption = settings.interruption();
      if (interruption) return end(interruption);
      if (largest(x) > 1e9) return end('unbounded');

      // No constraint is violated by more than this.
      const error = largest(difference(point.multipliers, estimates)) / penalty;
      const isFeasible = error <= settings.feasibilityTolerance;
      if (isFeasible && point.isStationary && accuracy === finest) return end('converged');
      if (!isFeasible && error > previousError / 2) penalty *= 3;
      if (penalty > 1e12) return end('locally-infeasible');
      previousError = error;
      estimates = point.multipliers;
    }
    return end('iteration-limit');
  },
});
