import type { GLPK, LP } from 'glpk.js/node';
import { SolverError } from '../errors.js';
import type { LinearConstraint, LinearVariable, MixedIntegerProgram } from '../mixed-integer.js';

type Term = LinearConstraint['terms'][number];

interface Range {
  lb: number;
  ub: number;
}

/** A bound of an integer that misses a whole number by this much is taken as that number. */
const ROUNDING = 1e-9;

export const variableName = (index: number): string => `x${index}`;

/**
 * The program in glpk.js's terms, or nothing if a range is empty. GLPK gives up silently on
 * fractional bounds of an integer and on a double bound with equal ends, aborts on a variable
 * that is named twice in a row, and its presolver can overlook one end of a row that has two.
 * None of these reaches it.
 */
export function modelOf(
  glpk: GLPK,
  { variables, constraints }: MixedIntegerProgram,
): LP | undefined {
  const columns = variables.map((variable, j) => rangeOf(variable, `variable ${j}`));
  const rows = constraints.map((constraint, i) => ({
    terms: termsOf(constraint, variables.length, `constraint ${i}`),
    range: rangeOf(constraint, `constraint ${i}`),
  }));
  const costs = variables.map(({ cost = 0 }, j) => [j, finite(cost, 'the objective')] as const);
  const integers = [...variables.keys()].filter((j) => variables[j].integer);
  for (const j of integers) {
    columns[j] = {
      lb: Math.ceil(columns[j].lb - ROUNDING),
      ub: Math.floor(columns[j].ub + ROUNDING),
    };
  }
  if (columns.some(isEmpty) || rows.some(({ range }) => isEmpty(range))) return undefined;

  return {
    name: 'program',
    objective: { name: 'cost', direction: glpk.GLP_MIN, vars: costs.map(named) },
    subjectTo: rows
      .flatMap(({ terms, range }) => sidesOf(range).map((side) => ({ terms, range: side })))
      .map(({ terms, range }, i) => ({
        name: `c${i}`,
        vars: terms.map(named),
        bnds: boundsOf(glpk, range),
      })),
    // GLPK aborts on a program without variables, so each gets one that is fixed and unused.
    bounds: [...columns, { lb: 0, ub: 0 }].map((range, j) => ({
      name: variableName(j),
      ...boundsOf(glpk, range),
    })),
    generals: integers.map(variableName),
  };
}

function named([variable, coef]: Term): { name: string; coef: number } {
  return { name: variableName(variable), coef };
}

function rangeOf(
  { lower: lb = -Infinity, upper: ub = Infinity }: LinearVariable,
  place: string,
): Range {
  if (Number.isNaN(lb) || Number.isNaN(ub)) throw new SolverError(`A bound of ${place} is NaN.`);
  return { lb, ub };
}

function sidesOf({ lb, ub }: Range): Range[] {
  if (lb === ub || lb === -Infinity || ub === Infinity) return [{ lb, ub }];
  return [
    { lb, ub: Infinity },
    { lb: -Infinity, ub },
  ];
}

function isEmpty({ lb, ub }: Range): boolean {
  return lb > ub || lb === Infinity || ub === -Infinity;
}

function boundsOf(glpk: GLPK, { lb, ub }: Range): Range & { type: number } {
  if (lb === -Infinity) return { type: ub === Infinity ? glpk.GLP_FR : glpk.GLP_UP, lb, ub };
  if (ub === Infinity) return { type: glpk.GLP_LO, lb, ub };
  return { type: lb === ub ? glpk.GLP_FX : glpk.GLP_DB, lb, ub };
}

/** One term for each variable that counts. */
function termsOf({ terms }: LinearConstraint, variables: number, place: string): Term[] {
  const sums = new Map<number, number>();
  for (const [variable, coefficient] of terms) {
    if (!(Number.isInteger(variable) && variable >= 0 && variable < variables)) {
      throw new SolverError(`There is no variable ${variable}, which ${place} uses.`);
    }
    sums.set(variable, (sums.get(variable) ?? 0) + finite(coefficient, place));
  }
  return [...sums].filter(([, coefficient]) => coefficient !== 0);
}

function finite(coefficient: number, place: string): number {
  if (Number.isFinite(coefficient)) return coefficient;
  throw new SolverError(`A coefficient of ${place} is ${coefficient}.`);
}
