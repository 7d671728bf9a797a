import type { Notify } from '../files/decode.js';
import { InputError } from '../input-error.js';
import { didYouMean, nearest, quote } from '../suggest.js';
import { unitSize } from '../units.js';
import { letters, MEANINGS } from './fields.js';
import { findHeader, type Column, type Header } from './header.js';
import { columnLetter, isFilled, type Row, type Sheet } from './sheet.js';

/** A sheet's rows, told apart. */
export interface Outline extends Header {
  /** Titles, totals and comments. */
  remarks: Row[];
  parts: Row[];
}

const REQUIRED = ['id', 'shape', 'mass'];
const TOTAL = /^((grand |sub-? ?)?totals?|sum|summe|gesamt|somme|totale|totaal|σ)(?!\p{L})/iu;
const RULE = /^[-–—=_:]*$/;
const COMMENT = /^(#|\/\/|notes?:)/i;

export function textAt(row: Row, columns: Column[], field: string): string {
  const column = columns.find((column) => column.field === field);
  return (column && row.cells[column.index]?.text) ?? '';
}

function requireHeader({ file, rows }: Sheet): Header {
  const header = findHeader(rows);
  if (!header) {
    const message = 'has no header: a row must name the columns id, shape, mass and the sizes';
    throw new InputError([{ file, message }]);
  }
  const headings = header.row.cells.map(({ text }) => text);
  const missing = REQUIRED.filter(
    (field) => !header.columns.some((column) => column.field === field),
  );
  if (missing.length === 0) return header;
  throw new InputError(
    missing.map((field) => {
      const near = nearest(
        field,
        headings.filter((_, k) => !header.columns.some(({ index }) => index === k)),
      );
      const message = `the header has no column ${field}${near ? `; is ${quote(near)} meant to be it?` : ''}`;
      return { file, line: header.row.line, place: `row ${header.row.number}`, message };
    }),
  );
}

/** The columns with the units of a row under the header, if that row holds units and no numbers. */
function withUnitRow(columns: Column[], row: Row | undefined): Column[] | undefined {
  if (!row || !/^[^\p{L}]*(units?|text|shape)?[^\p{L}]*$/iu.test(textAt(row, columns, 'shape')))
    return undefined;
  const labels = columns.map(({ index, dimension }) => {
    const label = (row.cells[index]?.text ?? '').replace(/^[([]|[)\]]$/g, '');
    return dimension && !RULE.test(label) ? label : '';
  });
  const hasUnit = columns.some(({ dimension }, k) => dimension && unitSize(labels[k], dimension));
  const contradicts = columns.some(({ unit }, k) => unit && labels[k] && unit !== labels[k]);
  if (!hasUnit || contradicts || labels.some((label) => /^[\d.,-]/.test(label))) return undefined;
  return columns.map((column, k) => ({ ...column, unit: labels[k] || column.unit }));
}

/** A row with a shape is a part, whatever its name. */
function isRemark(row: Row, { columns }: Header): boolean {
  if (
    columns.every(
      ({ index, heading }) => letters(row.cells[index]?.text ?? '') === letters(heading),
    )
  )
    return true;
  if (row.cells.every(({ text }) => RULE.test(text))) return true;
  const first = row.cells.find(isFilled)?.text ?? '';
  const shape = textAt(row, columns, 'shape');
  const isLabelled = [first, textAt(row, columns, 'id')].some(
    (text) => TOTAL.test(text) || COMMENT.test(text),
  );
  return isLabelled && (!/\p{L}/u.test(shape) || shape === first);
}

function noticeOfExtraColumns({ row, columns }: Header): string | undefined {
  const extras = row.cells.flatMap(({ text }, k) => {
    if (text === '' || columns.some(({ index }) => index === k)) return [];
    const name = letters(text.replace(/[([].*/s, ''));
    const unused = [...MEANINGS].filter(
      ([, { field }]) => !columns.some((column) => column.field === field),
    );
    const near =
      name.length > 3
        ? nearest(
            name,
            unused.map(([heading]) => heading),
          )
        : undefined;
    const hint = near && near[0] === name[0] ? didYouMean(MEANINGS.get(near)?.field).slice(2) : '';
    return [hint ? `${quote(text)} (${hint})` : quote(text)];
  });
  if (extras.length === 0) return undefined;
  return `ignored the column${extras.length > 1 ? 's' : ''} ${[...new Set(extras)].join(', ')}`;
}

function noticeOfUnnamedColumns({ row, parts }: Outline): string | undefined {
  const used = row.cells.flatMap(({ text }, k) =>
    text === '' && parts.some(({ cells }) => cells[k]?.text) ? [columnLetter(k)] : [],
  );
  return used.length > 0 ? `ignored what has no heading, in column ${used.join(', ')}` : undefined;
}

/** Finds the header, the units under it and the rows of parts, and tells what it passes over. */
export function outlineSheet(sheet: Sheet, notify: Notify): Outline {
  const header = requireHeader(sheet);
  const start = sheet.rows.indexOf(header.row) + 1;
  const withUnits = withUnitRow(header.columns, sheet.rows[start]);
  const body = sheet.rows.slice(withUnits ? start + 1 : start);
  const skipped = new Set(body.filter((row) => isRemark(row, header)));
  const outline = {
    row: header.row,
    columns: withUnits ?? header.columns,
    remarks: [...sheet.rows.slice(0, start - 1), ...skipped],
    parts: body.filter((row) => !skipped.has(row)),
  };
  const numbers = [...skipped].map(({ number }) => number).join(', ');
  const notices = [
    noticeOfExtraColumns(header),
    noticeOfUnnamedColumns(outline),
    numbers && `ignored row ${numbers}: a total, a comment or a heading`,
  ];
  for (const notice of notices) if (notice) notify(`${sheet.file}: ${notice}`);
  return outline;
}
