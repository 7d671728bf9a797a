import fc from 'fast-check';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { describe, expect, it } from 'vitest';
import { DEGENERATE } from '../src/conformance/degenerate.js';
import { HOCK_SCHITTKOWSKI, HS071 } from '../src/conformance/hock-schittkowski.js';
import { conformanceCases } from '../src/conformance/index.js';
import { programOf, type Statement } from '../src/conformance/statement.js';
import { nativeSolver, type Solution, SolverError } from '../src/index.js';
import { packingProgram } from './packing.js';

const PRECISE = { tolerance: 1e-10, feasibilityTolerance: 1e-11 };
const QUASI_NEWTON = { backendOptions: { hessian: 'quasi-newton' } };

/** Seeded numbers between -1 and 1. */
function noise(count: number, seed: number) {
  const integers = fc.noBias(fc.integer({ min: -1e6, max: 1e6 }));
  return fc.sample(integers, { seed, numRuns: count }).map((value) => value / 1e6);
}

/** Unit circles on a hexagonal lattice, within a distance of the centre. */
function lattice(reach: number) {
  const steps = Array.from({ length: 2 * Math.ceil(reach) + 1 }, (_, k) => k - Math.ceil(reach));
  const points = steps.flatMap((i) => steps.map((j) => [2 * i + j, Math.sqrt(3) * j]));
  return points.filter(([x, y]) => Math.hypot(x, y) <= reach);
}

const ring = (count: number) =>
  Array.from({ length: count }, (_, k) =>
    [Math.cos, Math.sin].map((f) => f((2 * Math.PI * k) / count) / Math.sin(Math.PI / count)),
  );

/** Unit circles at these centres, shaken, in a container that is scaled to radius 1. */
function shaken(centres: number[][], shake: number, balanced = false) {
  const radius = 1 + Math.max(...centres.map(([x, y]) => Math.hypot(x, y)));
  const exact = [...centres.flat(), radius];
  const start = Float64Array.from(noise(exact.length, 1), (e, j) => exact[j] / radius + shake * e);
  return packingProgram({
    radii: centres.map(() => 1 / radius),
    start,
    move: 0.3 / radius,
    balanced,
  });
}

function expectOptimum(solution: Solution, optimum: number) {
  expect(solution.termination).toBe('converged');
  expect(solution.violation).toBeLessThanOrEqual(1e-11);
  expect(solution.objective).toBeCloseTo(optimum, 9);
}

describe('conformance', () => {
  it.each(conformanceCases)('$name', ({ run }) => run(nativeSolver));

  it.each([...HOCK_SCHITTKOWSKI, ...DEGENERATE])(
    'solves $name by quasi-Newton steps',
    async (problem) => {
      const program = programOf(problem);
      program.hessian.values = () => expect.unreachable();
      const solution = await nativeSolver.solve(program, QUASI_NEWTON);
      expect(solution).toMatchObject({ termination: 'converged', feasible: true });
      expect(solution.objective).toBeCloseTo(problem.optimum, 5);
    },
  );
});

describe.each([1e-3, 1e-5, 1e-7, 0])('from a packing that is shaken by %s', (shake) => {
  it.each([
    ['7 circles with redundant contacts', lattice(2)],
    ['8 circles with a rattler', [...ring(7), [0, 0]]],
  ])('polishes %s', async (_, centres) => {
    for (const balanced of [false, true]) {
      const program = shaken(centres, shake, balanced);
      const solution = await nativeSolver.solve(program, { ...PRECISE, warmStart: true });
      expectOptimum(solution, 1);
      expect(solution.iterations).toBeLessThan(40);
    }
  });
});

describe('packings', () => {
  it('gives one radius for 900 circles with dense balance rows and without', async () => {
    // The lattice is symmetric about its centre, so the balance costs nothing.
    const [free, balanced] = await Promise.all(
      [false, true].map((flag) =>
        nativeSolver.solve(shaken(lattice(31.5), 1e-5, flag), { ...PRECISE, warmStart: true }),
      ),
    );
    expect(free.objective).toBeLessThanOrEqual(1);
    expectOptimum(balanced, free.objective);
    expect(balanced.iterations).toBeLessThan(150);
  });

  it.each([{}, QUASI_NEWTON])(
    'reaches the optimum of 5 circles from random starts (%#)',
    async (options) => {
      const optimum = 1 + 1 / Math.sin(Math.PI / 5);
      const radii = [];
      for (let seed = 0; seed < 20; seed++) {
        const start = Float64Array.from(noise(11, seed), (value) => 3 * value);
        const solution = await nativeSolver.solve(
          packingProgram({ radii: [1, 1, 1, 1, 1], start }),
          options,
        );
        expect(solution).toMatchObject({ termination: 'converged', feasible: true });
        radii.push(solution.objective);
      }
      expect(Math.min(...radii)).toBeCloseTo(optimum, 7);
    },
  );

  it('ends at once, with a point inside the bounds, wherever the signal finds it', async () => {
    const program = shaken(lattice(12), 1e-4, true);
    for (let reads = 1; reads < 150; reads += 7) {
      let left = reads;
      const signal = {
        get aborted() {
          return --left <= 0;
        },
      };
      const { termination, x } = await nativeSolver.solve(program, { ...PRECISE, signal });
      expect([termination, left]).toEqual(['aborted', 0]);
      expect(x.every((value, j) => value >= program.lower[j] && value <= program.upper[j])).toBe(
        true,
      );
    }
  });
});

describe('hard cases', () => {
  it.each<[string, Statement, number]>([
    [
      'no interior',
      { minimise: 'x1 + 2 x2', subjectTo: ['x1^2 + x2^2 <= 5', 'x1^2 + x2^2 >= 5'], start: [1, 0] },
      -5,
    ],
    [
      'an exact fit',
      {
        minimise: '0',
        subjectTo: ['x1^2 + x2^2 <= 1', 'x3^2 + x4^2 <= 1', '(x1 - x3)^2 + (x2 - x4)^2 >= 4'],
        start: [0.5, 0.1, -0.3, 0.2],
      },
      0,
    ],
    [
      'more equalities than variables',
      { minimise: 'x1', subjectTo: ['x1^2 = 4', 'x1^3 = 8', '3 x1 = 6'], start: [1] },
      2,
    ],
    [
      'an objective that outgrows the penalty',
      { minimise: '-x1^4', subjectTo: ['-1 <= x1 <= 1'], start: [0.1] },
      -1,
    ],
    [
      'a range of one unit in the last place',
      {
        minimise: 'x1 + (x2 - 1)^2',
        lower: [1, -9],
        upper: [1 + Number.EPSILON, 9],
        start: [1, 0],
      },
      1,
    ],
    [
      'a tiny objective',
      { minimise: '1e-6 (x1 + x2)', subjectTo: ['x1^2 + x2^2 <= 2'], start: [0, 0] },
      -2e-6,
    ],
    [
      'badly scaled constraints',
      {
        minimise: 'x1 + x2',
        subjectTo: ['1e-4 (x1^2 + x2^2) <= 2e-4', '1e4 (x1 - x2) = 0'],
        start: [3, 0],
      },
      -2,
    ],
    ['a far optimum', { minimise: '(1e-6 x1 - 1)^2', lower: 0, start: [1] }, 0],
    ['no variables', { minimise: '3', start: [] }, 3],
  ])('solves a program with %s', async (_, statement, optimum) => {
    expectOptimum(await nativeSolver.solve(programOf(statement), PRECISE), optimum);
  });

  it.each<[string, Statement]>([
    ['locally-infeasible', { minimise: 'x1', subjectTo: ['x1^2 + x2^2 = -1'], start: [1, 1] }],
    ['locally-infeasible', { minimise: 'x1', subjectTo: ['x1 >= 1.000001'], upper: 1, start: [0] }],
    ['unbounded', { minimise: '-x1', subjectTo: ['x1 - x2 = 0'], start: [0, 0] }],
    ['unbounded', { minimise: '-x1^2', start: [1] }],
  ])('says %s (%#)', async (termination, statement) => {
    expect(await nativeSolver.solve(programOf(statement))).toMatchObject({ termination });
  });

  it('ends by itself at tolerances of 0', async () => {
    const solution = await nativeSolver.solve(programOf(HS071), {
      tolerance: 0,
      feasibilityTolerance: 0,
    });
    expect(solution.iterations).toBeLessThan(200);
    expect(solution.violation).toBeLessThan(1e-12);
    expect(solution.objective).toBeCloseTo(HS071.optimum, 7);
  });

  it('keeps no memory over 2,000 solves', async () => {
    setFlagsFromString('--expose-gc');
    const collectGarbage = runInNewContext('gc');
    const bytesAfter = async (solves: number) => {
      for (let k = 0; k < solves; k++) await nativeSolver.solve(programOf(HS071));
      collectGarbage();
      return process.memoryUsage().heapUsed;
    };
    const warm = await bytesAfter(500);
    // Keeping each program or workspace would take several times this.
    expect((await bytesAfter(2000)) - warm).toBeLessThan(1e6);
  });

  it('refuses an unknown kind of Hessian', async () => {
    const solving = nativeSolver.solve(programOf(HS071), { backendOptions: { hessian: 'bfgs' } });
    await expect(solving).rejects.toThrow(SolverError);
  });
});
