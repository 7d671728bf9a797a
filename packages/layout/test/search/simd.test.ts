import type { Problem } from '@mblp/problem/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import type { Goal } from '../../src/model/index.js';
import { Random } from '../../src/random.js';
import { Hopper } from '../../src/search/hopper.js';
import { TUNING } from '../../src/tuning.js';
import { inPrism, plantedProblem } from '../support/planted.js';
import { scattered } from '../support/scattered.js';
import { can, cans, drum } from '../support/small-problems.js';

const SEEDS = Array.from({ length: 60 }, (_, k) => k + 1);
const EVERYTHING: Goal = {
  weights: { radius: 0.5, imbalance: 2, inertiaX: 0.3, inertiaZ: -0.2, inertiaSum: 0.1 },
  caps: { imbalance: 1e-3, inertiaY: 0.1 },
};

/** More parts than one layer's worth, of every kind of pair, with rules, links, cases and loads. */
function crowded(seed: number): Problem {
  const random = new Random(seed);
  const length = () => 0.5 + random.next();
  const shapes = [
    () => ({ shape: 'cylinder', radius: length(), height: length() }),
    () => ({ shape: 'sphere', radius: length() / 2 }),
    () => ({ shape: 'torus', majorRadius: 1 + length(), minorRadius: 0.2 }),
    () => ({ shape: 'box', length: length(), width: length(), height: 1.5 }),
    () => ({ shape: 'box', length: 2 * length(), width: length(), height: 1.5, angle: [0, 90] }),
    () => ({ shape: 'prism', sides: 3 + random.below(9), radius: length(), height: 1.2 }),
  ];
  const objects = Array.from({ length: 2 * TUNING.wholeLayer + seed }, (_, i) => ({
    id: `p${i}`,
    ...shapes[i % shapes.length](),
    mass: length(),
    power: i % 5,
    tags: [i % 19 ? 'many' : 'few'],
    ...(i % 11 === 0 && { centerOfMass: { x: 0.1, y: -0.05, z: 0.1 } }),
  }));
  return drum(14, 1, objects as Problem['objects'], {
    clearance: 0.05,
    keepOuts: [{ shape: 'box', length: 3, width: 2, height: 2, x: 1, y: 2, z: 1, angle: 90 }],
    surfaces: [
      { bay: 1, mount: 'floor', maxPower: 150 },
      { bay: 1, mount: 'ceiling' },
    ],
    distances: [
      { between: ['few', 'few'], min: 3, max: 12 },
      { between: ['p3', 'p4'], min: 0.2, max: 1 },
      { between: ['p10', 'p16'], min: 0.1 },
    ],
    links: [{ between: ['p2', 'few'] }, { between: ['p9', 'p5'], weight: 3 }],
    cases: [{ id: 'dry', mass: { few: 0 } }],
    balance: { tolerance: { x: 0.1, y: 0.1 }, maxAxisTilt: 2 },
    objective: { weighted: { harness: 1, spinRatio: -50, imbalance: 5, radius: 10 } },
  });
}

function inKernel(problem: Problem, goal: Goal, seed: number) {
  const { relaxer, random } = scattered(problem, goal, seed, true);
  return { relaxer, random, simd: relaxer.simd! };
}

const CASES = [
  ...SEEDS.map(
    (seed) => [`planted ${seed}`, plantedProblem(seed).problem, EVERYTHING, seed] as const,
  ),
  ...SEEDS.slice(0, 20).map(
    (seed) =>
      [
        `planted ${seed} in a prism`,
        inPrism(plantedProblem(seed).problem, 3 + seed),
        EVERYTHING,
        seed,
      ] as const,
  ),
  ...[1, 2, 3].map((seed) => {
    const problem = crowded(seed);
    return [
      `crowd ${seed}`,
      problem,
      { weights: problem.objective.weighted, caps: {} },
      seed,
    ] as const;
  }),
];

describe.each(CASES)('the kernel, on %s,', (_, problem, goal, seed) => {
  it('has the energy of the plain search', () => {
    const { relaxer, simd } = inKernel(problem, goal, seed);
    const overlaps = [0, 0].map(() => new Float64Array(relaxer.scene.flat.count));
    simd.relaxAll(0, 0);
    simd.recordOverlaps(overlaps[0]);
    relaxer.measureAll();
    const { penalty, objective, contacts } = relaxer.energy;
    contacts.recordOverlaps(overlaps[1]);
    expect(Math.abs(simd.penalty - penalty)).toBeLessThan(1e-5 * penalty + 1e-12);
    expect(Math.abs(simd.objective - objective)).toBeLessThan(1e-5 * (1 + Math.abs(objective)));
    const strayed = overlaps[0].map((own, i) => Math.abs(own - overlaps[1][i]));
    expect(Math.max(...strayed)).toBeLessThan(1e-5 * penalty + 1e-12);
  });

  // A step of steepest descent moves each coordinate in proportion to its derivative.
  it('has its gradient', () => {
    const [quick, plain] = [true, false].map((isQuick) => {
      const { relaxer, simd } = inKernel(problem, goal, seed);
      const { x, y, cos, sin, shared } = relaxer.scene;
      const [start, cosBefore, sinBefore] = [[...x, ...y, ...shared], [...cos], [...sin]];
      if (isQuick) simd.relaxAll(1, 0);
      else relaxer.relax(1, 0);
      const halfTangents = cosBefore.map(
        (c, i) => (c * sin[i] - sinBefore[i] * cos[i]) / (1 + c * cos[i] + sinBefore[i] * sin[i]),
      );
      const step = [
        ...[...x, ...y, ...shared].map((value, k) => value - start[k]),
        ...halfTangents,
      ];
      const length = Math.hypot(...step);
      return { length, direction: step.map((value) => value / length) };
    });
    const apart = Math.hypot(...quick.direction.map((value, k) => value - plain.direction[k]));
    expect(apart).toBeLessThan(1e-4 + 1e-6 / plain.length);
  });

  it('keeps true totals through hops, as the audit finds', () => {
    const { relaxer, random, simd } = inKernel(problem, goal, seed);
    const hopper = new Hopper(relaxer, random);
    expect(hopper.trials).toBe(simd);
    hopper.beginStage(0.1, 0.03, 'loose');
    expect(() => Array.from({ length: 300 }, () => hopper.hop())).not.toThrow();
  });
});

describe('the kernel', () => {
  afterEach(() => vi.unstubAllGlobals());

  it('leaves what is fixed exactly as it is', () => {
    const box = {
      id: 'box',
      shape: 'box',
      length: 2,
      width: 1,
      height: 1,
      mass: 1,
      angle: 33.3,
    } as const;
    const problem = drum(4, 1, [...cans(5), can('pin', { x: 1 / 3 }), box], {
      objective: 'radius',
    });
    const { relaxer, random } = inKernel(problem, { weights: { radius: 1 }, caps: {} }, 1);
    const before = relaxer.scene.toArrangement();
    const hopper = new Hopper(relaxer, random);
    hopper.beginStage(0.1, 0.03, 'loose');
    for (let k = 0; k < 100; k++) hopper.hop();
    const after = relaxer.scene.toArrangement();
    expect([after.x[5], after.angle[6]]).toEqual([before.x[5], before.angle[6]]);
    expect(after.y[5]).not.toBe(before.y[5]);
  });

  it.each([
    ['grains beside a tank', { shape: 'cylinder', radius: 0.01 }, [can('tank', { radius: 30 })]],
    ['long rods', { shape: 'box', length: 10, width: 0.02 }, []],
  ] as const)('serves %s only while its lists hold all their pairs', (_, shape, others) => {
    const [few, many] = [180, 400].map((length) => {
      const parts = Array.from({ length }, (_, i) => ({
        id: `p${i}`,
        height: 1,
        mass: 1,
        ...shape,
      }));
      const { relaxer } = inKernel(
        drum(90, 1, [...parts, ...others]),
        { weights: {}, caps: {} },
        1,
      );
      const block = relaxer.scene.toArrangement();
      const [columns, pitch] = ['radius' in shape ? 20 : 1, 0.018 * (block.radius / 90)];
      block.x.fill(-block.radius / 2).set(parts.map((_, i) => pitch * (i % columns)));
      block.y.fill(0).set(parts.map((_, i) => pitch * Math.floor(i / columns)));
      block.angle.fill(0);
      relaxer.load(block);
      return relaxer;
    });
    few.simd!.relaxAll(0, 0);
    few.measureAll();
    expect(few.simd!.penalty / few.energy.penalty).toBeCloseTo(1, 2);
    expect(many.simd).toBeUndefined();
  });

  it('serves parts near the axis of a vast container, and not those far off it', () => {
    const [near, far] = [5, 5000].map((x) => {
      const problem = drum(6000, 1, [...cans(5), can('pin', { x, y: 0 })]);
      return inKernel(problem, { weights: { inertiaZ: 1 }, caps: {} }, 1).simd;
    });
    expect(near).toBeDefined();
    expect(far).toBeUndefined();
  });

  it('gives way to the plain search where WebAssembly is forbidden', async () => {
    vi.resetModules();
    vi.stubGlobal('WebAssembly', undefined);
    const fresh = await import('../support/scattered.js');
    const { relaxer } = fresh.scattered(drum(4, 1, cans(5)), { weights: {}, caps: {} }, 1, true);
    expect(relaxer.simd).toBeUndefined();
    relaxer.relaxQuickly(500, 0);
    expect(relaxer.energy.penalty).toBeLessThan(1e-20);
  });
});
