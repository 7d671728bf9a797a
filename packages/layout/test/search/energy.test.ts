import { checkLayout } from '@mblp/problem/core';
import { describe, expect, it } from 'vitest';
import { toLayout, type Goal } from '../../src/model/index.js';
import { startsOf } from '../../src/objectives/starts.js';
import { FlatModel } from '../../src/search/flat-model.js';
import { Hopper } from '../../src/search/hopper.js';
import { Relaxer } from '../../src/search/relaxer.js';
import { TUNING } from '../../src/tuning.js';
import { energyGradientError } from '../support/derivatives.js';
import { inPrism, plantedProblem } from '../support/planted.js';
import { scattered } from '../support/scattered.js';
import { can, drum } from '../support/small-problems.js';

const SEEDS = Array.from({ length: 60 }, (_, k) => k + 1);

const EVERYTHING: Goal = {
  weights: { radius: 0.5, imbalance: 2, inertiaX: 0.3, inertiaZ: -0.2, inertiaSum: 0.1 },
  caps: { radius: 0.5, imbalance: 1e-3, inertiaY: 0.1 },
};

describe('the energy', () => {
  it.each(SEEDS)('has the gradient that finite differences give (seed %i)', (seed) => {
    const { relaxer, random } = scattered(plantedProblem(seed).problem, EVERYTHING, seed);
    expect(energyGradientError(relaxer, random)).toBeLessThan(5e-6);
  });

  it.each(SEEDS)('has no overlaps in a layout that is valid (seed %i)', (seed) => {
    const { problem, layout } = plantedProblem(seed);
    // With no clearance, the edge that parts two polygons measures their gap exactly.
    const goal = { weights: {}, caps: {} };
    const { relaxer, model } = scattered({ ...problem, clearance: 0 }, goal, seed);
    const [start] = startsOf(model, layout, new Int32Array(model.bodies.length)).known;
    relaxer.load(start.arrangement);
    relaxer.measureAll();
    expect(relaxer.energy.penalty - relaxer.energy.terms.penalty).toBeLessThan(1e-20);
  });

  // Near a valid layout the descent always has a zero to find, so no seed is passed over.
  it.each(SEEDS)('is zero only in layouts that pass the check (seed %i)', (seed) => {
    const { problem, layout } = plantedProblem(seed);
    const { relaxer, model, random } = scattered(problem, { weights: {}, caps: {} }, seed);
    const [{ arrangement }] = startsOf(model, layout, new Int32Array(model.bodies.length)).known;
    const shaken = (axis: 'x' | 'y') =>
      arrangement[axis].map(
        (value, i) => model.bodies[i][axis] ?? value + 0.1 * model.typicalSize * random.signed(),
      );
    relaxer.load({ ...arrangement, x: shaken('x'), y: shaken('y') });
    const isValid = () =>
      checkLayout(problem, toLayout(model, relaxer.scene.toArrangement())).valid;
    if (!isValid()) expect(relaxer.measureAll()).toBeGreaterThan(1e-22);
    relaxer.relax(20_000, 0);
    expect(relaxer.energy.penalty).toBeLessThan(1e-22);
    expect(isValid()).toBe(true);
  });
});

describe.each(SEEDS.slice(0, 20))('the energy between flat walls (seed %i)', (seed) => {
  const problem = inPrism(plantedProblem(seed).problem, 3 + seed);

  it('has the gradient that finite differences give', () => {
    const { relaxer, random, model } = scattered(problem, EVERYTHING, seed);
    expect(model.isPlanar).toBe(true);
    expect(energyGradientError(relaxer, random)).toBeLessThan(5e-6);
  });

  it('is what the search in space finds', () => {
    const { relaxer, model } = scattered(problem, EVERYTHING, seed);
    const inSpace = new Relaxer(
      new FlatModel({ ...model, isPlanar: false }, TUNING),
      relaxer.formulation,
      relaxer.stop,
    );
    inSpace.load(relaxer.scene.toArrangement());
    inSpace.setWeights(0.1, 'firm');
    expect(inSpace.measureAll() / relaxer.measureAll()).toBeCloseTo(1, 9);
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
    hopper.beginStage(0.1, 0.03, 'loose');
    const before = hopper.estimate;
    for (let round = 0; round < 30; round++) {
      for (let k = 0; k < 10; k++) hopper.hop();
      relaxer.measureAll();
      expect(hopper.estimate).toBeCloseTo(relaxer.estimate, 10);
    }
    expect(hopper.estimate).toBeLessThan(before);
  });

  it('stays true with rules between groups, links, cases, loads and room', () => {
    const objects = crowd.map((object, i) => ({
      ...object,
      tags: [i % 7 ? 'many' : 'few'],
      power: i % 5,
    }));
    const problem = drum(14, 1, objects, {
      surfaces: [
        { bay: 1, mount: 'floor', maxPower: 150 },
        { bay: 1, mount: 'ceiling' },
      ],
      distances: [
        { between: ['few', 'many'], min: 1.5 },
        { between: ['few', 'few'], min: 0.5, max: 12 },
        { between: ['c1', 'few'], min: 3 },
      ],
      links: [{ between: ['c2', 'few'] }],
      cases: [{ id: 'dry', mass: { few: 0 } }],
      objective: { weighted: { harness: 1, room: -20, spinRatio: -50, imbalance: 5 } },
    });
    const { relaxer, random } = scattered(
      problem,
      { weights: problem.objective.weighted, caps: {} },
      1,
    );
    const hopper = new Hopper(relaxer, random);
    hopper.beginStage(0.1, 0.03, 'loose');
    const before = hopper.estimate;
    for (let k = 0; k < 200; k++) hopper.hop();
    expect(hopper.estimate).toBeLessThan(before);
  });

  it('is audited, so that a change behind its back is found', () => {
    const { relaxer, random } = scattered(drum(12, 1, crowd), { weights: {}, caps: {} }, 1);
    const hopper = new Hopper(relaxer, random);
    hopper.beginStage(0.1, 0.03, 'loose');
    relaxer.scene.x[0] += 5;
    expect(() => Array.from({ length: 5 }, () => hopper.hop())).toThrow(/has drifted/);
  });
});
