export { lowerBound } from './bounds.js';
export { proveInfeasible } from './prove-infeasible.js';
