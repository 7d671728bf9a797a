export { InputError } from '@mblp/problem/core';
export type { Layout, Problem, Result } from '@mblp/problem';
export { SolverError } from '@mblp/solvers';
export { STRATEGIES } from './options.js';
export type { Progress, SolveOptions, Strategy } from './options.js';
export { solve } from './solve.js';
export type { Queue } from './tasks/remote/queue.js';
