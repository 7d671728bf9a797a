import { describe, expect, it } from 'vitest';
import { solve } from '../../src/index.js';
import { buildModel } from '../../src/model/index.js';
import { narrowedOf } from '../../src/proofs/space/holding.js';
import { lowerBound, proveInfeasible } from '../support/proofs.js';
import { block, inBox, inTube, rod, sled } from '../support/space-problems.js';

const CUBE = [2, 2, 2];
const ball = (id: string, changes: object = {}) => ({
  id,
  shape: 'sphere',
  radius: 1,
  mass: 1,
  ...changes,
});

describe('reasons for parts in any pose', () => {
  // The first figure leaves a layout, and the second none.
  it.each<[string, (size: number) => ReturnType<typeof inBox>, number, number, string]>([
    [
      'too tall by every base',
      (h) => inTube(9, h, [block('a', [3, 4, 5], { base: 'any' })]),
      3,
      2.99,
      '"a" fits no face in any allowed pose: it is too tall for the floor and the ceiling, where its height is 3 by the base that makes it lowest and there is room for 2.99.',
    ],
    [
      'too large for a wall',
      (h) => inBox([9, 9, h], [block('a', [5, 3, 1], { mount: '+x', angle: [0, 90] })]),
      3,
      2.99,
      'too large for wall "+x" (9 wide and 2.99 high).',
    ],
    [
      'too long for a wall, even on its diagonal',
      (l) => inBox([10, 10, 10], [block('a', [l, 1, 1], { mount: 'wall' })]),
      10 * Math.SQRT2 - 1,
      13.2,
      'wall "-y" and wall "+x" (the largest is 10 wide and 10 high).',
    ],
    [
      'too large for a panel',
      (l) => inTube(9, 4, [ball('a', { mount: 'sled' })], sled(l)),
      2,
      1.99,
      'too large for face "sled.left" and face "sled.right" (the largest is 1.99 wide',
    ],
    [
      'too deep for a box',
      (l) => inBox([l, 9, 9], [block('a', [1, 1, 4], { mount: '-x' })], { wallClearance: 1 }),
      5,
      4.99,
      'on wall "-x" it is too wide for the container with its wall clearance of 1.',
    ],
    [
      'too wide for a prism',
      (radius) =>
        inTube(1, 3, [ball('a', { mount: 'floor' })], {
          container: { shape: 'prism', sides: 3, radius, height: 3 },
        }),
      2,
      1.99,
      'on the floor it is too wide',
    ],
    [
      'too long for a round wall',
      (r) => inTube(r, 6, [rod('a', 3, 8, { base: '+x', mount: 'floor' })]),
      5,
      4.95,
      'on the floor it is too wide',
    ],
    [
      'too deep for a round wall',
      (r) => inTube(r, 9, [block('a', [6, 6, 3.9], { mount: 'sled' })], sled(20)),
      5,
      4.95,
      'face "sled.right" it is too wide',
    ],
    [
      'fixed off every wall',
      (x) => inBox([10, 10, 4], [block('a', CUBE, { mount: 'wall', x, y: 0 })]),
      4,
      3.99,
      'fixed at x = 3.99, y = 0, it cannot lie within its bay on wall "+y", wall "-x"',
    ],
    [
      'fixed too high',
      (z) => inBox([10, 10, 4], [block('a', CUBE, { mount: '+y', z })]),
      3,
      3.01,
      'fixed at z = 3.01, it cannot lie within its bay on wall "+y".',
    ],
    [
      'fixed in a panel',
      (y) => inTube(9, 4, [ball('a', { x: 0, y })], sled(9)),
      1.1,
      1.09,
      'on the floor or the ceiling, it is too near panel "sled"',
    ],
    [
      'two fixed parts',
      (x) =>
        inBox(
          [10, 10, 4],
          [
            ball('a', { mount: '+y', x, z: 1 }),
            ball('b', { x: 0, y: 4, mount: 'floor' }),
            ball('c'),
          ],
        ),
      2,
      1.99,
      'At their fixed places, the gap between "a" and "b" is -0.01',
    ],
    [
      'every part fixed',
      (x) =>
        inBox([10, 10, 4], [ball('a', { mount: '+y', x, z: 1 })], {
          balance: { tolerance: { x: 1 } },
        }),
      1,
      1.01,
      'Every part is fixed: offset of the centre of mass in x is 1.01',
    ],
    [
      'an overfull wall',
      (count) => inBox([9, 6, 4], [block('a', CUBE, { mount: '+x', count })]),
      6,
      7,
      'cover an area of at least 28, and at most 24 is free.',
    ],
    [
      'an overfull box floor',
      (count) => inBox([6, 4, 4], [rod('a', 1, 2, { mount: 'floor', count })]),
      6,
      8,
      'too little area on the floor',
    ],
    [
      'an overfull bay',
      (count) => inBox([4, 4, 2], [block('a', CUBE, { count })]),
      4,
      5,
      'have at least 1.25 times its volume.',
    ],
    [
      'an overloaded wall',
      (maxMass) =>
        inBox([9, 9, 9], [ball('a', { count: 2 })], {
          surfaces: [{ bay: 1, mount: '+x', maxMass }],
        }),
      2,
      1.99,
      'The mass on wall "+x" of bay 1 may be at most 1.99',
    ],
    [
      'a centre of mass too high',
      (z) =>
        inBox([9, 9, 9], [ball('a', { mount: 'wall' })], {
          balance: { target: { z }, tolerance: { z: 0.5 } },
        }),
      8.5,
      8.51,
      'it can reach no higher than z = 8.',
    ],
    [
      'a harness too short',
      (max) =>
        inBox([9, 9, 9], [ball('a'), ball('b')], {
          clearance: 1,
          links: [{ between: ['a', 'b'] }],
          limits: { harness: { max } },
        }),
      3,
      2.99,
      'The harness may be at most 2.99, but it is at least 3',
    ],
    [
      'two upright parts beside one that is not',
      (r) => inTube(r, 4, [rod('a', 2, 4), rod('b', 2, 4), ball('c', { base: '+x' })]),
      4,
      3.99,
      '"a" and "b" must not overlap',
    ],
  ])('%s', async (_, problemAt, possible, impossible, reason) => {
    expect(await proveInfeasible(problemAt(possible))).toEqual([]);
    expect((await proveInfeasible(problemAt(impossible)))[0]).toContain(reason);
  });

  it('gives each cause, with its faces', async () => {
    const problem = inBox([10, 10, 2], [block('a', [3, 3, 3], { mount: ['floor', '+x'] })]);
    expect(await proveInfeasible(problem)).toEqual([
      '"a" fits no face in any allowed pose: it is too tall for the floor, where its height is 3 and there is room for 2; at every allowed angle it is too large for wall "+x" (10 wide and 2 high).',
    ]);
  });

  it('names a part that no face may carry', async () => {
    const problem = inBox([9, 9, 9], [ball('a', { mount: 'wall' })], {
      surfaces: [{ bay: 1, mount: 'floor' }],
    });
    expect(await proveInfeasible(problem)).toEqual([
      '"a" needs the mount "wall", but no such face may carry parts.',
    ]);
  });

  it('lets a free radius widen walls, but not panels', async () => {
    const on = (mount: string) =>
      inBox([1, 1, 3], [block('a', [8, 3, 1], { mount })], { ...sled(4), objective: 'radius' });
    expect(await proveInfeasible(on('wall'))).toEqual([]);
    expect(await proveInfeasible(on('sled'))).toHaveLength(1);
  });
});

describe('narrowedOf', () => {
  it('leaves a long part the long walls', () => {
    const model = buildModel(inBox([10, 4, 2], [block('a', [8, 2, 1], { mount: 'wall' })]));
    expect(narrowedOf(model).seats[0].map(({ mount }) => mount)).toEqual(['+y', '-y']);
  });
});

describe('bounds for parts in any pose', () => {
  const radius = { objective: 'radius' };

  it.each<[string, ReturnType<typeof inBox>, Parameters<typeof lowerBound>[1], number]>([
    [
      'the area of a square floor',
      inBox([1, 1, 2], [block('a', CUBE, { mount: 'floor', count: 9 })], radius),
      'radius',
      3 * Math.SQRT2,
    ],
    [
      'the width of a wall',
      inBox([1, 1, 2], [block('a', [6, 2, 1], { mount: '+x', angle: 0 })], radius),
      'radius',
      3 * Math.SQRT2,
    ],
    [
      'the top of a wall',
      inBox([9, 9, 9], [ball('a', { mount: 'wall' })], { balance: { target: { z: 11 } } }),
      'imbalance',
      9,
    ],
    [
      "a rod's own inertia on a wall",
      inBox([9, 9, 9], [rod('a', 1, 6, { mount: 'wall' })]),
      'inertiaZ',
      1 / 4 + 3,
    ],
    [
      'two rods side by side',
      inBox([9, 9, 9], [rod('a', 1, 6, { base: 'any', count: 2 })], {
        clearance: 0.5,
        links: [{ between: ['a', 'a'] }],
      }),
      'harness',
      2.5,
    ],
  ])('meet %s', async (_, problem, name, value) => {
    const bound = await lowerBound(problem, name);
    expect(bound).toBeLessThanOrEqual(value);
    expect(bound).toBeGreaterThan(value * (1 - 1e-6));
  });

  it('are not stated where they say next to nothing', async () => {
    const problem = inBox([40, 40, 9], [ball('a', { mount: '+x' }), ball('b', { mount: '-x' })], {
      objective: 'inertiaZ',
    });
    const result = await solve(problem, { effort: 0.01, workers: 1 });
    expect(result.status).toBe('feasible');
    expect([result.bound, result.gap]).toEqual([undefined, undefined]);
  });
});
