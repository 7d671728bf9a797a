import type { Layout, Margin, Problem } from '@mblp/problem/core';
import { RELATION_SIGNS } from '@mblp/problem/internal';
import { Figures } from './figures.js';
import { table } from './table.js';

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
  layout: Layout,
  margins: readonly Margin[],
): string[] {
  const figures = new Figures(problem, layout, DIGITS);
  const rows = margins.map(({ label, quantity, margin, value, relation, limit }) => [
    figures.amount(quantity, margin),
    figures.amount(quantity, value),
    `${RELATION_SIGNS[relation]} ${figures.amount(quantity, limit)}`,
    `${label} ${figures.reading(quantity, value)}`,
  ]);
  return table([['margin', 'value', 'limit', 'constraint'], ...rows], (column) => column < 3);
}
