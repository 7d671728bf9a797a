import { describe, expect, it } from 'vitest';
import { DEGENERATE } from '../src/conformance/degenerate.js';
import { parseFormula } from '../src/conformance/formula.js';
import { HOCK_SCHITTKOWSKI } from '../src/conformance/hock-schittkowski.js';
import { checkConformance } from '../src/conformance/index.js';
import { programOf } from '../src/conformance/statement.js';
import { nativeSolver, type Solution, type Solver, type SolverOptions } from '../src/index.js';

const { solve } = nativeSolver;
const claiming =
  (claims: Partial<Solution>): Solver['solve'] =>
  async (program, options) => ({ ...(await solve(program, options)), ...claims });
const forcing =
  (forced: SolverOptions): Solver['solve'] =>
  (program, options) =>
    solve(program, { ...options, ...forced });

describe('the suite', () => {
  it('passes an honest solver', async () => {
    const outcomes = await checkConformance(nativeSolver);
    expect(outcomes.filter(({ passed }) => !passed)).toEqual([]);
    expect(outcomes.filter(({ name }) => name.includes('HS')).length).toBeGreaterThanOrEqual(12);
  });

  it.each<[string, Solver['solve'], string, string]>([
    [
      'makes up the objective',
      claiming({ objective: 17.0140173 }),
      'HS001',
      'objective is given as',
    ],
    [
      'hides the violation',
      claiming({ violation: 0, feasible: true }),
      'infeasible',
      'violation is given as',
    ],
    ['calls every point feasible', claiming({ feasible: true }), 'infeasible', 'feasible is true'],
    ['always converges', claiming({ termination: 'converged' }), 'unbounded', 'no minimum'],
    ['never converges', claiming({ termination: 'stalled' }), 'HS071', 'Expected converged'],
    ['does not count', claiming({ evaluations: 0 }), 'counts', 'It counted 0'],
    ['drops the raw status', claiming({ rawStatus: '' }), 'HS071', 'rawStatus'],
    ['stops early', forcing({ tolerance: 1e-2 }), 'HS071', 'the optimum is'],
    ['ignores the signal', forcing({ signal: undefined }), 'mid-solve', 'Expected aborted'],
    [
      'ignores the time limit',
      forcing({ timeLimit: undefined }),
      'time limit',
      'Expected time-limit',
    ],
    [
      'ignores the iteration limit',
      forcing({ maxIterations: 999 }),
      'iteration limit',
      'Expected iteration-limit',
    ],
    ['ignores options', forcing({ backendOptions: {} }), 'unknown option', 'names the option'],
    [
      'reads the signal only at the end',
      async (program, options) => {
        const solution = await solve(program, { ...options, signal: undefined });
        return options?.signal?.aborted ? { ...solution, termination: 'aborted' } : solution;
      },
      'mid-solve',
      'after the stop',
    ],
    [
      'swallows errors',
      (program, options) => solve(program, options).catch(() => solve(program)),
      'gradient callback',
      "callback's error",
    ],
    [
      'overwrites the start',
      async (program, options) => {
        const solution = await solve(program, options);
        program.start.set(solution.x);
        return solution;
      },
      'HS071',
      'changed the program',
    ],
  ])('catches a solver that %s', async (_, cheat, name, message) => {
    const outcomes = await checkConformance({ name: 'cheat', version: '1', solve: cheat });
    expect(outcomes.find((outcome) => outcome.name.includes(name))).toMatchObject({
      passed: false,
      message: expect.stringContaining(message),
    });
  });
});

describe('its programs', () => {
  it('read formulas as JavaScript does', () => {
    const [a, b] = [1.5, 0.7];
    const formula = parseFormula('-x1^2 / 4 x2 - 2e-1 (sin(x1) - cos(x2))^3 + ln(x1) exp(-x2)');
    const value =
      (-(a ** 2) / 4) * b - 0.2 * (Math.sin(a) - Math.cos(b)) ** 3 + Math.log(a) * Math.exp(-b);
    expect(formula.at(Float64Array.of(a, b))).toBeCloseTo(value, 14);
  });

  it.each([...HOCK_SCHITTKOWSKI, ...DEGENERATE])(
    'have the derivatives of finite differences: $name',
    (problem) => {
      const program = programOf(problem);
      const { jacobian, hessian } = program;
      const multipliers = program.constraintLower.map((_, i) => i + 0.5);
      const lagrangian = (x: Float64Array) => {
        const values = new Float64Array(multipliers.length);
        program.constraints(x, values);
        return values.reduce((sum, value, i) => sum + multipliers[i] * value, program.objective(x));
      };
      const gradientAt = (x: Float64Array) => {
        const gradient = new Float64Array(x.length);
        const entries = new Float64Array(jacobian.rows.length);
        program.gradient(x, gradient);
        jacobian.values(x, entries);
        entries.forEach(
          (entry, k) => (gradient[jacobian.columns[k]] += multipliers[jacobian.rows[k]] * entry),
        );
        return gradient;
      };
      const x = program.start.map((_, j) => 0.3 + 0.2 * j);
      const slope = (f: (at: Float64Array) => number, j: number) =>
        (f(x.with(j, x[j] + 1e-5)) - f(x.with(j, x[j] - 1e-5))) / 2e-5;
      const curvatures = new Float64Array(hessian.rows.length);
      hessian.values(x, 1, multipliers, curvatures);
      for (const i of x.keys()) {
        expect(gradientAt(x)[i]).toBeCloseTo(slope(lagrangian, i), 5);
        for (let j = 0; j <= i; j++) {
          const entries = curvatures.filter(
            (_, k) => hessian.rows[k] === i && hessian.columns[k] === j,
          );
          expect(entries.reduce((a, b) => a + b, 0)).toBeCloseTo(
            slope((at) => gradientAt(at)[i], j),
            5,
          );
        }
      }
    },
  );
});
