import { expect, test } from 'vitest';
import { criteriaOf, facesOf, lengthInMetres, objectiveValue, unitOf } from '../src/core.js';
import { ball, problemWith } from './support.js';

const racks = [1, { z: 4, thickness: 2 }];

test('faces are those that are allowed and tall enough', () => {
  const faces = (object, more = {}) => facesOf(problemWith({ racks, ...more }), ball('a', object));
  expect(faces({})).toEqual([
    { bay: 2, mount: 'floor', z: 2 },
    { bay: 2, mount: 'ceiling', z: 2 },
    { bay: 3, mount: 'floor', z: 6 },
    { bay: 3, mount: 'ceiling', z: 9 },
  ]);
  expect(faces({ bay: [1, 3], mount: 'ceiling' })).toEqual([{ bay: 3, mount: 'ceiling', z: 9 }]);
  expect(faces({}, { surfaces: [{ bay: 3, mount: 'floor' }] })).toEqual([
    { bay: 3, mount: 'floor', z: 6 },
  ]);
  expect(faces({ z: 7 })).toEqual([{ bay: 3, z: 7 }]);
  expect([faces({ z: 5.5 }), faces({ z: 7, bay: 2 }), faces({ radius: 3 })]).toEqual([[], [], []]);
});

test('a part may fill its bay, rounding aside', () => {
  expect(
    facesOf(problemWith({ racks: [0.1, 0.3] }), ball('a', { radius: 0.1, bay: 2 })),
  ).toHaveLength(2);
});

test.each([
  ['inertiaZ', ['inertiaZ'], 5],
  [{ weighted: { radius: 2, inertiaZ: -1 } }, ['radius', 'inertiaZ'], 1],
  [{ lexicographic: ['inertiaZ', 'radius'] }, ['inertiaZ', 'radius'], 5],
  [{ pareto: ['radius', 'inertiaZ'] }, ['radius', 'inertiaZ'], 3],
])('the objective %j', (objective, criteria, value) => {
  expect(criteriaOf(objective)).toEqual(criteria);
  expect(objectiveValue(objective, { radius: 3, inertiaZ: 5 })).toBe(value);
});

test('units label what they can', () => {
  const labels = (units) =>
    ['radius', 'imbalance', 'inertiaSum', 'mass', 'angle'].map((name) => unitOf({ units }, name));
  expect(labels({ length: 'mm', mass: 'kg' })).toEqual(['mm', 'mm²', 'kg·mm²', 'kg', '°']);
  expect(labels({ length: 'in' })).toEqual(['in', 'in²', '', '', '°']);
  expect(['µm', 'Millimetres', 'in.', 'ms', 'kg'].map(lengthInMetres)).toEqual([
    1e-6,
    1e-3,
    0.0254,
    undefined,
    undefined,
  ]);
});
