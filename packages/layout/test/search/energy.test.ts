import { checkLayout, type Problem } from '@mblp/problem/core';
import { describe, expect, it } from 'vitest';
import { toLayout } from '../../src/model/arrangement.js';
import { buildModel } from '../../src/model/build.js';
import type { Goal } from '../../src/model/goal.js';
import { startsOf } from '../../src/objectives/starts.js';
import { GapCache } from '../../src/search/energy/gap-cache.js';
import { Hopper } from '../../src/search/hopper.js';
import { Parts } from '../../src/search/parts.js';
import { Random } from '../../src/search/random.js';
import { Relaxer } from '../../src/search/relaxer.js';
import { freshStart } from '../../src/search/starts.js';
import { TUNING } from '../../src/search/tuning.js';
import { plantedProblem } from '../support/planted.js';
import { can, drum } from '../support/small-problems.js';

const SEEDS = Array.from({ length: 60 }, (_, k) => k + 1);

const EVERYTHING: Goal = {
  weights: { radius: 0.5, imbalance: 2, inertiaX: 0.3, inertiaZ: -0.2, inertiaSum: 0.1 },
  caps: { radius: 0.5, imbalance: 1e-3, inertiaY: 0.1 },
};

function scattered(problem: Problem, goal: Goal, seed: number) {
  const parts = new Parts(buildModel(problem));
  const random = new Random(seed);
  const relaxer = new Relaxer(parts, new GapCache(parts), goal, { aborted: false });
  const faces = Int32Array.from(parts.model.bodies, (body) => random.below(body.faces.length));
  relaxer.load(freshStart(parts, goal, faces, random));
  relaxer.press(0.1, 'firm');
  return { relaxer, random, model: parts.model };
}

function measureAll({ energy, landscape, lbfgs, scene }: Relaxer) {
  energy.active.fill(scene.parts.model.objectCount);
  landscape.activate(true);
  return lbfgs.measure();
}

describe('the energy', () => {
  it.each(SEEDS)('has the gradient that finite differences give (seed %i)', (seed) => {
    const { relaxer, random, model } = scattered(plantedProblem(seed).problem, EVERYTHING, seed);
    const { landscape, scene } = relaxer;
    measureAll(relaxer);
    const { size } = landscape;
    const data = new Float64Array(3 * size);
    landscape.begin(data, 0);
    for (let k = 0; k < size; k++) data[k] += 0.05 * random.signed();
    landscape.evaluate(data, 0, size);
    const free = [scene.parts.freeX, scene.parts.freeY];
    for (let k = 0; k < size; k++) {
      const valueAt = (step: number) => {
        const moved = data.slice();
        moved[k] += step;
        return landscape.evaluate(moved, 0, 2 * size);
      };
      const pinned = k < 2 * model.objectCount && !free[k % 2][k >> 1];
      const slope = pinned ? 0 : (valueAt(1e-7) - valueAt(-1e-7)) / 2e-7;
      expect(data[size + k]).toBeCloseTo(slope, 5);
    }
  });

  it.each(SEEDS)('has no overlaps in a layout that is valid (seed %i)', (seed) => {
    const { problem, layout } = plantedProblem(seed);
    // With no clearance, the edge that parts two polygons measures their gap exactly.
    const goal = { weights: {}, caps: {} };
    const { relaxer, model } = scattered({ ...problem, clearance: 0 }, goal, seed);
    const [start] = startsOf(model, layout, new Int32Array(model.bodies.length)).known;
    relaxer.load(start.arrangement);
    measureAll(relaxer);
    expect(relaxer.energy.penalty - relaxer.energy.balance.penalty).toBeLessThan(1e-20);
  });

  it('is zero only in layouts that pass the check', () => {
    let relaxed = 0;
    for (const seed of SEEDS) {
      const { problem } = plantedProblem(seed);
      const { relaxer, model } = scattered(problem, { weights: {}, caps: {} }, seed);
      relaxer.relax(2000, 0);
      if (relaxer.energy.penalty > 1e-22) continue;
      relaxed++;
      const { constraints } = checkLayout(problem, toLayout(model, relaxer.scene.toArrangement()));
      expect(constraints.filter(({ holds }) => !holds)).toEqual([]);
    }
    expect(relaxed).toBeGreaterThan(10);
  });
});

describe('local relaxation', () => {
  const crowd = Array.from({ length: 3 * TUNING.wholeLayer }, (_, i) =>
    i % 3
      ? can(`c${i}`, { radius: 0.5 + i / 200, mount: undefined })
      : {
          id: `b${i}`,
          shape: 'box' as const,
          length: 2,
          width: 0.5 + i / 200,
          height: 1.5,
          mass: 2,
        },
  );

  it('changes the energy of the whole scene by what it measures near the move', () => {
    const problem = drum(12, 1, crowd);
    const goal = { weights: { inertiaSum: 1 }, caps: {} };
    const { relaxer, random } = scattered(problem, goal, 1);
    const hopper = new Hopper(relaxer, random);
    hopper.setClimate(0.1, 0.03, 'loose');
    const before = hopper.estimate;
    for (let round = 0; round < 30; round++) {
      for (let k = 0; k < 10; k++) hopper.hop();
      measureAll(relaxer);
      expect(hopper.estimate).toBeCloseTo(relaxer.estimate, 10);
    }
    expect(hopper.estimate).toBeLessThan(before);
  });
});
