import { expect, test } from 'vitest';
import { renderReport } from '../src/index.js';

const ids = ['a', 'b', 'c'];
const html = renderReport(
  {
    units: { length: 'mm', mass: 'kg' },
    container: { shape: 'cylinder', height: 100, radius: 200 },
    objects: ids.map((id) => ({ id, shape: 'sphere', radius: 20, mass: 4 })),
    clearance: 10,
    distances: [{ between: ['a', 'b'], min: 1 }],
    objective: 'imbalance',
  },
  {
    format: 1,
    status: 'feasible',
    layouts: [
      { placements: [-42, 0, 50].map((x, k) => ({ id: ids[k], x, y: 0, z: 20, angle: 0 })) },
    ],
  },
);
const text = html.replace(/<(script|style).*?<\/\1>|<[^>]*>/gs, ' ').replace(/\s+/g, ' ');

test('the least gap between parts counts a pair that has a rule of its own', () => {
  expect(text).toContain('Between parts 2.00 mm');
});

test('parts of one mass have one colour in the key, and no ramp', () => {
  expect(text).toContain('Mass 4 kg Plans');
});
