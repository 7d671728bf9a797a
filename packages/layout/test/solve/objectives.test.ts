import type { Layout, Problem } from '@mblp/layout';
import type { Criterion } from '@mblp/problem';
import { describe, expect, it } from 'vitest';
import { can, cans, drum } from '../support/small-problems.js';
import { expectWithin, instance, solved } from '../support/solving.js';

/** Its front is imbalance = (2.5 − radius)², for a radius from 2 to 2.5. */
const seesaw = (objective: Problem['objective']) => ({ ...instance('seesaw'), objective });

function expectNoneDominated(layouts: Layout[], criteria: Criterion[]) {
  for (const a of layouts) {
    const asGood = layouts.filter((b) =>
      criteria.every((name) => b.criteria[name] <= a.criteria[name]),
    );
    expect(asGood).toEqual([a]);
  }
}

describe('weighted objectives', () => {
  it('stop where the slopes cancel', async () => {
    const { layouts } = await solved(seesaw({ weighted: { radius: 1, imbalance: 2 } }));
    expectWithin(layouts[0].criteria.radius, 2.25, 1e-5);
  });

  it('maximise a criterion with a negative weight, and claim no bound', async () => {
    const result = await solved(drum(5, 1, cans(2), { objective: { weighted: { inertiaZ: -1 } } }));
    expectWithin(result.layouts[0].criteria.inertiaZ, 2 * (4 ** 2 + 1 / 2), 1e-7);
    expect(result.bound).toBeUndefined();
  });
});

describe('lexicographic objectives', () => {
  it.each([
    [['radius', 'imbalance'], 2, 0.25],
    [['imbalance', 'radius'], 2.5, 0],
  ] as const)('rank %j', async (order, radius, imbalance) => {
    const { layouts } = await solved(seesaw({ lexicographic: [...order] }));
    expect(layouts[0].criteria.radius).toBeCloseTo(radius, 5);
    expect(layouts[0].criteria.imbalance).toBeCloseTo(imbalance, 5);
  });
});

describe('Pareto fronts', () => {
  it('lie on the closed form, evenly and from end to end', async () => {
    const { layouts } = await solved(instance('seesaw'), { effort: 60 });
    const points = layouts.map(({ criteria }) => [criteria.radius, criteria.imbalance]);
    expect(points).toHaveLength(12);
    expect(points[0][0]).toBeCloseTo(2, 6);
    expect(points[11][0]).toBeCloseTo(2.5, 7);
    for (const [radius, imbalance] of points) expect(imbalance).toBeCloseTo((2.5 - radius) ** 2, 7);
    const steps = points
      .slice(1)
      .map(([radius, imbalance], k) =>
        Math.hypot(2 * (radius - points[k][0]), 4 * (imbalance - points[k][1])),
      );
    expect(Math.max(...steps)).toBeLessThan(1.05 * Math.min(...steps));
  });

  it('hold the part that is not convex', async () => {
    // Either part may go to the upper bay. No weighted sum has the two middle splits as its optimum.
    const objects = [can('light'), can('heavy', { mass: 3 }), can('base', { mass: 20, bay: 1 })];
    const problem = drum(9, 2, objects, {
      balance: { target: { z: 100 } },
      objective: { pareto: ['imbalance', 'inertiaX'] },
    });
    const { layouts } = await solved(problem, { effort: 100 });
    const raised = layouts.map(({ placements }) =>
      placements.filter(({ bay }) => bay === 2).map(({ id }) => id),
    );
    expect(raised).toEqual([['light', 'heavy'], ['heavy'], ['light'], []]);
    const [first, second, , last] = layouts.map(({ criteria }) => criteria);
    const along = (second.imbalance - first.imbalance) / (last.imbalance - first.imbalance);
    expect(second.inertiaX).toBeGreaterThan(
      first.inertiaX + along * (last.inertiaX - first.inertiaX),
    );
  });

  it('are one point where the criteria agree', async () => {
    const problem = drum(9, 1, cans(3), { objective: { pareto: ['radius', 'inertiaZ'] } });
    const { layouts } = await solved(problem, { effort: 60 });
    expect(layouts).toHaveLength(1);
    expectWithin(layouts[0].criteria.radius, 1 + 2 / Math.sqrt(3), 1e-5);
  });

  it('of three points have the third half way along', async () => {
    const problem = drum(9, 1, cans(2), { objective: { pareto: ['inertiaX', 'inertiaY'] } });
    const { layouts } = await solved(problem, { points: 3 });
    expect(layouts.map(({ criteria }) => criteria.inertiaX)).toEqual(
      [2 / 3, 5 / 3, 8 / 3].map((value) => expect.closeTo(value, 5)),
    );
  });

  it('are even where one of three criteria is 0 throughout', async () => {
    const problem = drum(9, 1, cans(2), {
      objective: { pareto: ['imbalance', 'inertiaX', 'inertiaY'] },
    });
    const { layouts } = await solved(problem, { effort: 100, points: 5 });
    expect(layouts.map(({ criteria }) => criteria.inertiaX).sort((a, b) => a - b)).toEqual(
      [0, 0.5, 1, 1.5, 2].map((offset) => expect.closeTo(2 / 3 + offset, 3)),
    );
  });

  it('stop at a point that meets every bound', async () => {
    const problem = drum(9, 1, cans(2), { objective: { pareto: ['radius', 'imbalance'] } });
    const { layouts, stopReason } = await solved(problem, { effort: 1e6 });
    expect([layouts.length, stopReason]).toEqual([1, 'proven']);
  });

  it('of three criteria have all three ends', async () => {
    const criteria: Criterion[] = ['inertiaX', 'inertiaY', 'inertiaZ'];
    const { layouts } = await solved(drum(9, 1, cans(3), { objective: { pareto: criteria } }), {
      effort: 100,
    });
    const least = (name: Criterion) => Math.min(...layouts.map((layout) => layout.criteria[name]));
    expect(layouts).toHaveLength(12);
    expectNoneDominated(layouts, criteria);
    // In a row, each can adds its own 1/4 + 1/12. In a triangle, 1/2 and 4/3 for its offset.
    expectWithin(least('inertiaX'), 1, 1e-5);
    expectWithin(least('inertiaY'), 1, 1e-5);
    expectWithin(least('inertiaZ'), 5.5, 1e-5);
  });
});
