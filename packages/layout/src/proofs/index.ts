export { lowerBound } from './lower-bound.js';
export { proveInfeasible } from './prove-infeasible.js';
