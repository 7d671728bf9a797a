import { checkLayout, type Layout } from '@mblp/problem/core';
import { toLayout } from '../model/arrangement.js';
import { meetsCaps, type Goal } from '../model/goal.js';
import type { Arrangement, Model } from '../model/model.js';
import type { Found } from './task.js';

/** The one gate that every layout passes. The goal is in the problem's units. */
export function accept(
  model: Model,
  goal: Goal,
  arrangement: Arrangement,
  layout: Layout = toLayout(model, arrangement),
): Found | undefined {
  if (!meetsCaps(model, goal.caps, layout.criteria)) return undefined;
  if (!checkLayout(model.problem, layout).valid) return undefined;
  const radius = layout.criteria.radius / model.lengthUnit;
  return { layout, arrangement: { ...arrangement, radius } };
}
