import { describe, expect, it, vi } from 'vitest';
import { HS071 } from '../src/conformance/hock-schittkowski.js';
import { programOf } from '../src/conformance/statement.js';
import {
  type Backend,
  defineSolver,
  type NonlinearProgram,
  SolverError,
  type SolverOptions,
} from '../src/index.js';

const program = programOf(HS071);
const idle: Backend['run'] = ({ start }) => ({
  termination: 'converged',
  rawStatus: 'idle',
  x: start,
  iterations: 0,
});
const solverOf = (run = idle) =>
  defineSolver({ name: 'idle', version: '1', optionNames: ['depth'], run });

describe('defineSolver', () => {
  it('measures the point itself, whatever the backend claims', async () => {
    // At (1, 5, 5, 1) the sum of squares is 52 and should be 40.
    expect(await solverOf().solve(program)).toMatchObject({
      termination: 'converged',
      objective: 16,
      violation: 12,
      feasible: false,
      evaluations: 0,
    });
    expect(await solverOf().solve(program, { feasibilityTolerance: 12 })).toMatchObject({
      feasible: true,
    });
  });

  it('hands over a copy of the start that lies within the bounds', async () => {
    const start = Float64Array.of(0, 9, 2, 3);
    expect([...(await solverOf().solve({ ...program, start })).x]).toEqual([1, 5, 2, 3]);
    expect([...start]).toEqual([0, 9, 2, 3]);
  });

  it('takes shared settings out of the backend options, where they have the last word', async () => {
    const run = vi.fn(idle);
    await solverOf(run).solve(program, {
      tolerance: 1e-9,
      maxIterations: 7,
      backendOptions: { tolerance: 1e-3, depth: 2 },
    });
    const [, settings] = run.mock.calls[0];
    expect(settings).toMatchObject({ tolerance: 1e-3, maxIterations: 7 });
    expect(settings.backendOptions).toEqual({ depth: 2 });
  });

  it.each<[SolverOptions, string]>([
    [
      { backendOptions: { dept: 1 } },
      'The idle solver has no option "dept". Its options are tolerance, feasibilityTolerance, maxIterations, depth.',
    ],
    [{ tolerance: -1 }, 'tolerance must be a number of at least 0, not -1.'],
    [
      { backendOptions: { maxIterations: true } },
      'maxIterations must be a number of at least 0, not true.',
    ],
    [{ timeLimit: NaN }, 'timeLimit must be a number.'],
  ])('names a bad option (%#)', async (options, message) => {
    await expect(solverOf().solve(program, options)).rejects.toThrow(new SolverError(message));
  });

  it.each<[Partial<NonlinearProgram>, string]>([
    [{ lower: new Float64Array(3) }, 'has 4 variables, with 3 lower and 4 upper bounds'],
    [{ upper: Float64Array.of(5, 0, 5, 5) }, 'range of variable 1, 1 to 0, is empty'],
    [{ constraintLower: Float64Array.of(NaN, 40) }, 'range of constraint 0'],
    [{ jacobian: { ...program.jacobian, rows: new Int32Array(1) } }, '1 row indices and 8 column'],
    [
      { jacobian: { ...program.jacobian, columns: new Int32Array(8).fill(4) } },
      'at (0, 4), is outside',
    ],
    [
      { hessian: { ...program.hessian, rows: Int32Array.of(0), columns: Int32Array.of(1) } },
      'above the diagonal',
    ],
  ])('names the fault in a malformed program (%#)', async (change, message) => {
    await expect(solverOf().solve({ ...program, ...change })).rejects.toThrow(message);
  });

  it.each([undefined, {}, { x: [1] }])('names a backend that returns %j', async (result) => {
    await expect(solverOf(() => result as never).solve(program)).rejects.toThrow(
      'The idle solver did not return a point of 4 variables.',
    );
  });
});
