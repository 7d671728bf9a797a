export { defineSolver } from './define-solver.js';
export type { Backend, BackendResult, BackendSettings } from './define-solver.js';
export { SolverError } from './errors.js';
export { listSolvers, loadMixedIntegerSolver, loadSolver } from './loading/load.js';
export type { SolverInfo } from './loading/load.js';
export type * from './mixed-integer.js';
export { nativeSolver } from './native/index.js';
export type * from './program.js';
