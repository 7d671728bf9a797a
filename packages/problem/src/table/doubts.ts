import { AXES } from '../quantities.js';
import { quote } from '../suggest.js';
import { unitSize } from '../units.js';
import { conversionFactor, type Units } from './conversion.js';
import { CENTRE_HEADINGS, letters } from './fields.js';
import type { Outline } from './outline.js';
import { CellError, type Row } from './sheet.js';

/** A reason why a whole column cannot be trusted, and the cell that gives it. */
export interface Doubt {
  row: Row;
  index: number;
  message: string;
}

/** `All dimensions in inches`, `Units: cm, g`, `Parts (lb)`: what follows may name units. */
const UNIT_CUE = /\bin\s|\bunits?\b|[([]/i;

function* unknownUnits({ row, columns }: Outline, units: Units): Generator<Doubt> {
  for (const { index, unit, dimension } of columns) {
    try {
      conversionFactor(unit, dimension, units);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      yield { row, index, message: error.message };
    }
  }
}

function unitWords(remark: string): string[] {
  const cue = UNIT_CUE.exec(remark);
  if (!cue) return [];
  const rest = remark.slice(cue.index + cue[0].length);
  // The word "in" is a unit only where no word follows it, and a lone capital is a revision.
  return rest.split(/\bin\s+(?=\p{L})|[^\p{L}\p{N}]+/iu).filter((word) => !/^\p{Lu}$/u.test(word));
}

/** A title or a column of units may name another unit than the problem's for plain numbers. */
function* strayUnits(
  { row: header, columns, remarks, parts }: Outline,
  units: Units,
): Generator<Doubt> {
  const mentions = [
    ...remarks.flatMap((row) =>
      unitWords(row.cells.map(({ text }) => text).join(' ')).map((word) => ({
        row,
        index: -1,
        word,
      })),
    ),
    ...header.cells.flatMap(({ text }, index) =>
      /unit|^uom$/i.test(text)
        ? parts.map((row) => ({ row, index, word: row.cells[index]?.text ?? '' }))
        : [],
    ),
  ];
  for (const dimension of ['length', 'mass'] as const) {
    const plain = columns.find((column) => column.dimension === dimension && !column.unit);
    const own = unitSize(units[dimension] ?? '', dimension);
    const other = mentions.find(({ word }) => (unitSize(word, dimension) ?? own) !== own);
    if (!plain || !own || !other) continue;
    const message = `names the unit ${quote(other.word)}, and the problem's is ${units[dimension]}; give the unit in each heading, as in "${plain.heading} (${other.word})"`;
    yield { row: other.row, index: other.index, message };
  }
}

/** Under a spanning "Centre of mass", x, y and z would be taken for a fixed position. */
function* spannedAxes({ row, columns, remarks }: Outline): Generator<Doubt> {
  const above = remarks.find(({ number }) => number === row.number - 1);
  for (const { index, field } of columns) {
    const span = letters(above?.cells[index]?.text.replace(/[([].*/s, '') ?? '');
    if (!AXES.some((axis) => axis === field) || !CENTRE_HEADINGS.map(letters).includes(span))
      continue;
    yield {
      row,
      index,
      message: `would fix the position; for the centre of mass, name it "centerOfMass ${field}"`,
    };
  }
}

export function doubtsOf(outline: Outline, units: Units): Doubt[] {
  return [...unknownUnits(outline, units), ...strayUnits(outline, units), ...spannedAxes(outline)];
}

/** Beside `Diameter (in)`, a plain `Height` may be meant in inches too. */
export function noticeOfPlainColumns({ columns }: Outline, units: Units): string | undefined {
  const foreign = columns.filter(
    ({ unit, dimension }) => conversionFactor(unit, dimension, units) !== 1,
  );
  const plain = columns.filter(
    ({ unit, dimension }) => !unit && foreign.some((other) => other.dimension === dimension),
  );
  if (plain.length === 0) return undefined;
  return `${plain.map(({ heading }) => quote(heading)).join(', ')}: no unit in the heading, so the problem's is taken`;
}
