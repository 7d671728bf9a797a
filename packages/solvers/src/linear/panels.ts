import type { Sparsity } from '../program.js';
import { orderByMinimumDegree } from './ordering.js';

/** Wider supernodes are split, so that a panel's rows stay in cache. */
export const MAX_PANEL_WIDTH = 48;

/** Consecutive columns of L with one pattern, stored as a dense block, row by row. */
export interface Panel {
  firstColumn: number;
  width: number;
  /** Ascending. The panel's own columns come first. */
  rows: Int32Array;
  /** Of the block in the factor's values. */
  offset: number;
  /** Earlier panels, whose rows `from` up to `to` are columns of this one. */
  updates: { source: Panel; from: number; to: number }[];
}

/** Where the factor of a symmetric matrix has entries. */
export interface FactorPattern {
  /** Each index's place in the order of elimination. */
  position: Int32Array;
  panels: Panel[];
  valueCount: number;
  /** For each entry of the matrix, its place in the factor's values. */
  slots: Int32Array;
}

/** Indices from `firstLast` on are eliminated last. `entries` may lie in either triangle. */
export function analyse(
  size: number,
  entries: Sparsity,
  firstLast: number,
  checkpoint: () => void,
): FactorPattern {
  const neighbours = neighboursOf(size, entries, checkpoint);
  const crowded = 6 * Math.sqrt(size);
  const last = [...neighbours.keys()].filter(
    (node) => node >= firstLast || neighbours[node].length > crowded,
  );
  const supernodes = orderByMinimumDegree(neighbours, last, checkpoint);

  const position = new Int32Array(size);
  let placed = 0;
  for (const { nodes } of supernodes) for (const node of nodes) position[node] = placed++;

  const panels: Panel[] = [];
  const panelOf: Panel[] = [];
  let valueCount = 0;
  for (const { nodes, reach } of supernodes) {
    checkpoint();
    const rows = new Int32Array(nodes.concat(reach).map((node) => position[node])).sort();
    for (let skip = 0; skip < nodes.length; skip += MAX_PANEL_WIDTH) {
      const panel: Panel = {
        firstColumn: rows[skip],
        width: Math.min(MAX_PANEL_WIDTH, nodes.length - skip),
        rows: rows.subarray(skip),
        offset: valueCount,
        updates: [],
      };
      valueCount += panel.width * panel.rows.length;
      panels.push(panel);
      for (let k = 0; k < panel.width; k++) panelOf.push(panel);
    }
  }
  for (const panel of panels) linkUpdates(panel, panelOf);

  const slots = new Int32Array(entries.rows.length);
  for (let k = 0; k < slots.length; k++) {
    if (k % 65536 === 0) checkpoint();
    const a = position[entries.rows[k]];
    const b = position[entries.columns[k]];
    const column = Math.min(a, b);
    const { offset, rows, width, firstColumn } = panelOf[column];
    slots[k] = offset + indexIn(rows, Math.max(a, b)) * width + column - firstColumn;
  }
  return { position, panels, valueCount, slots };
}

/** Each node's neighbours, ascending and without repeats. */
function neighboursOf(size: number, entries: Sparsity, checkpoint: () => void): number[][] {
  checkpoint();
  const { rows, columns } = entries;
  const next = new Int32Array(size + 1);
  for (let k = 0; k < rows.length; k++) {
    next[rows[k] + 1]++;
    next[columns[k] + 1]++;
  }
  for (let node = 0; node < size; node++) next[node + 1] += next[node];
  const unsorted = new Int32Array(2 * rows.length);
  for (let k = 0; k < rows.length; k++) {
    if (k % 65536 === 0) checkpoint();
    unsorted[next[rows[k]]++] = columns[k];
    unsorted[next[columns[k]]++] = rows[k];
  }

  const neighbours = Array.from({ length: size }, (): number[] => []);
  const newest = new Int32Array(size).fill(-1);
  for (let node = 0, k = 0; node < size; node++) {
    if (node % 64 === 0) checkpoint();
    for (; k < next[node]; k++) {
      const other = unsorted[k];
      if (other === node || newest[other] === node) continue;
      newest[other] = node;
      neighbours[other].push(node);
    }
  }
  return neighbours;
}

function linkUpdates(source: Panel, panelOf: Panel[]): void {
  const { rows } = source;
  for (let from = source.width, to = from; from < rows.length; from = to) {
    const target = panelOf[rows[from]];
    while (to < rows.length && panelOf[rows[to]] === target) to++;
    target.updates.push({ source, from, to });
  }
}

function indexIn(ascending: Int32Array, value: number): number {
  let low = 0;
  let high = ascending.length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
