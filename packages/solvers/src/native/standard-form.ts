import { RowMatrix } from '../linear/row-matrix.js';
import { maxNorm } from '../linear/vectors.js';
import type { NonlinearProgram } from '../program.js';

/**
 * A program as: minimise f(x) subject to g(x) = 0 for the first `equalities` conditions and
 * g(x) ≥ 0 for the rest. A range gives one condition for each finite end. The conditions from
 * `firstBound` on are bounds of variables. Fixed variables have no derivatives, so they stay put.
 */
export class StandardForm {
  readonly variables: number;
  readonly conditions: number;
  readonly equalities: number;
  readonly firstBound: number;
  readonly isFixed: Uint8Array;
  /** Of f and g, at the point last given to `differentiate`. */
  readonly gradient: Float64Array;
  readonly jacobian: RowMatrix;

  /** Condition i is sign·(value − limit), for the constraint or variable `source[i]`. */
  private readonly source: number[] = [];
  private readonly sign: number[] = [];
  private readonly limit: number[] = [];
  private readonly constraintValues: Float64Array;
  private readonly programEntries: Float64Array;
  /** Entry `from[k]` of the program's Jacobian, times `factor[k]`, adds to our entry `to[k]`. */
  private readonly copies = { from: [] as number[], to: [] as number[], factor: [] as number[] };

  constructor(
    readonly program: NonlinearProgram,
    checkpoint: () => void,
  ) {
    const { lower, upper, constraintLower, constraintUpper } = program;
    this.variables = lower.length;
    this.isFixed = new Uint8Array(this.variables).map((_, j) => Number(lower[j] === upper[j]));
    this.gradient = new Float64Array(this.variables);
    this.constraintValues = new Float64Array(constraintLower.length);
    this.programEntries = new Float64Array(program.jacobian.rows.length);

    constraintLower.forEach((limit, i) => {
      if (limit === constraintUpper[i]) this.addCondition(i, 1, limit);
    });
    this.equalities = this.source.length;
    this.addRanges(constraintLower, constraintUpper);
    this.firstBound = this.source.length;
    this.addRanges(lower, upper);
    this.conditions = this.source.length;
    this.jacobian = this.layOutJacobian(checkpoint);
  }

  /** Writes g(x) and returns f(x), or NaN if any of them is not finite. */
  evaluate(x: Float64Array, g: Float64Array): number {
    const { source, sign, limit, constraintValues, firstBound } = this;
    const objective = this.program.objective(x);
    this.program.constraints(x, constraintValues);
    for (let i = 0; i < firstBound; i++) g[i] = sign[i] * (constraintValues[source[i]] - limit[i]);
    for (let i = firstBound; i < g.length; i++) g[i] = sign[i] * (x[source[i]] - limit[i]);
    return Number.isFinite(objective + maxNorm(g)) ? objective : NaN;
  }

  /** Updates `gradient` and `jacobian`. False if they are not finite. */
  differentiate(x: Float64Array): boolean {
    const { gradient, isFixed, programEntries } = this;
    const { values, starts } = this.jacobian;
    const { from, to, factor } = this.copies;
    this.program.gradient(x, gradient);
    for (let j = 0; j < gradient.length; j++) if (isFixed[j]) gradient[j] = 0;
    this.program.jacobian.values(x, programEntries);
    values.fill(0, 0, starts[this.firstBound]);
    for (let k = 0; k < from.length; k++) values[to[k]] += factor[k] * programEntries[from[k]];
    return Number.isFinite(maxNorm(gradient) + maxNorm(values));
  }

  /** Writes the multipliers of the program's constraints that give the Lagrangian f − z·g. */
  programMultipliers(z: Float64Array, out: Float64Array): void {
    out.fill(0);
    for (let i = 0; i < this.firstBound; i++) out[this.source[i]] -= this.sign[i] * z[i];
  }

  private addCondition(source: number, sign: number, limit: number): void {
    this.source.push(source);
    this.sign.push(sign);
    this.limit.push(limit);
  }

  private addRanges(lower: Float64Array, upper: Float64Array): void {
    for (let i = 0; i < lower.length; i++) {
      if (lower[i] === upper[i]) continue;
      if (lower[i] > -Infinity) this.addCondition(i, 1, lower[i]);
      if (upper[i] < Infinity) this.addCondition(i, -1, upper[i]);
    }
  }

  private layOutJacobian(checkpoint: () => void): RowMatrix {
    const given = this.program.jacobian;
    // The program's entries, chained by row.
    const firstEntry = new Int32Array(this.constraintValues.length).fill(-1);
    const nextEntry = new Int32Array(given.rows.length);
    for (let k = given.rows.length - 1; k >= 0; k--) {
      nextEntry[k] = firstEntry[given.rows[k]];
      firstEntry[given.rows[k]] = k;
    }

    const starts = new Int32Array(this.conditions + 1);
    const columns: number[] = [];
    const newestEntry = new Int32Array(this.variables).fill(-1);
    for (let i = 0; i < this.firstBound; i++) {
      if (i % 4096 === 0) checkpoint();
      for (let k = firstEntry[this.source[i]]; k >= 0; k = nextEntry[k]) {
        const column = given.columns[k];
        if (this.isFixed[column]) continue;
        if (newestEntry[column] < starts[i]) newestEntry[column] = columns.push(column) - 1;
        this.copies.from.push(k);
        this.copies.to.push(newestEntry[column]);
        this.copies.factor.push(this.sign[i]);
      }
      starts[i + 1] = columns.length;
    }
    for (let i = this.firstBound; i < this.conditions; i++) {
      starts[i + 1] = columns.push(this.source[i]);
    }
    const jacobian = new RowMatrix(starts, new Int32Array(columns));
    jacobian.values.set(this.sign.slice(this.firstBound), starts[this.firstBound]);
    return jacobian;
  }
}
