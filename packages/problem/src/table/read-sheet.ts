import { readBytes } from '../files/bytes.js';
import { decode, type Notify } from '../files/decode.js';
import { InputError } from '../input-error.js';
import type { Sheet } from './sheet.js';

const ZIP = '504b0304';
const COMPOUND_FILE = 'd0cf11e0';

/** Tells a workbook from text by its first bytes, and loads only the reader that it needs. */
export async function readSheet(
  file: string,
  sheet: string | undefined,
  notify: Notify,
): Promise<Sheet> {
  const bytes = await readBytes(file);
  const signature = bytes.toString('hex', 0, 4);
  if (signature === ZIP)
    return (await import('./xlsx/workbook.js')).readWorkbook(bytes, file, sheet, notify);
  if (signature === COMPOUND_FILE) {
    const message = 'is an old xls workbook, or has a password; save it as plain xlsx or as CSV';
    throw new InputError([{ file, message }]);
  }
  return (await import('./delimited.js')).readDelimited(await decode(bytes, file, notify), file);
}
