import { defineSolver } from '../define-solver.js';

export const nativeSolver = defineSolver({
  name: 'native',
  version: '0.0.0',
  run() {
    throw new Error('The native solver is not written yet.');
  },
});
