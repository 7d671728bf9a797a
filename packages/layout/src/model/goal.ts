import type { Criterion } from '@mblp/problem/core';
import type { Model } from './model.js';

const ROUNDING = 1e-9;

export type CriterionValues = Partial<Record<Criterion, number>>;

/**
 * One scalar problem: minimise Σ weight·criterion with each capped criterion at most its cap.
 * Every kind of objective is a sequence of goals. The search and the exact solve take them in
 * model units. A free radius may have no weight.
 */
export interface Goal {
  weights: CriterionValues;
  caps: CriterionValues;
}

export function entriesOf(values: CriterionValues): [Criterion, number][] {
  return Object.entries(values) as [Criterion, number][];
}

export function weightedSum(weights: CriterionValues, values: Record<Criterion, number>): number {
  return entriesOf(weights).reduce((sum, [name, weight]) => sum + weight * values[name], 0);
}

/** Whether a goal presses the objects together, as every criterion but imbalance does. */
export function packsTightly({ weights }: Goal): boolean {
  return Object.keys(weights).some((name) => name !== 'imbalance');
}

/** A criterion's model unit, in the problem's units. */
export function criterionUnit({ lengthUnit, massUnit }: Model, criterion: Criterion): number {
  if (criterion === 'radius') return lengthUnit;
  return criterion === 'imbalance' ? lengthUnit ** 2 : massUnit * lengthUnit ** 2;
}

/** About how much a criterion changes, in model units, when the layout grows by its own size. */
function sensitivity(model: Model, criterion: Criterion): number {
  const movingMass = 1 - model.hull.mass;
  const sensitivities = {
    radius: 1,
    imbalance: 0.1 * movingMass ** 2,
    inertiaX: movingMass / 2,
    inertiaY: movingMass / 2,
    inertiaZ: movingMass,
    inertiaSum: 2 * movingMass,
  };
  return sensitivities[criterion];
}

/**
 * Restates a goal in model units, with weights that give the objective a slope near 1.
 * `unit` is the new objective's unit in terms of the old.
 */
export function toModelGoal(model: Model, { weights, caps }: Goal): Goal & { unit: number } {
  const unit =
    entriesOf(weights).reduce(
      (sum, [name, weight]) =>
        sum + Math.abs(weight) * criterionUnit(model, name) * sensitivity(model, name),
      0,
    ) || 1;
  const map = (values: CriterionValues, factor: (name: Criterion) => number): CriterionValues =>
    Object.fromEntries(entriesOf(values).map(([name, value]) => [name, value * factor(name)]));
  return {
    weights: map(weights, (name) => criterionUnit(model, name) / unit),
    caps: map(caps, (name) => 1 / criterionUnit(model, name)),
    unit,
  };
}

/** The greatest value that differs from `value` by no more than the check's rounding. */
export function withRounding(model: Model, criterion: Criterion, value: number): number {
  if (criterion !== 'imbalance') return value * (1 + ROUNDING);
  return (Math.sqrt(value) + ROUNDING * model.lengthUnit) ** 2;
}

export function meetsCaps(
  model: Model,
  caps: CriterionValues,
  values: Record<Criterion, number>,
): boolean {
  return entriesOf(caps).every(([name, cap]) => values[name] <= withRounding(model, name, cap));
}
