import { describe, expect, it } from 'vitest';
import { IpoptOptionError, loadIpopt } from '../src/index.js';
import { hs071, HS071_OPTIMUM } from './hs071.js';

const ipopt = await loadIpopt();

function expectOptimum({ status, x }: { status: string; x: Float64Array }) {
  expect(status).toBe('Solve_Succeeded');
  expect(hs071.objective(x)).toBeCloseTo(HS071_OPTIMUM, 6);
}

function afterCalls(count: number) {
  let calls = 0;
  return () => ++calls > count;
}

function throwingAfter(count: number, error: unknown) {
  const isDue = afterCalls(count);
  const objective = (x: Float64Array) => {
    if (isDue()) throw error;
    return hs071.objective(x);
  };
  return { ...hs071, objective };
}

describe('solve', () => {
  it('finds the optimum, with multipliers that balance the gradient', () => {
    const result = ipopt.solve(hs071);
    expectOptimum(result);
    const [gradient, jacobian] = [new Float64Array(4), new Float64Array(8)];
    hs071.gradient(result.x, gradient);
    hs071.jacobian.values(result.x, jacobian);
    const [p, q] = result.multipliers;
    for (const j of [1, 2, 3])
      expect(gradient[j] + p * jacobian[j] + q * jacobian[4 + j]).toBeCloseTo(0, 6);
  });

  it.each([{}, { limited_memory_update_type: 'sr1' }, { limited_memory_aug_solver: 'extended' }])(
    'does without a Hessian, given %o',
    (options) => {
      expectOptimum(ipopt.solve({ ...hs071, hessian: undefined }, { options }));
    },
  );

  it('names its version, and logs to the caller', () => {
    let text = '';
    ipopt.solve(hs071, { log: (piece) => (text += piece) });
    expect(ipopt.version).toMatch(/^3\.11\./);
    expect(text).toContain(`Ipopt version ${ipopt.version}`);
    expect(text).toContain('EXIT: Optimal Solution Found.');
  });

  it('stops wherever it is asked to, at a point within the bounds', () => {
    for (let polls = 0; polls < 40; polls++) {
      const { status, x } = ipopt.solve(hs071, { shouldStop: afterCalls(polls) });
      expect(status).toBe('User_Requested_Stop');
      expect(x.every((value) => Math.abs(value - 3) < 2 + 1e-6)).toBe(true);
    }
  });

  it('reports a derivative that is not finite', () => {
    const gradient = (_: Float64Array, out: Float64Array) => void out.fill(NaN);
    expect(ipopt.solve({ ...hs071, gradient }).status).toBe('Invalid_Number_Detected');
  });

  it('refuses a solve from within a callback, and works afterwards', () => {
    const objective = () => ipopt.solve(hs071).iterations;
    expect(() => ipopt.solve({ ...hs071, objective })).toThrow('cannot start a solve');
    expectOptimum(ipopt.solve(hs071));
  });

  it.each([
    [{ start: [] }, 'no variables'],
    [{ upper: [5] }, 'upper has 1 entries'],
    [{ jacobian: { ...hs071.jacobian, rows: [0, 0, 0, 0, 1, 1, 1, 2] } }, 'Entry 7 of jacobian'],
    [{ hessian: { ...hs071.hessian, columns: [0] } }, 'hessian.columns'],
  ])('refuses arrays that do not fit (%#)', (change, message) => {
    expect(() => ipopt.solve({ ...hs071, ...change })).toThrow(message);
  });

  it('frees all that it allocates in 2,000 solves, failed ones among them', () => {
    const error = new Error('from a callback');
    const round = (k: number) => {
      ipopt.solve(hs071);
      ipopt.solve(hs071, { shouldStop: afterCalls(k % 60) });
      expect(() => ipopt.solve(throwingAfter(k % 6, error))).toThrow(error);
      expect(() => ipopt.solve(hs071, { options: { tol: -1 } })).toThrow(IpoptOptionError);
    };
    round(0);
    const before = ipopt.memoryUsage();
    for (let k = 0; k < 500; k++) round(k);
    const after = ipopt.memoryUsage();
    expect(after.heap).toBe(before.heap);
    expect(after.allocated - before.allocated).toBeLessThan(500);
    expectOptimum(ipopt.solve(hs071));
  });
});

describe('options', () => {
  it.each([2, '2'])('take effect as a number or as text (%j)', (limit) => {
    const result = ipopt.solve(hs071, {
      options: { max_iter: limit, expect_infeasible_problem: false },
    });
    expect(result).toMatchObject({ status: 'Maximum_Iterations_Exceeded', iterations: 2 });
  });

  it.each([
    [{ tolerance: 1 }, 'IPOPT has no option "tolerance".'],
    [{ tol: 0 }, 'tol must be a number > 0, not "0".'],
    [{ tol: '1e-3x' }, 'tol must be a number > 0, not "1e-3x".'],
    [{ max_iter: 1.5 }, 'max_iter must be an integer >= 0, not "1.5".'],
    [{ mu_strategy: 'fast' }, 'mu_strategy must be one of monotone, adaptive, not "fast".'],
    [{ linear_solver: 'ma27' }, 'has one linear solver'],
    [{ dependency_detector: 'mumps' }, /^IPOPT: .*MUMPS/],
  ])('are refused with a cause: %j', (options, message) => {
    const solve = () => ipopt.solve(hs071, { options });
    expect(solve).toThrow(IpoptOptionError);
    expect(solve).toThrow(message);
  });

  it('last for one solve only', () => {
    ipopt.solve(hs071, { options: { max_iter: 1 } });
    expectOptimum(ipopt.solve(hs071));
  });

  it('cannot ask for a Hessian that the problem lacks', () => {
    const options = { hessian_approximation: 'exact' };
    expect(() => ipopt.solve({ ...hs071, hessian: undefined }, { options })).toThrow(
      'needs a Hessian',
    );
  });
});
