import { nativeSolver, type Solver } from '@mblp/solvers';
import { describe, expect, it } from 'vitest';
import { refine, solveFromRandomStart } from '../../src/exact/index.js';
import { blankArrangement, copyArrangement } from '../../src/model/arrangement.js';
import { buildModel } from '../../src/model/build.js';
import { entriesOf, formulate, weightedSum } from '../../src/model/goal.js';
import { instance } from '../support/solving.js';
import nearOptimum from './paper-2-radius.json' with { type: 'json' };
import { planted, seeded } from './planted.js';
import { backendNamed, BACKENDS, checked, shaken } from './support.js';

describe('refine', () => {
  it.each([
    ['native', 80],
    ['ipopt', 25],
    ['nlopt', 8],
  ])(
    'with %s, mends and improves %d random layouts that use every feature',
    async (name, count) => {
      const backend = await backendNamed(name);
      for (let seed = 1; seed <= count; seed++) {
        const { model, goal, formulation, start, criteria: before, random } = planted(seed);
        const result = await refine(model, formulation, shaken(start, 1e-4, random), backend);
        const { valid, criteria } = checked(model, result);
        expect(valid, `seed ${seed}`).toBe(true);
        expect(weightedSum(goal.weights, criteria)).toBeLessThan(
          weightedSum(goal.weights, before) + 1e-9,
        );
        for (const [criterion, cap] of entriesOf(goal.caps)) {
          expect(criteria[criterion]).toBeLessThan(cap * (1 + 1e-9) + 1e-18);
        }
      }
    },
  );

  it('leaves its start as it was', async () => {
    const { model, formulation, start } = planted(1);
    const copy = copyArrangement(start);
    const result = await refine(model, formulation, start, await backendNamed('native'));
    expect(result).not.toEqual(copy);
    expect(start).toEqual(copy);
  });

  it('starts no solve once it is stopped', async () => {
    const { model, formulation, start } = planted(1);
    const signal = { aborted: false };
    let solves = 0;
    const solver: Solver = {
      ...nativeSolver,
      solve(program, options) {
        solves++;
        signal.aborted = true;
        return nativeSolver.solve(program, options);
      },
    };
    expect(checked(model, await refine(model, formulation, start, { solver, signal })).valid).toBe(
      true,
    );
    expect(solves).toBe(1);
  });

  it('keeps a valid start when the backend returns nonsense', async () => {
    const { model, formulation, start } = planted(1);
    for (const nonsense of [NaN, 0]) {
      const solver: Solver = {
        ...nativeSolver,
        solve: async (program) => ({
          ...(await nativeSolver.solve(program)),
          x: program.start.map(() => nonsense),
        }),
      };
      const result = await refine(model, formulation, start, {
        solver,
        signal: { aborted: false },
      });
      expect(checked(model, result).valid).toBe(true);
    }
  });

  it('gets the same radius from all backends, IPOPT too, for at least 18 of 20 starts', async () => {
    const model = buildModel(instance('paper-2-radius'));
    const goal = formulate(model, { weights: { radius: 1 }, caps: {} });
    const start = blankArrangement(model);
    nearOptimum.poses.forEach(([x, y, angle], i) => {
      start.x[i] = x / model.lengthUnit;
      start.y[i] = y / model.lengthUnit;
      start.angle[i] = (angle * Math.PI) / 180;
    });
    start.radius = nearOptimum.radius / model.lengthUnit;
    let agreements = 0;
    for (let seed = 1; seed <= 20; seed++) {
      const near = shaken(start, 1e-2, seeded(seed));
      const radii = [];
      for (const name of BACKENDS) {
        const { valid, criteria } = checked(
          model,
          await refine(model, goal, near, await backendNamed(name)),
        );
        radii.push(valid ? criteria.radius : NaN);
      }
      if (Math.max(...radii) / Math.min(...radii) - 1 <= 1e-6) agreements++;
    }
    expect(agreements).toBeGreaterThanOrEqual(18);
  });
});

describe.each(BACKENDS)('random starts solved by %s', (name) => {
  it.each([
    ['paper-1', 1.1250319648171873e-6],
    ['paper-2', 0.0019110041557423654],
    ['paper-3', 0],
  ])('reach the proven optimum of %s', async (problem, optimum) => {
    const model = buildModel(instance(problem));
    const goal = formulate(model, { weights: { imbalance: 1 }, caps: {} });
    const backend = await backendNamed(name);
    const tolerance = optimum === 0 ? 1e-12 : 1e-6 * optimum;
    let best = Infinity;
    for (let seed = 1; seed <= 10 && best > optimum + tolerance; seed++) {
      const result = await solveFromRandomStart(
        model,
        goal,
        blankArrangement(model),
        seeded(seed),
        backend,
      );
      const { valid, criteria } = checked(model, result);
      if (valid) best = Math.min(best, criteria.imbalance);
    }
    expect(Math.abs(best - optimum)).toBeLessThan(tolerance);
  });
});
