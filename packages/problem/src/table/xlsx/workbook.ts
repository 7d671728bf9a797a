import type { Notify } from '../../files/decode.js';
import { InputError } from '../../input-error.js';
import { quote, suggest } from '../../suggest.js';
import { findHeader } from '../header.js';
import { isFilled, type Row, type Sheet } from '../sheet.js';
import { openArchive } from './archive.js';
import { readBook, readStrings, type Book } from './book.js';
import { cellOf } from './cells.js';
import { readGrid, type Grid } from './grid.js';

interface Candidate {
  name: string;
  grid: Grid;
  rows: Row[];
}

function candidatesIn({ sheets }: Book, file: string, named?: string): Book['sheets'] {
  const wanted = sheets.filter(({ name, hidden }) => (named ? name === named : !hidden));
  if (wanted.length > 0) return wanted;
  if (!named || sheets.length === 0) throw new Error('it has no sheets');
  const names = sheets.map(({ name }) => name);
  throw new InputError([{ file, message: `has no sheet ${quote(named)}${suggest(named, names)}` }]);
}

async function readCandidates(
  bytes: Buffer,
  file: string,
  named?: string,
): Promise<{ candidates: Candidate[]; sheetCount: number }> {
  const scan = await openArchive(bytes, file);
  const book = await readBook(scan);
  const grids = await Promise.all(
    candidatesIn(book, file, named).map(async ({ name, part }) => ({
      name,
      grid: await readGrid(scan, part),
    })),
  );
  const strings = await readStrings(scan, Math.max(...grids.map(({ grid }) => grid.strings)));
  const candidates = grids.map(({ name, grid }) => {
    const rows = grid.rows
      .map(({ number, cells }) => ({
        number,
        cells: Array.from(cells, (cell) => cellOf(cell, book, strings)),
      }))
      .filter(({ cells }) => cells.some(isFilled));
    return { name, grid, rows };
  });
  return { candidates, sheetCount: book.sheets.length };
}

function holdsParts({ rows }: Candidate): boolean {
  return findHeader(rows)?.columns.some(({ field }) => field === 'shape') ?? false;
}

/**
 * Reads the sheet that is named, or else the one visible sheet that holds parts.
 * The XML is streamed, since a reader that builds whole sheets cannot stop at a limit.
 */
export async function readWorkbook(
  bytes: Buffer,
  file: string,
  named: string | undefined,
  notify: Notify,
): Promise<Sheet> {
  const { candidates, sheetCount } = await readCandidates(bytes, file, named).catch(
    (error: Error) => {
      if (error instanceof InputError) throw error;
      throw new InputError([
        { file, message: `is damaged, or is not an xlsx workbook (${error.message})` },
      ]);
    },
  );
  const lists = candidates.filter(holdsParts);
  const { name, grid, rows } = lists[0] ?? candidates[0];
  if (lists.length > 1) {
    const names = lists.map((list) => quote(list.name)).join(', ');
    const message = `the sheets ${names} each hold parts; choose one by adding #${name} to the path`;
    throw new InputError([{ file, message }]);
  }
  if (grid.excess) throw new InputError([{ file, message: grid.excess }]);
  if (sheetCount > 1 && !named) notify(`${file}: only the sheet ${quote(name)} is read`);
  const hidden = grid.rows.find((row) => row.hidden);
  if (hidden) notify(`${file}: hidden rows are read too, the first being row ${hidden.number}`);
  return { file: sheetCount > 1 ? `${file}#${name}` : file, rows };
}
