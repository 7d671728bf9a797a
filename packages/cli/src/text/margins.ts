import { unitOf, type Layout, type Margin, type Problem, type Quantity } from '@mblp/problem/core';
import { figure, withUnit } from './figures.js';
import { table } from './table.js';

const RELATIONS = { '>=': '≥', '<=': '≤', '=': '=' };
const DIGITS = 5;

/** Splits what a layout breaks into constraints, and figures that it states wrongly. */
export function faultsOf(constraints: readonly Margin[]): { broken: Margin[]; stale: Margin[] } {
  const faults = constraints.filter(({ holds }) => !holds);
  return {
    broken: faults.filter(({ kind }) => kind !== 'claim'),
    stale: faults.filter(({ kind }) => kind === 'claim'),
  };
}

/** A table of constraints with their margins, values and limits. */
export function describeMargins(
  problem: Problem,
  { criteria }: Layout,
  margins: readonly Margin[],
): string[] {
  const scales: Partial<Record<Quantity, number>> = {
    length: criteria.radius,
    inertia: criteria.inertiaSum,
    angle: 1000,
  };
  const rows = margins.map(({ label, quantity, margin, value, relation, limit }) => {
    const amount = (number: number): string =>
      withUnit(
        figure(number, { digits: DIGITS, scale: scales[quantity] }),
        unitOf(problem, quantity),
      );
    return [amount(margin), amount(value), `${RELATIONS[relation]} ${amount(limit)}`, label];
  });
  return table([['margin', 'value', 'limit', 'constraint'], ...rows], (column) => column < 3);
}
