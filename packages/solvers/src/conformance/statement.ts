import type { NonlinearProgram, Sparsity } from '../program.js';
import { type Formula, parseFormula, ZERO } from './formula.js';

/** A program as a book would print it. */
export interface Statement {
  minimise: string;
  /** Each is `formula = number`, `formula >= number` or `[number <=] formula <= number`. */
  subjectTo?: string[];
  /** One number stands for all variables. */
  lower?: number | number[];
  upper?: number | number[];
  start: number[];
}

export interface KnownProblem extends Statement {
  name: string;
  optimum: number;
}

interface Entry {
  row: number;
  column: number;
  formula: Formula;
}

/** The program with exact derivatives. Its Hessian repeats positions, once for each function. */
export function programOf(statement: Statement): Required<NonlinearProgram> {
  const { start, lower = -Infinity, upper = Infinity, subjectTo = [] } = statement;
  const objective = parseFormula(statement.minimise);
  const constraints = subjectTo.map(parseConstraint);
  const formulas = constraints.map(({ formula }) => formula);
  const spread = (bound: number | number[]): Float64Array =>
    Float64Array.from(start, (_, j) => (Array.isArray(bound) ? bound[j] : bound));
  const gradientOf = (formula: Formula): Formula[] => start.map((_, j) => formula.derivative(j));
  const derivativesOf = (list: Formula[]): Entry[] =>
    list
      .flatMap((f, row) => gradientOf(f).map((formula, column) => ({ row, column, formula })))
      .filter(({ formula }) => formula !== ZERO);

  const gradient = gradientOf(objective);
  const jacobian = derivativesOf(formulas);
  const hessian = [objective, ...formulas].flatMap((formula, owner) =>
    derivativesOf(gradientOf(formula))
      .filter(({ row, column }) => row >= column)
      .map((entry) => ({ ...entry, owner })),
  );
  return {
    start: Float64Array.from(start),
    lower: spread(lower),
    upper: spread(upper),
    constraintLower: Float64Array.from(constraints, (constraint) => constraint.lower),
    constraintUpper: Float64Array.from(constraints, (constraint) => constraint.upper),
    objective: (x) => objective.at(x),
    gradient: (x, out) => out.set(gradient.map((formula) => formula.at(x))),
    constraints: (x, out) => out.set(formulas.map((formula) => formula.at(x))),
    jacobian: {
      ...sparsityOf(jacobian),
      values: (x, out) => out.set(jacobian.map(({ formula }) => formula.at(x))),
    },
    hessian: {
      ...sparsityOf(hessian),
      values(x, objectiveFactor, multipliers, out) {
        const factors = [objectiveFactor, ...multipliers];
        out.set(hessian.map(({ formula, owner }) => factors[owner] * formula.at(x)));
      },
    },
  };
}

function parseConstraint(text: string): { formula: Formula; lower: number; upper: number } {
  const parts = text.split(/(<=|>=|=)/);
  const [formula, relation, limit] = parts.slice(-3);
  const lower = parts.length > 3 ? Number(parts[0]) : -Infinity;
  return {
    formula: parseFormula(formula),
    lower: relation === '<=' ? lower : Number(limit),
    upper: relation === '>=' ? Infinity : Number(limit),
  };
}

function sparsityOf(entries: Entry[]): Sparsity {
  return {
    rows: Int32Array.from(entries, ({ row }) => row),
    columns: Int32Array.from(entries, ({ column }) => column),
  };
}
