import { distance } from '@mblp/geometry';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkLayout, describeLayout, describeMargin } from '../src/core.js';
import { ball, problemWith } from './support.js';

const at = (id, x, more = {}) => ({ id, x, y: 0, z: 1, angle: 0, ...more });
const PAIR = [at('a', -2), at('b', 2)];
const withA = (more) => ({ objects: [ball('a', more), ball('b')] });
const movedA = (more) => [at('a', -2, more), at('b', 2)];

function broken(more, placements = PAIR, claims = {}) {
  const { valid, constraints } = checkLayout(problemWith(more), { placements, ...claims });
  const kinds = [...new Set(constraints.filter(({ holds }) => !holds).map(({ kind }) => kind))];
  expect(valid).toBe(kinds.length === 0);
  return kinds;
}

test('criteria and mass properties are those of the closed form', () => {
  const container = {
    shape: 'cylinder',
    height: 10,
    radius: 10,
    mass: 2,
    centerOfMass: { z: 3 },
    inertia: { xx: 5, yy: 5, zz: 7 },
  };
  const problem = problemWith({ container, balance: { target: { x: 3, z: 6 } } });
  const { criteria, massProperties } = describeLayout(problem, PAIR, 7);
  expect(massProperties).toMatchObject({ mass: 4, centerOfMass: { x: 0, y: 0, z: 2 } });
  const expected = {
    radius: 7,
    imbalance: 25,
    inertiaX: 9.8,
    inertiaY: 17.8,
    inertiaZ: 15.8,
    inertiaSum: 43.4,
  };
  for (const [name, value] of Object.entries(expected))
    expect(criteria[name]).toBeCloseTo(value, 12);
});

// Each problem is met exactly at e = 0, and missed by e. The tolerance is 1e-8.
describe.each([
  ['clearance', (e) => ({ clearance: 2 + e })],
  ['wall', (e) => ({ wallClearance: 7 + e })],
  [
    'wall',
    (e) => ({
      wallClearance: 9,
      objects: [ball('a', { wallClearance: 7 + e }), ball('b', { wallClearance: 0 })],
    }),
  ],
  ['distance', (e) => ({ clearance: 5, distances: [{ between: ['b', 'a'], min: 2 + e }] })],
  ['distance', (e) => ({ distances: [{ between: ['a', 'b'], max: 2 - e }] })],
  ['distance', (e) => ({ distances: [{ between: ['a', 'b'], min: 2 - e, max: 2 - e }] })],
  ['clearance', (e) => ({ clearance: 2 + e, distances: [{ between: ['a', 'b'], max: 9 }] })],
  [
    'keep-out',
    (e) => ({
      keepOuts: [
        { shape: 'box', length: 30, width: 2 + 2 * e, height: 9, x: 0, y: 0, z: 0, angle: 90 },
      ],
    }),
  ],
  ['balance', (e) => ({ balance: { target: { z: 3 + e }, tolerance: { z: 2 } } })],
  ['balance', (e) => ({ balance: { target: { x: e }, tolerance: { x: 0 } } })],
  ['inertia', (e) => ({ inertiaLimits: { zz: 8.8 - 1.84 * e } })],
  ['fixed', (e) => withA({ x: -2 + e })],
  ['fixed', (e) => withA({ y: e })],
  ['fixed', (e) => withA({ angle: [90, 720 + 10 * e] })],
  ['mount', (e) => withA({ z: 1 + e })],
  ['mount', (e) => ({ racks: [{ z: 2.5, thickness: 1 + 2 * e }] })],
])('%s (%#)', (kind, missedBy) => {
  test('holds within the tolerance', () => expect(broken(missedBy(0.9e-8))).toEqual([]));
  test('breaks past it', () => expect(broken(missedBy(1.1e-8))).toEqual([kind]));
});

test.each([
  ['a missing object', {}, [PAIR[0]], 'placement'],
  ['no object at all', {}, [], 'placement'],
  ['a repeated object', {}, [...PAIR, at('a', 6)], 'placement'],
  ['an unknown object', {}, [...PAIR, at('c', 6)], 'placement'],
  ['NaN', {}, movedA({ y: NaN }), 'placement'],
  ['an infinite angle', {}, movedA({ angle: Infinity }), 'placement'],
  ['a floating object', {}, movedA({ z: 4 }), 'mount'],
  ['an object in a rack', { racks: [5], ...withA({ z: 5 }) }, movedA({ z: 5 }), 'mount'],
  ['a bay that is not allowed', { racks: [5], ...withA({ bay: [2] }) }, PAIR, 'mount'],
  ['a mount that is not allowed', withA({ mount: 'ceiling' }), PAIR, 'mount'],
  ['a surface that is not allowed', { surfaces: [{ bay: 1, mount: 'ceiling' }] }, PAIR, 'mount'],
  ['no surface in the bay', { racks: [5], surfaces: [{ bay: 2, mount: 'floor' }] }, PAIR, 'mount'],
  ['a false bay', { racks: [5] }, movedA({ bay: 2 }), 'mount'],
  ['a false mount', {}, movedA({ mount: 'ceiling' }), 'mount'],
  ['a negative product of inertia', { inertiaLimits: { xy: 1 } }, movedA({ y: 2 }), 'inertia'],
])('finds %s', (_, problem, placements, kind) => {
  expect(broken(problem, placements)).toEqual([kind]);
});

test.each([
  { criteria: { radius: 9 } },
  { criteria: { inertiaZ: 8.8001 } },
  { criteria: { imbalance: NaN } },
  { massProperties: { mass: 3 } },
  { massProperties: { centerOfMass: { z: 1.001 } } },
  { massProperties: { inertia: { xy: 0.001 } } },
])('finds the false claim %j', (claims) => {
  expect(broken({}, PAIR, claims)).toEqual(['claim']);
});

test('a dumbbell tilts the principal axis by its own slope', () => {
  const placements = [at('a', -2), at('b', 2, { z: 9 })];
  const tilt = (Math.atan(4 / 8) * 180) / Math.PI;
  expect(broken({ balance: { maxAxisTilt: tilt } }, placements)).toEqual([]);
  expect(broken({ balance: { maxAxisTilt: tilt - 1e-5 } }, placements)).toEqual(['tilt']);
});

test('clearance holds within a bay, and a rule across bays too', () => {
  const stacked = [at('a', 0, { z: 4 }), at('b', 0, { z: 6 })];
  expect(broken({ racks: [5], clearance: 1 }, stacked)).toEqual([]);
  expect(broken({ racks: [5], distances: [{ between: ['a', 'b'], min: 1 }] }, stacked)).toEqual([
    'distance',
  ]);
});

test('a free radius is the stated one, or else the least that fits', () => {
  const free = { objective: { pareto: ['imbalance', 'radius'] } };
  expect(broken(free, PAIR, { criteria: { radius: 3 } })).toEqual([]);
  expect(broken(free, PAIR, { criteria: { radius: 2.999 } })).toEqual(['wall']);
  expect(broken(free, PAIR, { criteria: { radius: Infinity } })).toEqual(['claim']);
  const { layout } = checkLayout(problemWith(free), { placements: [at('a', -30), at('b', 2)] });
  expect(layout.criteria.radius).toBeCloseTo(31, 12);
  expect(layout.placements[0]).toMatchObject({ bay: 1, mount: 'floor' });
});

test('margins come tightest first, and read as sentences', () => {
  const problem = problemWith({
    units: { length: 'mm' },
    clearance: 2.0000001,
    wallClearance: 1,
    balance: { tolerance: { x: 0 } },
  });
  const { constraints } = checkLayout(problem, { placements: PAIR, criteria: { radius: 8 } });
  expect(constraints.map((margin) => describeMargin(margin, problem))).toEqual([
    'gap between "a" and "b" is 2 mm but must be at least 2.0000001 mm (off by 1e-7 mm)',
    'stated radius is 8 mm but is really 10 mm (off by 2 mm)',
    'offset of the centre of mass in x is 0 mm, at its limit',
    'gap from "a" to the wall is 7 mm (at least 1 mm; 6 mm to spare)',
    'gap from "b" to the wall is 7 mm (at least 1 mm; 6 mm to spare)',
  ]);
});

test('the sweep finds just the pairs that a look at every pair finds', () => {
  const real = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((n) => n / 1000);
  const shape = fc.oneof(
    fc.record({ shape: fc.constant('sphere'), radius: real(0.1, 1.5) }),
    fc.record({
      shape: fc.constant('box'),
      length: real(0.1, 9),
      width: real(0.1, 1),
      height: real(0.1, 3),
    }),
    fc.record({ shape: fc.constant('torus'), majorRadius: real(1, 4), minorRadius: real(0.1, 1) }),
    fc.constant({
      shape: 'prism',
      height: 1,
      vertices: [
        [3, 0],
        [4, 0],
        [3, 1],
      ],
    }),
  );
  const pose = fc.record({ x: real(-9, 9), y: real(-9, 9), z: real(2, 8), angle: real(0, 360) });
  const property = fc.property(
    fc.array(fc.tuple(shape, pose), { minLength: 10, maxLength: 30 }),
    real(0, 2),
    (bodies, clearance) => {
      const objects = bodies.map(([shape], i) => ({ id: `${i}`, mass: 1, ...shape }));
      const placements = bodies.map(([, pose], i) => ({ id: `${i}`, ...pose }));
      const { constraints } = checkLayout(problemWith({ objects, clearance }), { placements });
      const found = constraints.filter(({ kind, holds }) => kind === 'clearance' && !holds);
      const expected = bodies.flatMap((a, i) =>
        bodies.flatMap((b, j) =>
          i < j && distance(...a, ...b) < clearance - 1e-8 ? [`${i},${j}`] : [],
        ),
      );
      expect(found.map(({ objects }) => `${objects}`).sort()).toEqual(expected.sort());
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
});

test('5,000 objects give a short list, in a row and in a heap', () => {
  const objects = Array.from({ length: 5000 }, (_, i) => ball(`${i}`));
  const problem = problemWith({ objects, objective: 'radius' });
  const check = (step) =>
    checkLayout(problem, {
      criteria: { radius: 1e4 },
      placements: objects.map(({ id }, i) => at(id, step * i)),
    });
  const [row, heap] = [check(2), check(0)];
  expect([row.valid, heap.valid]).toEqual([true, false]);
  expect(row.constraints).toHaveLength(5000 + 4999);
  expect(heap.constraints.length).toBeLessThan(40_000);
});
