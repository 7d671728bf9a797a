import { distance, outlineOf } from '@mblp/geometry';
import { expect, it } from 'vitest';
import { nearestContact, separationOf } from '../src/index.js';
import { derivativeError, poseOf, randomShape, seeded, solidAt } from './support.js';

const between = seeded(13);
const samples = Array.from({ length: 200 }, () => {
  const a = solidAt(randomShape('prism', between), 0, 0);
  const b = solidAt(randomShape('box', between), 0, 3);
  const x = Array.from({ length: 6 }, () => between(-2.5, 2.5));
  const figures = [a, b].map((solid) => ({ ...solid, outline: outlineOf(solid.shape) }));
  const apartAt = (at: number[]) => distance(a.shape, poseOf(a, at), b.shape, poseOf(b, at));
  return { figures, x, apartAt, apart: apartAt(x) };
}).filter(({ apart }) => apart > 0.01);

it('measures the distance between polygons', () => {
  for (const { figures, x, apart } of samples) {
    expect(separationOf(figures[0], figures[1], 0, x).distance).toBeCloseTo(apart, 10);
  }
});

it('finds a contact that holds, with the right derivatives', () => {
  for (const { figures, x, apart } of samples) {
    const { equality, inequalities } = nearestContact(figures[0], figures[1], apart, x);
    expect(equality.evaluate(x)).toBeCloseTo(0, 10);
    for (const f of inequalities) expect(f.evaluate(x)).toBeGreaterThan(-1e-10);
    for (const f of [equality, ...inequalities]) expect(derivativeError(f, x)).toBeLessThan(1e-6);
  }
});

it('follows the true distance for as long as its inequalities hold', () => {
  let followed = 0;
  for (const { figures, x, apart, apartAt } of samples) {
    const { equality, inequalities } = nearestContact(figures[0], figures[1], apart, x);
    const moved = x.map((value) => value + between(-0.3, 0.3));
    if (inequalities.some((f) => f.evaluate(moved) < 0)) continue;
    expect(Math.sign(equality.evaluate(moved))).toBe(Math.sign(apartAt(moved) - apart));
    followed++;
  }
  expect(followed).toBeGreaterThan(50);
});
