import { decode } from '../files/decode.js';
import { readBytes, signatureOf, type Disk } from '../files/disk.js';
import { InputError } from '../input-error.js';
import type { Request } from './request.js';
import type { Sheet } from './sheet.js';

const ZIP = '504b0304';
const COMPOUND_FILE = 'd0cf11e0';

/** What some CAD systems write under the name of a workbook. */
const MARKUP = /^\s*<(\?xml|!doctype|html|table)/i;

export interface TableFile {
  disk: Disk;
  path: string;
  sheet?: string;
}

/** Tells a workbook from text by its first bytes, and loads only the reader that it needs. */
export async function readSheet(
  { disk, path: file, sheet }: TableFile,
  request: Request,
): Promise<Sheet> {
  const bytes = await readBytes(disk, file);
  const signature = signatureOf(bytes);
  if (signature === ZIP)
    return (await import('./xlsx/workbook.js')).readWorkbook(bytes, file, sheet, request);
  if (signature === COMPOUND_FILE) {
    const message = 'is an old xls workbook, or has a password; save it as plain xlsx or as CSV';
    throw new InputError([{ file, message }]);
  }
  const text = decode(bytes, file, request.notify);
  if (MARKUP.test(text)) {
    const message = 'is a web page or XML; open it in a spreadsheet, and save it as xlsx or as CSV';
    throw new InputError([{ file, message }]);
  }
  return (await import('./delimited.js')).readDelimited(text, file, request);
}
