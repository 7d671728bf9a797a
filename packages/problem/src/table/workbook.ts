import { read, SSF, utils, type CellObject, type WorkBook, type WorkSheet } from '@e965/xlsx';
import type { Notify } from '../files/decode.js';
import { InputError } from '../input-error.js';
import { quote, suggest } from '../suggest.js';
import { assertExpandsModestly } from './archive.js';
import { findHeader } from './header.js';
import {
  EMPTY_CELL,
  isFilled,
  MAX_ROWS,
  textCell,
  tooManyRows,
  type Cell,
  type Row,
  type Sheet,
} from './sheet.js';

/** Leaves room for an empty row after each part. */
const LAST_ROW = 2 * MAX_ROWS;

function cellOf(cell: CellObject | undefined): Cell {
  if (!cell) return EMPTY_CELL;
  const { t: type, v: value, w: shown = String(value), z: format = '', f: formula } = cell;
  if (type === 'e') return { text: shown, fault: `holds the error ${shown}` };
  if (type === 'z' || value === undefined) {
    const fault = 'is a formula with no saved value; open the workbook and save it again';
    return formula ? { text: `=${formula}`, fault } : EMPTY_CELL;
  }
  if (typeof value !== 'number') return textCell(String(value));
  if (SSF.is_date(format))
    return { text: shown, fault: `holds the date ${shown}; type it again as a number or as text` };
  // The text is as shown, so that an id with the format 000 keeps its zeros. General would round it.
  return {
    text: /^(General)?$/i.test(String(format)) ? String(value) : shown.trim(),
    number: value,
  };
}

function rowsOf(sheet: WorkSheet): Row[] {
  const grid: CellObject[][] = sheet['!data'] ?? [];
  // Cells that are merged down a column all have the value that they show.
  for (const { s: first, e: last } of sheet['!merges'] ?? []) {
    for (let row = first.r + 1; row <= Math.min(last.r, grid.length - 1); row++) {
      const hasOwnCells = grid[row]?.some((cell) => cell?.v !== undefined);
      if (hasOwnCells) grid[row][first.c] = grid[first.r]?.[first.c];
    }
  }
  return grid
    .map((cells, index) => ({ number: index + 1, cells: Array.from(cells ?? [], cellOf) }))
    .filter(({ cells }) => cells.some(isFilled));
}

async function open(bytes: Buffer, file: string): Promise<WorkBook> {
  try {
    await assertExpandsModestly(bytes, file);
    // Hidden rows are reported only along with styles, and empty formulas only along with stubs.
    const wanted = { cellNF: true, cellStyles: true, sheetStubs: true, cellHTML: false };
    return read(bytes, { ...wanted, dense: true, sheetRows: LAST_ROW });
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = (error as Error).message;
    throw new InputError([{ file, message: `is damaged, or is not an xlsx workbook (${cause})` }]);
  }
}

/** The one visible sheet that has a header of parts. */
function onlyPartsSheet(book: WorkBook, file: string, notify: Notify): string {
  const visible = book.SheetNames.filter((_, k) => !book.Workbook?.Sheets?.[k]?.Hidden);
  const lists = visible.filter((name) => {
    const fields = findHeader(rowsOf(book.Sheets[name] ?? {}))?.columns.map(({ field }) => field);
    return fields?.includes('shape');
  });
  if (lists.length > 1) {
    const message = `the sheets ${lists.map(quote).join(', ')} each hold parts; choose one, by adding #${lists[0]} to the path`;
    throw new InputError([{ file, message }]);
  }
  const name = lists[0] ?? visible[0] ?? book.SheetNames[0];
  if (book.SheetNames.length > 1) notify(`${file}: only the sheet ${quote(name)} is read`);
  return name;
}

/** Reads the sheet of an xlsx workbook that is named, or else the one that holds parts. */
export async function readWorkbook(
  bytes: Buffer,
  file: string,
  named: string | undefined,
  notify: Notify,
): Promise<Sheet> {
  const book = await open(bytes, file);
  const name = named ?? onlyPartsSheet(book, file, notify);
  if (!book.SheetNames.includes(name)) {
    throw new InputError([
      { file, message: `has no sheet ${quote(name)}${suggest(`${name}`, book.SheetNames)}` },
    ]);
  }
  const sheet = book.Sheets[name] ?? {};
  const rows = rowsOf(sheet);
  if (rows.length > MAX_ROWS) throw tooManyRows(file);
  if (utils.decode_range(sheet['!fullref'] ?? 'A1').e.r >= LAST_ROW) {
    notify(`${file}: rows after row ${LAST_ROW} are not read`);
  }
  const hidden = rows.filter(({ number }) => sheet['!rows']?.[number - 1]?.hidden);
  if (hidden.length > 0) notify(`${file}: hidden rows are read too, from row ${hidden[0].number}`);
  return { file: book.SheetNames.length > 1 ? `${file}#${name}` : file, rows };
}
