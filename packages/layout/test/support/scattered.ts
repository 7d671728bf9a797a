import type { Problem } from '@mblp/problem/core';
import { buildModel, formulate, type Goal } from '../../src/model/index.js';
import { Random } from '../../src/random.js';
import { FlatModel } from '../../src/search/flat-model.js';
import { Relaxer } from '../../src/search/relaxer.js';
import { freshStart } from '../../src/search/starts.js';
import { TUNING } from '../../src/tuning.js';

/** A relaxer at a fresh start on random seats. Its hops are audited. */
export function scattered(problem: Problem, goal: Goal, seed: number, simd = false) {
  const model = buildModel(problem);
  const flat = new FlatModel(model, { ...TUNING, auditEvery: 5, simd });
  const formulation = formulate(model, goal);
  const random = new Random(seed);
  const relaxer = new Relaxer(flat, formulation, { aborted: false });
  const seats = Int32Array.from(model.bodies, (body) => random.below(body.seats.length));
  relaxer.load(freshStart(flat, formulation, seats, random));
  relaxer.setWeights(0.1, 'firm');
  return { relaxer, random, model };
}
