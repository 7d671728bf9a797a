/** A sparse matrix by rows: row i has the entries from `starts[i]` up to `starts[i + 1]`. */
export class RowMatrix {
  readonly values: Float64Array;
  readonly height: number;

  constructor(
    readonly starts: Int32Array,
    readonly columns: Int32Array,
  ) {
    this.values = new Float64Array(columns.length);
    this.height = starts.length - 1;
  }

  /** out = A·vector */
  multiply(vector: Float64Array, out: Float64Array): void {
    const { starts, columns, values, height } = this;
    for (let i = 0; i < height; i++) {
      let sum = 0;
      for (let k = starts[i]; k < starts[i + 1]; k++) sum += values[k] * vector[columns[k]];
      out[i] = sum;
    }
  }

  /** out += Aᵀ·vector */
  addTransposed(vector: Float64Array, out: Float64Array): void {
    const { starts, columns, values, height } = this;
    for (let i = 0; i < height; i++) {
      const factor = vector[i];
      for (let k = starts[i]; k < starts[i + 1]; k++) out[columns[k]] += factor * values[k];
    }
  }

  squaredNormOfRow(i: number): number {
    const { starts, values } = this;
    let sum = 0;
    for (let k = starts[i]; k < starts[i + 1]; k++) sum += values[k] * values[k];
    return sum;
  }
}
