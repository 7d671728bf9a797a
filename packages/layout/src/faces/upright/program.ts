import type { MixedIntegerSolver } from '@mblp/solvers';
import {
  assignmentOf,
  conflictRows,
  heightRow,
  type Assignment,
  type Term,
} from '../../proofs/assignment.js';
import { allowedHeights } from '../../proofs/height.js';
import { addPeakFill, addVariable, relaxSmallParts, solveWithLoads } from '../program.js';
import type { Choice } from './choice.js';
import type { Estimates } from './estimates.js';

function levelRows(
  { columns }: Assignment,
  { options, footprints, freeAreas }: Estimates,
): Term[][] {
  const rows = freeAreas.map((): Term[] => []);
  options.forEach((own, part) =>
    own.forEach(({ firstLevel, lastLevel }, k) => {
      for (let level = firstLevel; level <= lastLevel; level++) {
        rows[level].push([columns[part][k], footprints[part] / freeAreas[level]]);
      }
    }),
  );
  return rows;
}

/** Prices the distance from the centre of mass to the heights from `low` to `high`. */
function addHeightRange(
  program: Assignment,
  { presolve, tuning }: Estimates,
  { massCase, low, high }: Estimates['heights'][number],
  price: number,
): void {
  const { base, terms } = heightRow(presolve, program, massCase);
  const containerHeight = presolve.model.container.height;
  const band = tuning.program.heightBand;
  const miss = addVariable(program, price);
  program.constraints.push(
    { terms: [...terms, [miss, -1]], upper: high / containerHeight - base + band },
    { terms: [...terms, [miss, 1]], lower: low / containerHeight - base - band },
  );
}

/**
 * A choice of faces by a linear form of the estimates, with the vertical spread taken about the
 * present height of the centre of mass.
 */
export function solveProgram(
  choice: Choice,
  milp: MixedIntegerSolver,
  timeLimit: number,
): Promise<number[] | undefined> {
  const { estimates } = choice;
  const { presolve, options, prices, heights, tuning } = estimates;
  const { container, cases } = presolve.model;
  const [low, high] = allowedHeights(presolve, 0);
  const centre = Math.min(high, Math.max(low, choice.heights[0]));
  const program = assignmentOf(presolve);
  program.constraints.push(...conflictRows(presolve, program));
  program.columns.forEach((columns, part) =>
    columns.forEach((column, k) => {
      const spread = cases[0].parts[part].mass * (options[part][k].z - centre) ** 2;
      program.variables[column].cost = prices.vertical * spread;
    }),
  );
  relaxSmallParts(program, estimates);
  addPeakFill(program, estimates, levelRows(program, estimates));
  // A chord stands for the squared offset.
  const chord = (0.1 * prices.height * container.height ** 2) / prices.targets.length;
  for (const { massCase, z } of chord > 0 ? prices.targets : []) {
    addHeightRange(program, estimates, { massCase, low: z, high: z }, chord);
  }
  for (const range of heights)
    addHeightRange(program, estimates, range, 10 * tuning.penalty.broken);
  return solveWithLoads(program, estimates, milp, timeLimit);
}
