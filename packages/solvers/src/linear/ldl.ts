import type { Sparsity } from '../program.js';
import { analyse, MAX_PANEL_WIDTH, type Panel } from './panels.js';

/** Multiplications between two checkpoints: about a millisecond. */
const WORK_PER_CHECKPOINT = 1e6;

/**
 * A left-looking supernodal LDLᵀ without pivoting, for symmetric matrices of one pattern.
 * To use it: clear `values`, add entry k to `values[slots[k]]`, `factor`, then `solve`.
 */
export class SparseLdl {
  readonly values: Float64Array;
  readonly slots: Int32Array;
  private readonly position: Int32Array;
  private readonly panels: Panel[];
  private readonly pivots: Float64Array;
  private readonly permuted: Float64Array;
  /** Where each row of the panel in hand begins in `values`, less the panel's first column. */
  private readonly rowBase: Int32Array;
  private readonly scaledRow = new Float64Array(MAX_PANEL_WIDTH);

  /** Indices from `firstLast` on are eliminated last. `checkpoint` may throw to stop the work. */
  constructor(
    size: number,
    entries: Sparsity,
    firstLast: number,
    private readonly checkpoint: () => void,
  ) {
    const pattern = analyse(size, entries, firstLast, checkpoint);
    this.values = new Float64Array(pattern.valueCount);
    this.slots = pattern.slots;
    this.position = pattern.position;
    this.panels = pattern.panels;
    this.pivots = new Float64Array(size);
    this.permuted = new Float64Array(size);
    this.rowBase = new Int32Array(size);
  }

  /** Factors in place. False unless the matrix is regular with so many negative eigenvalues. */
  factor(negativeEigenvalues: number): boolean {
    const { values, pivots, rowBase } = this;
    let negatives = 0;
    let work = 0;
    for (const panel of this.panels) {
      const { rows, width, offset, firstColumn } = panel;
      for (let i = 0; i < rows.length; i++) rowBase[rows[i]] = offset + i * width - firstColumn;
      for (const { source, from, to } of panel.updates) {
        for (let j = from; j < to; j++) this.subtractColumn(source, j, source.width);
        work += (to - from) * (source.rows.length - from) * source.width;
        if (work > WORK_PER_CHECKPOINT) {
          work = 0;
          this.checkpoint();
        }
      }
      const end = offset + rows.length * width;
      for (let j = 0; j < width; j++) {
        if (j > 0) this.subtractColumn(panel, j, j);
        const diagonal = offset + j * width + j;
        const pivot = values[diagonal];
        const inverse = 1 / pivot;
        if (!Number.isFinite(pivot * inverse)) return false;
        if (pivot < 0 && ++negatives > negativeEigenvalues) return false;
        pivots[firstColumn + j] = pivot;
        for (let at = diagonal + width; at < end; at += width) values[at] *= inverse;
      }
    }
    return negatives === negativeEigenvalues;
  }

  /** Overwrites the right-hand side with the solution. */
  solve(vector: Float64Array): void {
    const { values, pivots, panels, position, permuted } = this;
    for (let i = 0; i < vector.length; i++) permuted[position[i]] = vector[i];
    for (const { rows, width, offset, firstColumn } of panels) {
      for (let i = 1; i < rows.length; i++) {
        const row = offset + i * width;
        const count = Math.min(i, width);
        let sum = 0;
        for (let k = 0; k < count; k++) sum += values[row + k] * permuted[firstColumn + k];
        permuted[rows[i]] -= sum;
      }
    }
    for (let i = 0; i < permuted.length; i++) permuted[i] /= pivots[i];
    for (let p = panels.length - 1; p >= 0; p--) {
      const { rows, width, offset, firstColumn } = panels[p];
      for (let i = rows.length - 1; i > 0; i--) {
        const row = offset + i * width;
        const count = Math.min(i, width);
        const known = permuted[rows[i]];
        for (let k = 0; k < count; k++) permuted[firstColumn + k] -= values[row + k] * known;
      }
    }
    for (let i = 0; i < vector.length; i++) vector[i] = permuted[position[i]];
  }

  /**
   * Subtracts Σₖ Lᵢₖ·Dₖ·Lⱼₖ, over the first `depth` columns of `source`, from the panel in hand,
   * for the source's row j and all its rows i ≥ j. Four rows at a time share the loads of row j.
   */
  private subtractColumn(source: Panel, j: number, depth: number): void {
    const { values, pivots, rowBase, scaledRow } = this;
    const { rows, width, offset, firstColumn } = source;
    const column = rows[j];
    const count = rows.length;
    let at = offset + j * width;
    for (let k = 0; k < depth; k++) scaledRow[k] = values[at + k] * pivots[firstColumn + k];
    let i = j;
    for (; i + 3 < count; i += 4, at += 4 * width) {
      let a = 0;
      let b = 0;
      let c = 0;
      let d = 0;
      const second = at + width;
      const third = second + width;
      const fourth = third + width;
      for (let k = 0; k < depth; k++) {
        const factor = scaledRow[k];
        a += factor * values[at + k];
        b += factor * values[second + k];
        c += factor * values[third + k];
        d += factor * values[fourth + k];
      }
      values[rowBase[rows[i]] + column] -= a;
      values[rowBase[rows[i + 1]] + column] -= b;
      values[rowBase[rows[i + 2]] + column] -= c;
      values[rowBase[rows[i + 3]] + column] -= d;
    }
    for (; i < count; i++, at += width) {
      let sum = 0;
      for (let k = 0; k < depth; k++) sum += scaledRow[k] * values[at + k];
      values[rowBase[rows[i]] + column] -= sum;
    }
  }
}
