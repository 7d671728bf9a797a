import type { Layout } from '@mblp/problem/core';
import { verdictOn } from '@mblp/problem/internal';
import {
  costsOf,
  entriesOf,
  meetsCaps,
  toLayout,
  withRounding,
  type Arrangement,
  type Goal,
  type Model,
} from '../model/index.js';
import type { Found } from './task.js';

type Costs = Found['costs'];

/** Estimates that differ by a smaller share belong to one local optimum. */
const SAME_ESTIMATE = 3e-8;

/** The one gate that every layout passes. The goal is in the problem's units. */
export function accept(
  model: Model,
  goal: Goal,
  arrangement: Arrangement,
  layout: Layout = toLayout(model, arrangement),
): Found | undefined {
  const costs = costsOf(model, layout);
  if (!meetsCaps(model, goal.caps, costs)) return undefined;
  if (!verdictOn(model.resolved, layout, true).valid) return undefined;
  return { layout, costs, arrangement: sizedAs(model, arrangement, layout) };
}

/** The arrangement with the radius and the room that its layout turned out to have. */
export function sizedAs(model: Model, arrangement: Arrangement, layout: Layout): Arrangement {
  const [radius, room] = [layout.criteria.radius, layout.criteria.room ?? 0].map(
    (length) => length / model.lengthUnit,
  );
  return { ...arrangement, radius, room };
}

export function justBelow(value: number): number {
  return value - SAME_ESTIMATE * Math.abs(value);
}

/** Whether no weighted criterion is worse, but by rounding. */
export function isNoWorse(model: Model, { weights }: Goal, before: Costs, after: Costs): boolean {
  return entriesOf(weights).every(([name, weight]) => {
    const sign = Math.sign(weight);
    return sign === 0 || sign * after[name] <= withRounding(model, name, sign * before[name]);
  });
}
