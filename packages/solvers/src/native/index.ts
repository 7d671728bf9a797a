import { defineSolver } from '../define-solver.js';
import { SolverError } from '../errors.js';
import type { Solver } from '../program.js';
import { VERSION } from '../version.generated.js';
import { minimise } from './minimise.js';

/** The built-in solver. It needs no other package, and runs in a browser too. */
export const nativeSolver: Solver = defineSolver({
  name: 'native',
  version: VERSION,
  optionNames: ['hessian'],
  run(program, settings) {
    const { hessian = 'exact' } = settings.backendOptions;
    if (hessian === 'exact') return minimise(program, settings);
    if (hessian === 'quasi-newton') return minimise({ ...program, hessian: undefined }, settings);
    throw new SolverError(
      `The native solver's option "hessian" must be exact or quasi-newton, not "${hessian}".`,
    );
  },
});
