import { checkLayout, type Problem } from '@mblp/problem/core';
import type { CriterionName } from '@mblp/problem/internal';
import { describe, expect, it } from 'vitest';
import { sweep } from '../../src/proofs/sharing/sweep.js';
import { Dice } from '../support/planted-scene.js';
import { plantedTiles } from '../support/planted-tiles.js';
import { lowerBound, proveInfeasible } from '../support/proofs.js';
import { instance } from '../support/solving.js';
import { block, inBox, inTube } from '../support/space-problems.js';

const INERTIAS = ['inertiaX', 'inertiaY', 'inertiaZ', 'inertiaSum'] as const;

describe('tiles with no room between them', () => {
  const planted = Array.from({ length: 80 }, (_, seed) => plantedTiles(seed));

  it('are never called infeasible, though their limits on inertia have no margin', async () => {
    for (const { problem, layout } of planted) {
      const broken = checkLayout(problem, layout).constraints.filter(({ holds }) => !holds);
      expect(broken, problem.name).toEqual([]);
      expect(await proveInfeasible(problem), problem.name).toEqual([]);
    }
  });

  it.each(INERTIAS)('stay above the bound on %s, and some come within 2% of it', async (name) => {
    let nearest = 0;
    for (const { problem, layout } of planted) {
      const share =
        (await lowerBound({ ...problem, inertiaLimits: undefined }, name)) / layout.criteria[name];
      expect(share, problem.name).toBeLessThanOrEqual(1 + 1e-9);
      nearest = Math.max(nearest, share);
    }
    expect(nearest).toBeGreaterThan(0.98);
  });
});

describe('many small cubes of density 1', () => {
  const cubes = (count: number, changes: object = {}) =>
    block('cube', [1, 1, 1], { count, mount: 'floor', ...changes });
  const centred = { balance: { tolerance: { x: 0, y: 0 } } };
  const tube = { shape: 'cylinder', radius: 10, height: 1, x: 0, y: 0, z: 0.5 };
  /** ∫r² dA over a disc. */
  const disc = (area: number) => area ** 2 / (2 * Math.PI);

  it.each<[string, CriterionName, Problem, number]>([
    ['a disc', 'inertiaZ', inTube(50, 1, [cubes(400)]), disc(400)],
    [
      'a ring about a tube',
      'inertiaZ',
      inTube(50, 1, [cubes(400)], { keepOuts: [tube], ...centred }),
      disc(400 + 100 * Math.PI) - disc(100 * Math.PI),
    ],
    [
      'a dense core in a light ring',
      'inertiaZ',
      inTube(50, 1, [cubes(300), cubes(100, { id: 'dense', mass: 5 })]),
      disc(400) + 4 * disc(100),
    ],
    [
      'a disc on each of two faces',
      'inertiaZ',
      inTube(50, 2, [cubes(400, { mount: undefined })]),
      2 * disc(200),
    ],
    [
      'two discs, where there are too many to try each',
      'inertiaZ',
      inTube(50, 4, [cubes(1536, { mount: undefined })]),
      2 * disc(768),
    ],
    [
      'one disc, where floor and ceiling are too near for two',
      'inertiaZ',
      inTube(50, 1.5, [cubes(400, { mount: undefined })]),
      disc(400),
    ],
    [
      'a strip across a box',
      'inertiaX',
      inBox([40, 90, 1], [cubes(400)]),
      (400 * (10 ** 2 + 1)) / 12,
    ],
    [
      'a disc on each of two walls',
      'inertiaSum',
      inBox([21, 40, 40], [cubes(400, { mount: ['+x', '-x'] })], centred),
      2 * (2 * disc(200) + 400 * (10 ** 2 + 1 / 12)),
    ],
  ])('are bounded by a liquid poured as %s', async (_, name, problem, liquid) => {
    const share = (await lowerBound(problem, name)) / liquid;
    expect(share).toBeLessThanOrEqual(1);
    expect(share).toBeGreaterThan(0.99);
  });

  it.each([2, 6, 9, 12, 20])(
    'are shared as best they can be between faces %d apart',
    async (apart) => {
      const shares = Array.from({ length: 4001 }, (_, k) => k / 10);
      const liquid = Math.min(
        ...shares.map((n) => disc(n) + disc(400 - n) + ((n * (400 - n)) / 400) * apart ** 2),
      );
      const problem = inTube(50, apart + 1, [cubes(400, { mount: undefined })]);
      const share = (await lowerBound(problem, 'inertiaSum')) / (2 * (liquid + 400 / 12));
      expect(share).toBeLessThanOrEqual(1);
      expect(share).toBeGreaterThan(0.97);
    },
  );
});

it('bounds module-60 to within 15% of a known layout', async () => {
  const share = (await lowerBound(instance('module-60'), 'inertiaSum')) / 218_739_365.5;
  expect(share).toBeGreaterThan(0.85);
  expect(share).toBeLessThan(1);
});

it('sweeps to just below the least of some parabolas', () => {
  for (let seed = 0; seed < 100; seed++) {
    const dice = new Dice(seed);
    const layouts = Array.from({ length: 6 }, () => [dice.between(1, 2), dice.next()]);
    const probe = (height: number) =>
      Math.min(...layouts.map(([value, centre]) => value + 3 * (height - centre) ** 2));
    const share =
      sweep(probe, 3, { min: 0, max: 1 }) / Math.min(...layouts.map(([value]) => value));
    expect(share).toBeLessThanOrEqual(1 + 1e-12);
    expect(share).toBeGreaterThan(0.99);
  }
});
