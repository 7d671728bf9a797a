import { checkLayout } from '@mblp/problem/core';
import { loadSolver } from '@mblp/solvers';
import { copyArrangement, toLayout } from '../../src/model/arrangement.js';
import type { Arrangement, Model } from '../../src/model/model.js';

export const BACKENDS = ['native', 'ipopt', 'nlopt'];

export async function backendNamed(name: string) {
  return { solver: await loadSolver(name), signal: { aborted: false } };
}

export function shaken(given: Arrangement, noise: number, random: () => number): Arrangement {
  const shake = (values: Float64Array) => values.map((value) => value + noise * (2 * random() - 1));
  return {
    ...copyArrangement(given),
    x: shake(given.x),
    y: shake(given.y),
    angle: shake(given.angle),
  };
}

/** The verdict of the independent check, from exact distances in space. */
export function checked(model: Model, arrangement: Arrangement) {
  const { valid, layout } = checkLayout(model.problem, toLayout(model, arrangement));
  return { valid, criteria: layout.criteria };
}
