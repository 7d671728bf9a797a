import { isRecord } from '../schema/findings.js';
import { SIZES } from '../schema/problem-schema.js';
import type { Units } from './conversion.js';
import type { Column } from './header.js';
import { NumberStyle } from './numbers.js';
import type { Outline } from './outline.js';
import { CellError, columnLetter, EMPTY_CELL, isFilled, type Row } from './sheet.js';
import { numberSamples, valueOf } from './values.js';

/** An object as its row gives it, not yet validated. */
export interface RowObject {
  row: Row;
  object: Record<string, unknown>;
  /** The cells that could not be read. Without a column, the whole row could not. */
  faults: { column?: Column; message: string }[];
}

const SIZE_FIELDS = new Set(Object.values(SIZES).flatMap(Object.keys));

/** A part's sizes fill a few of the size columns. The others may hold zeros. */
function isForeignSize(field: string, shape: unknown): boolean {
  const own = Object.entries(SIZES).find(([name]) => name === shape)?.[1];
  return own !== undefined && SIZE_FIELDS.has(field) && !(field in own);
}

function nested(values: Map<string, unknown>): Record<string, unknown> {
  const object: Record<string, unknown> = {};
  for (const [field, value] of values) {
    const [key, inner] = field.split('.');
    object[key] = inner ? { ...(isRecord(object[key]) && object[key]), [inner]: value } : value;
  }
  return object;
}

function readRow(row: Row, columns: Column[], read: (column: Column) => unknown): RowObject {
  const values = new Map<string, unknown>();
  const faults: RowObject['faults'] = [];
  const shapeFirst = columns.toSorted(
    (a, b) => Number(b.field === 'shape') - Number(a.field === 'shape'),
  );
  for (const column of shapeFirst) {
    const { field } = column;
    try {
      const value = read(column);
      if (value === undefined) continue;
      if (isForeignSize(field, values.get('shape'))) {
        if (value === 0) continue;
        throw new CellError(`a ${values.get('shape')} has no ${field}; leave this cell empty`);
      }
      if (values.has(field) && String(values.get(field)) !== String(value)) {
        throw new CellError(
          `gives ${field} as ${value}, and an earlier column gives ${values.get(field)}`,
        );
      }
      values.set(field, value);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      faults.push({ column, message: error.message });
    }
  }
  return { row, object: nested(values), faults };
}

/** Why a row's cells cannot be matched with the columns, if they cannot. */
function misfit({ cells }: Row, width: number, delimiter?: string): string | undefined {
  if (cells.filter(isFilled).length === 1) {
    return 'has a single cell; complete the part, or start the row with # to make it a comment';
  }
  if (delimiter === undefined || cells.length <= width) return undefined;
  if (delimiter !== ',' && !cells.slice(width).some(isFilled)) return undefined;
  const cause =
    delimiter === ',' ? 'a decimal comma, or a comma in a name,' : 'a delimiter within a cell';
  return `runs to column ${columnLetter(cells.length - 1)}, past the header; ${cause} needs quotes around its cell`;
}

/** The header's width, with the empty cells that every row has after it. */
function tableWidth({ row, parts }: Outline): number {
  const width = row.cells.length;
  const padded = parts.every(
    ({ cells }) => cells.length > width && !cells.slice(width).some(isFilled),
  );
  return padded ? Math.min(...parts.map(({ cells }) => cells.length)) : width;
}

export function objectsOf(outline: Outline, units: Units, delimiter?: string): RowObject[] {
  const { parts, columns } = outline;
  const samples = parts.flatMap(({ cells }) =>
    columns.flatMap((column) => numberSamples(cells[column.index] ?? EMPTY_CELL, column)),
  );
  const style = new NumberStyle(samples, delimiter);
  const width = tableWidth(outline);
  return parts.map((row) => {
    const message = misfit(row, width, delimiter);
    if (message) return { row, object: {}, faults: [{ message }] };
    return readRow(row, columns, (column) =>
      valueOf(row.cells[column.index] ?? EMPTY_CELL, column, style, units),
    );
  });
}
