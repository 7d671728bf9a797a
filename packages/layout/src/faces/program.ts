import type { MixedIntegerSolver } from '@mblp/solvers';
import { assignmentOf, conflictRows, type Assignment, type Term } from '../proofs/assignment.js';
import { CONFIG } from './config.js';
import type { Estimates } from './estimates.js';

function addVariable({ variables }: Assignment, cost: number): number {
  return variables.push({ lower: 0, cost }) - 1;
}

/** Prices the fullest level, which stands for the radius, the planar spread and crowding. */
function addFills(program: Assignment, estimates: Estimates): void {
  const { study, options, footprints, rooms, prices, radius, mass } = estimates;
  const { fill, penalty, density, evenness } = CONFIG;
  const rows = rooms.map((): Term[] => []);
  options.forEach((own, part) =>
    own.forEach(({ firstLevel, lastLevel }, k) => {
      for (let level = firstLevel; level <= lastLevel; level++) {
        rows[level].push([program.columns[part][k], footprints[part] / rooms[level]]);
      }
    }),
  );
  const price = (prices.radius * radius + prices.planar * mass * radius ** 2) / (2 * density);
  const peak = addVariable(program, price + evenness);
  for (const terms of rows.filter((row) => row.length > 0)) {
    program.constraints.push({ terms: [...terms, [peak, -1]], upper: 0 });
  }
  if (!study.container) return;
  const excess = addVariable(program, penalty.easy * (fill.hard - fill.easy));
  const terms: Term[] = [
    [peak, 1],
    [excess, -1],
  ];
  program.constraints.push({ terms, upper: fill.easy });
}

/** Prices the distance from the centre of mass to the heights from `low` to `high`. */
function addHeightRange(
  program: Assignment,
  [low, high]: number[],
  price: number,
  containerHeight: number,
): void {
  const { base, terms } = program.height;
  const band = CONFIG.program.heightBand;
  const miss = addVariable(program, price);
  program.constraints.push(
    { terms: [...terms, [miss, -1]], upper: high / containerHeight - base + band },
    { terms: [...terms, [miss, 1]], lower: low / containerHeight - base - band },
  );
}

/** Only the largest parts must take one whole face, which bounds the branching by a count. */
function relaxSmallParts({ columns, variables }: Assignment, { footprints }: Estimates): void {
  let ways = 1;
  for (const part of [...columns.keys()].sort((a, b) => footprints[b] - footprints[a])) {
    ways *= columns[part].length;
    for (const column of columns[part]) variables[column].integer = ways <= CONFIG.program.mostWays;
  }
}

/**
 * A choice of faces by a linear form of the estimates, with the vertical spread taken about the
 * height `centre`. A part that is shared among faces takes the one with most of it.
 */
export async function solveProgram(
  estimates: Estimates,
  centre: number,
  milp: MixedIntegerSolver,
  timeLimit: number,
): Promise<number[] | undefined> {
  const { study, options, prices, target, allowed } = estimates;
  const { height } = study.problem.container;
  const program = assignmentOf(study);
  program.constraints.push(...conflictRows(study, program));
  program.columns.forEach((columns, part) =>
    columns.forEach((column, k) => {
      const spread = study.parts[part].own.mass * (options[part][k].z - centre) ** 2;
      program.variables[column].cost = prices.vertical * spread;
    }),
  );
  relaxSmallParts(program, estimates);
  addFills(program, estimates);
  // A chord stands for the squared offset.
  const chord = 0.1 * prices.offset * height ** 2;
  if (chord > 0) addHeightRange(program, [target, target], chord, height);
  if (allowed[0] > -Infinity) addHeightRange(program, allowed, 10 * CONFIG.penalty.broken, height);
  // A constant 1 in the objective, so that the gap is one of a typical value.
  program.variables.push({ lower: 1, cost: 1 });

  const { gap, seconds } = CONFIG.program;
  const solution = await milp.solve(program, { gap, timeLimit: Math.min(seconds, timeLimit) });
  if (!('x' in solution)) return undefined;
  return program.columns.map((columns) => {
    const shares = columns.map((column) => solution.x[column]);
    return shares.indexOf(Math.max(...shares));
  });
}
