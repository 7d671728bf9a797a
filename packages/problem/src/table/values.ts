import { quote } from '../suggest.js';
import { conversionFactor, converted, type Units } from './conversion.js';
import type { Column } from './header.js';
import { splitAngles, splitBays, splitVertices } from './lists.js';
import { splitUnit, type NumberStyle } from './numbers.js';
import { CellError, type Cell } from './sheet.js';

/** What people type to leave a cell empty. */
const NOTHING = /^([-–—]*|n\/?a|none|null)$/i;

/** What people type to leave a choice to the solver. */
const ANY = /^(any|free|auto|\*)$/i;
const OPEN_FIELDS = new Set(['bay', 'mount', 'angle', 'x', 'y']);

const SHAPE_SYNONYMS = new Map([
  ['cuboid', 'box'],
  ['ball', 'sphere'],
]);

/** A diameter may be written as on a drawing, `Ø120`. */
function figureOf({ text }: Cell, { doubled }: Column): string {
  return doubled ? text.replace(/^[ø⌀∅]\s?(?=[\d.,])/i, '') : text;
}

/** The numbers in a cell that can show which decimal mark a table uses. */
export function numberSamples(cell: Cell, column: Column): string[] {
  const { field, dimension } = column;
  if (!dimension || field === 'angle' || cell.number !== undefined) return [];
  return field === 'vertices'
    ? splitVertices(cell.text).flat()
    : [splitUnit(figureOf(cell, column))[0]];
}

/** A cell's value as a problem file would give it, or undefined for none. Throws a `CellError`. */
export function valueOf(cell: Cell, column: Column, style: NumberStyle, units: Units): unknown {
  const { text } = cell;
  const { field, dimension } = column;
  if (cell.fault) throw new CellError(cell.fault);
  if (field === 'id') return text || undefined;
  if (cell.number === undefined && NOTHING.test(text)) return undefined;
  if (OPEN_FIELDS.has(field) && ANY.test(text)) return undefined;
  if (field === 'mount') return text.toLowerCase();
  if (field === 'shape') return SHAPE_SYNONYMS.get(text.toLowerCase()) ?? text.toLowerCase();

  const inOwnUnits = (value: number, unit = column.unit): number =>
    converted(value, conversionFactor(unit, dimension, units)) / (column.doubled ? 2 : 1);
  const read = (entry: string): number => {
    const [number, unit] = splitUnit(entry);
    return inOwnUnits(style.read(number), unit || undefined);
  };
  const readList = (entries: string[]): number | number[] =>
    entries.length === 1 ? read(entries[0]) : entries.map(read);

  if (cell.number !== undefined) {
    // A number format can show a unit, as in `0.0 "g"`, and the unit then counts.
    return inOwnUnits(cell.number, (dimension && splitUnit(text)[1]) || undefined);
  }
  if (field === 'bay') return readList(splitBays(text));
  if (field === 'angle') return readList(splitAngles(text, style.mark));
  if (field !== 'vertices') return read(figureOf(cell, column));
  const pairs = splitVertices(text);
  if (pairs.every((pair) => pair.length === 2)) return pairs.map((pair) => pair.map(read));
  throw new CellError(`${quote(text)} is not a list of points; write them as 0 0; 9 0; 0 9`);
}
