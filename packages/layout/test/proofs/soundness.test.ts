import { checkLayout, describeLayout } from '@mblp/problem/core';
import { CRITERION_SPECS, type CriterionName } from '@mblp/problem/internal';
import glpk from '@mblp/solvers/glpk';
import { describe, expect, it } from 'vitest';
import { buildModel } from '../../src/model/index.js';
import { narrowedOf } from '../../src/proofs/space/holding.js';
import { plantedRequirements } from '../support/planted-requirements.js';
import { plantedSpace } from '../support/planted-space.js';
import { plantedProblem, type PlantingOptions } from '../support/planted.js';
import { lowerBound, proveInfeasible } from '../support/proofs.js';

const ROOMY: [string, PlantingOptions] = ['roomy', {}];
const tight = (count?: number): [string, PlantingOptions] =>
  count ? [`tight ${count}-part`, { slack: 0, count }] : ['tight', { slack: 0 }];

describe.each([
  ['of upright parts', plantedProblem, 60, [ROOMY, tight(), tight(1), tight(2), tight(3)]],
  ['with every kind of requirement', plantedRequirements, 50, [ROOMY, tight(), tight(2), tight(3)]],
  ['with walls, panels and any pose', plantedSpace, 25, [ROOMY, tight(), tight(1), tight(2)]],
] as const)('problems %s, built around a valid layout', (_, plant, seeds, kinds) => {
  describe.each(kinds)('%s', (_, options) => {
    const planted = Array.from({ length: seeds }, (_, seed) => plant(seed, options));

    it('are never called infeasible', async () => {
      for (const { problem, layout } of planted) {
        expect(checkLayout(problem, layout).valid, problem.name).toBe(true);
        expect(await proveInfeasible(problem, glpk), problem.name).toEqual([]);
      }
    });

    it("keep the layout's seats", () => {
      for (const { problem, layout } of planted) {
        const { seats } = narrowedOf(buildModel(problem));
        layout.placements.forEach(({ bay, mount, base }, i) => {
          const named = seats[i].map((seat) => [seat.bay, seat.mount, seat.base]);
          expect(named, problem.name).toContainEqual([bay, mount, base]);
        });
      }
    });

    it.each(Object.keys(CRITERION_SPECS) as CriterionName[])(
      'keep %s within its bounds',
      async (name) => {
        for (const { problem: given, layout } of planted) {
          if (CRITERION_SPECS[name].fault?.(given)) continue;
          const problem = { ...given, objective: name };
          const { criteria } = describeLayout(problem, layout.placements, layout.criteria.radius);
          const rounding = 1e-9 * Math.abs(criteria[name]) + 1e-12 * criteria.radius;
          for (const sign of name === 'radius' ? [1] : [1, -1]) {
            const bound = await lowerBound(problem, name, glpk, sign);
            expect(bound, problem.name).toBeLessThanOrEqual(sign * criteria[name] + rounding);
          }
        }
      },
    );
  });
});
