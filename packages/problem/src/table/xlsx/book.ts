import { posix } from 'node:path';
import { getFormatFromId } from 'numfmt';
import type { Listener, Scan } from './archive.js';

/** What the sheets of a workbook share. */
export interface Book {
  sheets: { name: string; part: string; hidden: boolean }[];
  /** The number format of each style. */
  formats: string[];
  /** The program that wrote the book left its formulas for a spreadsheet to work out. */
  uncalculated: boolean;
}

export function isTrue(flag: string | undefined): boolean {
  return flag === '1' || flag === 'true';
}

async function readFormats(scan: Scan): Promise<string[]> {
  const custom = new Map<string, string>();
  const formats: string[] = [];
  let section = '';
  await scan('xl/styles.xml', {
    open(name, { numFmtId = '0', formatCode = 'General' }) {
      if (name === 'numFmt') custom.set(numFmtId, formatCode);
      if (name.endsWith('Xfs')) section = name;
      if (name !== 'xf' || section !== 'cellXfs') return;
      formats.push(custom.get(numFmtId) ?? getFormatFromId(Number(numFmtId)) ?? 'General');
    },
  });
  return formats;
}

export async function readBook(scan: Scan): Promise<Book> {
  const parts = new Map<string | undefined, string>();
  await scan('xl/_rels/workbook.xml.rels', {
    open(_, { Id, Target }) {
      if (Target) parts.set(Id, posix.resolve('/xl', Target).slice(1));
    },
  });
  const book: Book = { sheets: [], formats: await readFormats(scan), uncalculated: false };
  await scan('xl/workbook.xml', {
    open(element, attributes) {
      const { name = '', state = 'visible', fullCalcOnLoad } = attributes;
      if (element === 'calcPr') book.uncalculated = isTrue(fullCalcOnLoad);
      if (element !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const part = parts.get(id);
      parts.delete(id);
      if (part) book.sheets.push({ name, part, hidden: state !== 'visible' });
    },
  });
  return book;
}

/** Joins the runs of each string that `element` encloses, without their phonetic guides. */
export function stringListener(
  element: string,
  onString: (text: string) => void,
): Required<Pick<Listener, 'open' | 'close'>> {
  let [runs, phonetic] = ['', false];
  return {
    open(name) {
      if (name === element) [runs, phonetic] = ['', false];
      if (name === 'rPh') phonetic = true;
    },
    close(name, text) {
      if (name === 't' && !phonetic) runs += text;
      if (name !== element) return;
      onString(
        runs.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16))),
      );
    },
  };
}

/** The first `count` of the strings that cells refer to by number. */
export async function readStrings(scan: Scan, count: number): Promise<string[]> {
  const strings: string[] = [];
  const listener = stringListener('si', (text) => strings.push(text));
  await scan('xl/sharedStrings.xml', { ...listener, isDone: () => strings.length >= count });
  return strings;
}
