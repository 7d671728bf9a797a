import * as posix from 'pathe';
import { getFormatFromId } from 'numfmt';
import { MAX_ENTRIES, type Listener, type Scan } from './archive.js';

export interface Style {
  format: string;
  /** In spaces. */
  indent: number;
}

const SPACES_A_STEP = 3;

/** What the sheets of a workbook share. */
export interface Book {
  sheets: { name: string; part: string; hidden: boolean }[];
  styles: Style[];
  stringsPart: string;
  /** The program that wrote the book left its formulas for a spreadsheet to work out. */
  uncalculated: boolean;
}

export function isTrue(flag: string | undefined): boolean {
  return flag === '1' || flag === 'true';
}

interface Relationship {
  id?: string;
  /** The last word of its type, such as `styles`. */
  type: string;
  part: string;
}

/** What a part refers to. The archive's own relationships are those of the part with no name. */
async function relationshipsOf(scan: Scan, part: string): Promise<Relationship[]> {
  const { dir, base } = posix.parse(part);
  const relationships: Relationship[] = [];
  await scan(posix.join(dir, '_rels', `${base}.rels`), {
    open(_, { Id: id, Type = '', Target }) {
      if (!Target) return;
      const part = posix.resolve('/', dir, Target.replaceAll('\\', '/')).slice(1);
      relationships.push({ id, type: posix.basename(Type), part });
    },
  });
  return relationships;
}

function partOfType(relationships: Relationship[], type: string, usual: string): string {
  return relationships.find((relationship) => relationship.type === type)?.part ?? usual;
}

async function readStyles(scan: Scan, part: string): Promise<Style[]> {
  const custom = new Map<string, string>();
  const styles: Style[] = [];
  let inCells = false;
  await scan(part, {
    open(name, { numFmtId = '0', formatCode = 'General', indent = '0' }) {
      if (name === 'numFmt') custom.set(numFmtId, formatCode);
      if (name === 'cellXfs') inCells = true;
      if (!inCells) return;
      const format = custom.get(numFmtId) ?? getFormatFromId(Number(numFmtId)) ?? 'General';
      if (name === 'xf') styles.push({ format, indent: 0 });
      if (name === 'alignment') styles[styles.length - 1].indent = SPACES_A_STEP * Number(indent);
    },
    close(name) {
      if (name === 'cellXfs') inCells = false;
    },
  });
  return styles;
}

/** The usual names of the parts serve only where no relationship gives another. */
export async function readBook(scan: Scan): Promise<Book> {
  const main = partOfType(await relationshipsOf(scan, ''), 'officeDocument', 'xl/workbook.xml');
  const relationships = await relationshipsOf(scan, main);
  const parts = new Map(relationships.map(({ id, part }) => [id, part]));
  const book: Book = {
    sheets: [],
    styles: await readStyles(scan, partOfType(relationships, 'styles', 'xl/styles.xml')),
    stringsPart: partOfType(relationships, 'sharedStrings', 'xl/sharedStrings.xml'),
    uncalculated: false,
  };
  await scan(main, {
    open(element, attributes) {
      const { name = '', state = 'visible', fullCalcOnLoad } = attributes;
      if (element === 'calcPr') book.uncalculated = isTrue(fullCalcOnLoad);
      if (element !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const part = parts.get(id);
      parts.delete(id);
      if (part && book.sheets.push({ name, part, hidden: state !== 'visible' }) > MAX_ENTRIES)
        throw new Error('it has more sheets than parts');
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
export async function readStrings(
  scan: Scan,
  { stringsPart }: Book,
  count: number,
): Promise<string[]> {
  const strings: string[] = [];
  const listener = stringListener('si', (text) => strings.push(text));
  await scan(stringsPart, { ...listener, isDone: () => strings.length >= count });
  return strings;
}
