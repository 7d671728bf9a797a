import { InputError, type Fault } from '../input-error.js';
import { didYouMean, nearest, quote } from '../suggest.js';
import { listed } from '../wording.js';
import { plausibleColumns, withoutIdleUnits, withUnitRow } from './columns.js';
import { findHeader, lacksOf, type Column, type Header } from './header.js';
import { isGuess, partUnit } from './heading.js';
import { remarkKind, type Remark } from './remarks.js';
import { ANY_HEADING, formFor, type Request } from './request.js';
import { columnLetter, isFilled, oneLine, type Row, type Sheet } from './sheet.js';
import { topicOf } from './topics.js';

/** A sheet's rows, told apart. The columns are in the order of their ranks. */
export interface Outline extends Header {
  /** What stands above the header, without the units that its columns have taken. */
  titles: Row[];
  /** The rows under the header, in order. */
  body: Row[];
  /** The rows of the body that are no parts. */
  remarks: Map<Row, Remark>;
}

const MOST_COLUMNS = 512;

function lackOf(lack: 'id' | 'mass' | 'size', header: Header, request: Request): string {
  const unread = header.labels
    .filter(({ text, index }) => text && !header.columns.some((column) => column.index === index))
    .map(({ heading }) => heading);
  if (lack === 'size') {
    const alike = unread.filter((heading) => topicOf(heading)?.name === 'a size');
    const [length, width, height] = [0, 1, 2].map((k) => alike.at(k) ?? ANY_HEADING);
    const form = formFor(
      request,
      alike.length === 1 ? { dimensions: length } : { length, width, height },
    );
    return `the header has no column of sizes, such as length, width, height, diameter or dimensions; name them, as in ${form}`;
  }
  const near = nearest(lack, unread) ?? unread.find((heading) => topicOf(heading)?.key === lack);
  const form = formFor(request, { [lack]: near ?? ANY_HEADING });
  return `the header has no column ${lack}; ${near ? `is ${quote(near)} meant to be it? Then` : 'to name it,'} write ${form}`;
}

function namingFaults({ namings, labels }: Header, request: Request): string[] {
  const headings = labels.map(({ heading }) => heading).filter(Boolean);
  return namings.flatMap(({ key, heading, matches }) => {
    if (matches.length === 1) return [];
    if (matches.length === 0) {
      const hint =
        didYouMean(nearest(heading, headings)) || `; it has ${listed(headings.map(quote))}`;
      return [`the header has no ${quote(heading)}, which objects.columns names for ${key}${hint}`];
    }
    const form = formFor(request, { [key]: `column ${columnLetter(matches[0].index)}` });
    return [`${matches.length} columns are headed ${quote(heading)}; choose one, as in ${form}`];
  });
}

function requireHeader({ file, rows }: Sheet, request: Request): Header {
  const header = findHeader(rows, request);
  if (header) return header;
  const named = Object.values(request.columns ?? {}).filter((heading) => heading !== null);
  const columns = Object.fromEntries(
    ['id', 'mass', 'length', 'width', 'height'].map((key) => [key, ANY_HEADING]),
  );
  const message =
    named.length > 0
      ? `has no header with ${listed(named.map(quote))}, which objects.columns names`
      : `has no header: a row must name the columns id, mass and the sizes; for other headings, write ${formFor(request, columns)}`;
  throw new InputError([{ file, message }]);
}

/** Finds the header, the units under it and the rows that may be parts. */
export function outlineSheet(sheet: Sheet, request: Request): Outline {
  const { file, rows } = sheet;
  const header = requireHeader(sheet, request);
  const refuse = (messages: string[]): void => {
    const place = { file, line: header.row.line, place: `row ${header.row.number}` };
    if (messages.length > 0)
      throw new InputError(messages.map((message): Fault => ({ ...place, message })));
  };
  refuse(namingFaults(header, request));
  if (header.columns.length > MOST_COLUMNS)
    refuse([`has more columns to read than the limit of ${MOST_COLUMNS}`]);

  const at = rows.indexOf(header.row);
  const withUnits = withUnitRow(header.columns, rows[at + 1]);
  const [above, below] = [rows.slice(0, at), rows.slice(at + (withUnits ? 2 : 1))];
  const holdsParts = (some: Row[]): boolean =>
    some.some(({ cells }) => cells.filter(isFilled).length > 2 && hasMass(cells, header.columns));
  const isBottomUp = below.length < 3 && !holdsParts(below) && holdsParts(above);
  const body = isBottomUp ? above.toReversed() : below;
  const plausible = plausibleColumns(withUnits ?? header.columns, body, request.units);
  const columns = withoutIdleUnits(plausible, request.units);
  // Where a column of shapes stands, each row is told which sizes it lacks.
  const lacks = lacksOf(body.length > 0 ? columns : header.columns, request).filter(
    (lack) => lack !== 'size' || !columns.some(({ key }) => key === 'shape'),
  );
  refuse(lacks.map((lack) => lackOf(lack, { ...header, columns }, request)));

  const titles = isBottomUp
    ? below
    : above.map((row, k) => (k === at - 1 ? withoutUsedUnits(row, columns) : row));
  const remarks = new Map<Row, Remark>();
  body.forEach((row, k) => {
    const kind = remarkKind(row, { ...header, columns }, k === body.length - 1, request);
    if (kind) remarks.set(row, kind);
  });
  return { ...header, columns, titles, body, remarks };
}

function hasMass(cells: Row['cells'], columns: Column[]): boolean {
  return columns.some(({ role, index }) => role === 'mass' && /^[\d.]/.test(cells[index]?.text));
}

/**
 * The row above the header, without the units that its columns took from it. A unit that reached only
 * some of the sizes stays, to be judged as a title's is.
 */
function withoutUsedUnits(row: Row, columns: Column[]): Row {
  const hasPlainSize = columns.some(
    (column) => column.role === 'size' && column.dimension && !column.unit && !isGuess(column),
  );
  const cells = row.cells.map((cell) => {
    const text = oneLine(cell.text);
    const takers = columns.filter(
      ({ group, heading, role }) =>
        (group ?? heading) === text && !(role === 'size' && group && hasPlainSize),
    );
    const dimensions = new Set(takers.flatMap(({ dimension }) => dimension ?? []));
    return { text: [...dimensions].reduce((rest, of) => partUnit(rest, of).name, text) };
  });
  return { ...row, cells };
}
