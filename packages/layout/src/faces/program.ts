// What the programs for upright parts and for parts in any pose have in common.

import type { MixedIntegerSolver } from '@mblp/solvers';
import { loadRows, type Assignment, type Term } from '../proofs/assignment.js';
import type { Basis } from './face-choice.js';

export function addVariable({ variables }: Assignment, cost: number): number {
  return variables.push({ lower: 0, cost }) - 1;
}

/** Prices the fullest row, which stands for the radius, the planar spread and crowding. */
export function addPeakFill(
  program: Assignment,
  { presolve, prices, radius, tuning }: Basis,
  rows: Term[][],
  fill = tuning.fill,
): void {
  const { penalty, density, evenness } = tuning;
  const price = (prices.radius * radius + prices.planar * radius ** 2) / (2 * density);
  const peak = addVariable(program, price + evenness);
  for (const terms of rows.filter((row) => row.length > 0)) {
    program.constraints.push({ terms: [...terms, [peak, -1]], upper: 0 });
  }
  if (presolve.model.radius === undefined) return;
  const excess = addVariable(program, penalty.easy * (fill.hard - fill.easy));
  const terms: Term[] = [
    [peak, 1],
    [excess, -1],
  ];
  program.constraints.push({ terms, upper: fill.easy });
}

/** Only the largest parts must take one whole face, which bounds the branching by a count. */
export function relaxSmallParts(
  { columns, variables }: Assignment,
  { footprints, tuning }: Basis,
): void {
  let ways = 1;
  for (const part of [...columns.keys()].sort((a, b) => footprints[b] - footprints[a])) {
    ways *= columns[part].length;
    for (const column of columns[part]) variables[column].integer = ways <= tuning.program.mostWays;
  }
}

/** Prices overloaded faces, and solves. A part that is shared among seats takes the one with most of it. */
export async function solveWithLoads(
  program: Assignment,
  { presolve, tuning }: Basis,
  milp: MixedIntegerSolver,
  timeLimit: number,
): Promise<number[] | undefined> {
  for (const terms of loadRows(presolve, program)) {
    const excess = addVariable(program, 10 * tuning.penalty.broken);
    program.constraints.push({ terms: [...terms, [excess, -1]], upper: 1 });
  }
  // A constant 1 in the objective, so that the gap is one of a typical value.
  program.variables.push({ lower: 1, cost: 1 });

  const { gap, seconds } = tuning.program;
  const solution = await milp.solve(program, { gap, timeLimit: Math.min(seconds, timeLimit) });
  if (!('x' in solution)) return undefined;
  return program.columns.map((columns) => {
    const shares = columns.map((column) => solution.x[column]);
    return shares.indexOf(Math.max(...shares));
  });
}
