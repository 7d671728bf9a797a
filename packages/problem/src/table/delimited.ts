import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../input-error.js';
import { overLimit } from '../limits.js';
import { findHeader } from './header.js';
import {
  HEADER_ROWS,
  isFilled,
  MAX_ROWS,
  textCell,
  type Cell,
  type Row,
  type Sheet,
} from './sheet.js';

const DELIMITERS = [',', ';', '\t', '|'];

/** Enough of a file to hold its header. */
const SAMPLE_LENGTH = 2 ** 16;

/** Excel's first line `sep=;` names the delimiter, and is not a row. */
const DELIMITER_LINE = /^"?sep=(.)"?[,;\t ]*\n/i;

/** `="007"` tells Excel to keep text as it is. The parser leaves quotes on if a space follows. */
const STILL_QUOTED = /^="(.*)"$|^"(.*)"\s+$/s;

/** Ctrl-Z, with which programs of DOS descent end a file. */
const END_MARK = '\x1a';

function cellOf(field: string): Cell {
  return textCell(field.replace(STILL_QUOTED, '$1$2'));
}

/** Collects at most `most` rows. `open` is the line of a quote that the text leaves unclosed. */
function split(
  text: string,
  delimiter: string,
  most: number,
  firstLine: number,
): { rows: Row[]; open?: number } {
  const rows: Row[] = [];
  let [number, line] = [1, firstLine];
  const collect = (fields: string[]): string[] | null => {
    const row = { number: number++, line, cells: fields.map(cellOf) };
    line += fields.join('').split('\n').length;
    // A record that is dropped does not count towards `to`.
    return row.cells.some(isFilled) && rows.push(row) ? fields : null;
  };
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: true,
      to: most,
      on_record: collect,
    });
    return { rows };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { rows, open: line };
  }
}

/** The delimiter is the one under which most of a row's cells are names of columns. */
function delimiterOf(text: string): string {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const scores = DELIMITERS.map(
    (delimiter) => findHeader(split(sample, delimiter, HEADER_ROWS, 1).rows)?.columns.length ?? 0,
  );
  return DELIMITERS[scores.indexOf(Math.max(...scores))];
}

/** Reads a table of text with commas, semicolons, tabs or bars between its cells. */
export function readDelimited(rawText: string, file: string): Sheet {
  const whole = rawText.replace(/\r+\n|\r/g, '\n');
  const named = DELIMITER_LINE.exec(whole);
  const text = whole.slice(named?.[0].length, whole.endsWith(END_MARK) ? -1 : undefined);
  const delimiter = named?.[1] ?? delimiterOf(text);
  const { rows, open } = split(text, delimiter, MAX_ROWS + 1, named ? 2 : 1);
  if (rows.length > MAX_ROWS) throw new InputError([{ file, message: overLimit('objects') }]);
  if (open)
    throw new InputError([
      { file, line: open, message: 'a quote opens in this row and never closes' },
    ]);
  return { file, rows, delimiter };
}
