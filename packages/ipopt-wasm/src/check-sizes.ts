import type { IpoptProblem, Sparsity } from './types.js';

/** IPOPT trusts sizes and indices, so a wrong one would corrupt its memory. */
export function checkSizes(problem: IpoptProblem): void {
  const variables = problem.start.length;
  const constraints = problem.constraintLower.length;
  if (variables === 0) throw new RangeError('The problem has no variables.');
  checkLength('lower', problem.lower, variables);
  checkLength('upper', problem.upper, variables);
  checkLength('constraintUpper', problem.constraintUpper, constraints);
  checkSparsity('jacobian', problem.jacobian, constraints, variables);
  if (problem.hessian) checkSparsity('hessian', problem.hessian, variables, variables);
}

function checkLength(name: string, values: ArrayLike<number>, length: number): void {
  if (values.length !== length) {
    throw new RangeError(`${name} has ${values.length} entries, where ${length} are needed.`);
  }
}

function checkSparsity(
  name: string,
  { rows, columns }: Sparsity,
  height: number,
  width: number,
): void {
  checkLength(`${name}.columns`, columns, rows.length);
  for (let k = 0; k < rows.length; k++) {
    if (!(rows[k] >= 0 && rows[k] < height && columns[k] >= 0 && columns[k] < width)) {
      throw new RangeError(`Entry ${k} of ${name} lies outside its ${height} × ${width} matrix.`);
    }
  }
}
