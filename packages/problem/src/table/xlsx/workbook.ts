import { InputError } from '../../input-error.js';
import { quote, suggest } from '../../suggest.js';
import { plausibleColumns } from '../columns.js';
import { findHeader, isMadeForMblp, lacksOf } from '../header.js';
import type { Request } from '../request.js';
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
  bytes: Uint8Array,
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
  const strings = await readStrings(scan, book, Math.max(...grids.map(({ grid }) => grid.strings)));
  const candidates = grids.map(({ name, grid }) => {
    const rows = grid.rows
      .map(({ number, groupLevel, cells }) => ({
        number,
        groupLevel,
        cells: Array.from(cells, (cell) => cellOf(cell, book, strings)),
      }))
      .filter(({ cells }) => cells.some(isFilled));
    return { name, grid, rows };
  });
  return { candidates, sheetCount: book.sheets.length };
}

/** The least merit of a sheet that has all that a part needs. */
const WHOLE = 3;

/** How many of a name, a mass and a size the sheet has. Shapes and the named columns add to a whole one. */
function meritOf({ rows }: Candidate, request: Request): number {
  const header = findHeader(rows, request);
  if (!header) return 0;
  const { columns, namings } = header;
  const lacks = lacksOf(columns, request).length;
  if (lacks > 0 || namings.some(({ matches }) => matches.length === 0))
    return WHOLE - (lacks || 0.5);
  return WHOLE + Number(isMadeForMblp(plausibleColumns(columns, rows, request.units)));
}

/**
 * Reads the sheet that is named, or else the one visible sheet that holds parts.
 * The XML is streamed, since a reader that builds whole sheets cannot stop at a limit.
 */
export async function readWorkbook(
  bytes: Uint8Array,
  file: string,
  named: string | undefined,
  request: Request,
): Promise<Sheet> {
  const { notify } = request;
  const { candidates, sheetCount } = await readCandidates(bytes, file, named).catch(
    (error: Error) => {
      if (error instanceof InputError) throw error;
      throw new InputError([
        { file, message: `is damaged, or is not an xlsx workbook (${error.message})` },
      ]);
    },
  );
  const merits = candidates.map((candidate) => meritOf(candidate, request));
  const best = Math.max(...merits);
  const lists = candidates.filter((_, k) => merits[k] === best);
  const { name, grid, rows } = lists[0];
  if (lists.length > 1 && best >= WHOLE) {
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
