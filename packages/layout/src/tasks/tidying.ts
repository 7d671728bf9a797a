import type { Stop } from '@mblp/solvers/internal';
import { costsOf, criterionUnit, entriesOf, formOf, formulate } from '../model/index.js';
import { signOf, toLayout, type Arrangement, type Goal } from '../model/index.js';
import type { FlatModel } from '../search/flat-model.js';
import { Tidier } from '../search/tidy.js';
import { accept, isNoWorse } from './accept.js';
import type { Finished } from './task.js';

/** The layout tidied, with no weighted criterion worse for it but by rounding. None where it is as it was. */
export function tidied(
  { model, tuning }: FlatModel,
  goal: Goal,
  from: Arrangement,
  stop: Stop,
): Finished {
  const before = costsOf(model, toLayout(model, from));
  const weights = entriesOf(goal.weights).filter(([, weight]) => weight !== 0);
  const held = weights.map(([name, weight]) => {
    const value = (signOf(model, name) * before[name]) / criterionUnit(model, name);
    const form = formOf(model, name);
    return signOf(model, name) * weight > 0
      ? { form, min: -Infinity, max: value }
      : { form, min: value, max: Infinity };
  });
  const finished: Finished = {};
  const isKept = (proposal: Arrangement): boolean => {
    const found = accept(model, goal, proposal);
    if (!found || !isNoWorse(model, goal, before, found.costs)) return false;
    finished.found = { ...found, cutoff: Infinity, refined: true };
    return true;
  };
  new Tidier(model, formulate(model, goal), held, from, { tuning, stop, isKept }).run();
  return finished;
}
