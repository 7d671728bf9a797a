import type { Sparsity } from '../program.js';
import type { Curvature } from './curvature.js';
import type { StandardForm } from './standard-form.js';

/**
 * The Newton matrix's entries, in this order: the diagonal, the sparse curvature, the outer product
 * of each short row, and a border for each long row and each rank-one term.
 */
export function newtonPattern(
  form: StandardForm,
  curvature: Curvature,
  shortRows: number[],
  longRows: number[],
): Sparsity {
  const { starts, columns } = form.jacobian;
  const lengthOf = (i: number): number => starts[i + 1] - starts[i];
  let count = form.variables + curvature.rows.length;
  for (const i of shortRows) count += (lengthOf(i) * (lengthOf(i) + 1)) / 2;
  for (const i of longRows) count += lengthOf(i) + 1;
  count += curvature.terms.length * (form.variables + 1);

  const pattern = { rows: new Int32Array(count), columns: new Int32Array(count) };
  let at = 0;
  const add = (row: number, column: number): void => {
    pattern.rows[at] = row;
    pattern.columns[at++] = column;
  };
  for (let j = 0; j < form.variables; j++) add(j, j);
  pattern.rows.set(curvature.rows, at);
  pattern.columns.set(curvature.columns, at);
  at += curvature.rows.length;
  for (const i of shortRows) {
    for (let a = starts[i]; a < starts[i + 1]; a++) {
      for (let b = starts[i]; b <= a; b++) add(columns[a], columns[b]);
    }
  }
  let border = form.variables;
  for (const i of longRows) {
    for (let k = starts[i]; k < starts[i + 1]; k++) add(border, columns[k]);
    add(border, border++);
  }
  for (let term = 0; term < curvature.terms.length; term++) {
    for (let j = 0; j < form.variables; j++) add(border, j);
    add(border, border++);
  }
  return pattern;
}
