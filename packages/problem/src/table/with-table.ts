import { InputError, type Fault } from '../input-error.js';
import type { Problem } from '../problem.js';
import { valueAt, type Path, type Source } from '../schema/findings.js';
import { validateProblem } from '../schema/validate.js';
import type { Notify } from '../files/decode.js';
import { quote } from '../suggest.js';
import type { Units } from './conversion.js';
import { doubtsOf, noticeOfPlainColumns } from './doubts.js';
import { objectsOf, type RowObject } from './objects.js';
import { outlineSheet, textAt } from './outline.js';
import { readSheet } from './read-sheet.js';
import { columnLetter, type Row, type Sheet } from './sheet.js';

type Place = Omit<Fault, 'message'>;

interface Table {
  objects: RowObject[];
  /** The place of a path that starts at an object's index. */
  locate(path: Path): Place;
  placeOfCell(row: Row, index?: number): Place;
}

function unitsOf({ data }: Source): Units {
  const [length, mass] = ['length', 'mass']
    .map((key) => valueAt(data, ['units', key]))
    .map((label) => (typeof label === 'string' ? label : undefined));
  return { length, mass };
}

function tableOf(sheet: Sheet, units: Units, notify: Notify): Table {
  const { file, delimiter } = sheet;
  const outline = outlineSheet(sheet, notify);
  const { row: header, columns } = outline;
  const placeOfCell = (row: Row, index = -1): Place => {
    const heading =
      index < 0 ? '' : `, column ${columnLetter(index)} ${quote(header.cells[index].text)}`;
    const object = (row.number > header.number && textAt(row, columns, 'id')) || undefined;
    return { file, line: row.line, object, place: `row ${row.number}${heading}` };
  };
  const doubts = doubtsOf(outline, units);
  if (doubts.length > 0) {
    throw new InputError(
      doubts.map(({ row, index, message }) => ({ ...placeOfCell(row, index), message })),
    );
  }
  if (outline.parts.length === 0)
    throw new InputError([{ file, message: 'has no parts under its header' }]);
  const notice = noticeOfPlainColumns(outline, units);
  if (notice) notify(`${file}: ${notice}`);
  const objects = objectsOf(outline, units, delimiter);
  const locate = ([index, ...keys]: Path): Place => {
    if (index === undefined) return { file };
    const { row } = objects[index as number];
    const fed = columns.filter(({ field }) => field === keys[0] || field === keys.join('.'));
    const column = fed.find(({ index }) => row.cells[index]?.text) ?? fed.at(0);
    const place = placeOfCell(row, column?.index);
    // Name the key too, where the heading does not.
    const named =
      keys.length === 0 || column?.heading.toLowerCase().includes(String(keys[0]).toLowerCase());
    return named ? place : { ...place, place: `${place.place}, ${String(keys[0])}` };
  };
  return { objects, locate, placeOfCell };
}

/** Validates a problem whose objects are the rows of a table. Faults of both files come at once. */
export async function withTable(
  source: Source,
  path: string,
  sheetName: string | undefined,
  notify: Notify,
): Promise<Problem> {
  let table: Table;
  try {
    table = tableOf(await readSheet(path, sheetName, notify), unitsOf(source), notify);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return validateProblem(
      source,
      error.faults.map((fault) => ({ path: ['objects'], fault })),
    );
  }
  const omissions = table.objects.flatMap(({ row, faults }, i) =>
    faults.map(({ column, message }) => ({
      path: ['objects', i, ...(column ? [column.field.split('.')[0]] : [])],
      fault: { ...table.placeOfCell(row, column?.index), message },
    })),
  );
  const data = { ...(source.data as object), objects: table.objects.map(({ object }) => object) };
  const locate = (path: Path): Place =>
    path[0] === 'objects' ? table.locate(path.slice(1)) : source.locate(path);
  return validateProblem({ data, locate }, omissions);
}
