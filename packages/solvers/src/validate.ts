import { SolverError } from './errors.js';
import type { NonlinearProgram, SolverOptions, Sparsity } from './program.js';

/** Options that `backendOptions` may hold too, for users who can set only those. */
export const SHARED_OPTIONS = ['tolerance', 'feasibilityTolerance', 'maxIterations'] as const;

/** Throws where the parts of a program do not fit each other. */
export function validateProgram(program: NonlinearProgram): void {
  const variables = program.start.length;
  const constraints = program.constraintLower.length;
  validateRanges('variable', program.lower, program.upper, variables);
  validateRanges('constraint', program.constraintLower, program.constraintUpper, constraints);
  validateSparsity('Jacobian', program.jacobian, constraints, variables);
  if (!program.hessian) return;
  validateSparsity('Hessian', program.hessian, variables, variables);
  const { rows, columns } = program.hessian;
  const entry = rows.findIndex((row, k) => row < columns[k]);
  if (entry >= 0) throw new SolverError(`Entry ${entry} of the Hessian is above the diagonal.`);
}

export function validateOptions(options: SolverOptions): void {
  for (const key of SHARED_OPTIONS) {
    const value = options[key];
    if (value !== undefined && !(typeof value === 'number' && value >= 0)) {
      throw new SolverError(`${key} must be a number of at least 0, not ${value}.`);
    }
  }
  if (Number.isNaN(options.timeLimit)) throw new SolverError('timeLimit must be a number.');
}

function validateRanges(
  kind: string,
  lower: Float64Array,
  upper: Float64Array,
  count: number,
): void {
  if (lower.length !== count || upper.length !== count) {
    throw new SolverError(
      `The program has ${count} ${kind}s, with ${lower.length} lower and ${upper.length} upper bounds.`,
    );
  }
  for (let i = 0; i < count; i++) {
    if (!(lower[i] <= upper[i] && lower[i] < Infinity && upper[i] > -Infinity)) {
      throw new SolverError(`The range of ${kind} ${i}, ${lower[i]} to ${upper[i]}, is empty.`);
    }
  }
}

function validateSparsity(
  matrix: string,
  { rows, columns }: Sparsity,
  height: number,
  width: number,
): void {
  if (rows.length !== columns.length) {
    throw new SolverError(
      `The ${matrix} has ${rows.length} row indices and ${columns.length} column indices.`,
    );
  }
  for (let k = 0; k < rows.length; k++) {
    if (!(rows[k] >= 0 && rows[k] < height && columns[k] >= 0 && columns[k] < width)) {
      throw new SolverError(
        `Entry ${k} of the ${matrix}, at (${rows[k]}, ${columns[k]}), is outside its ${height} rows and ${width} columns.`,
      );
    }
  }
}
