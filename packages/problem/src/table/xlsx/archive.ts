import { Uint8ArrayReader, ZipReader, type Entry } from '@zip.js/zip.js/lib/zip-core-native.js';
import { SaxesParser } from 'saxes';
import { InputError } from '../../input-error.js';
import { FILE_LIMIT, MAX_FILE_BYTES } from '../../limits.js';

export const MAX_ENTRIES = 2000;

/** The bytes that are parsed before a listener is asked whether it is done. */
const CHUNK = 2 ** 14;

export type Attributes = Record<string, string | undefined>;

/** Hears the elements of an XML part, by their names without a prefix. */
export interface Listener {
  open?(name: string, attributes: Attributes): void;
  /** `text` is what the element holds, if it has no children. */
  close?(name: string, text: string): void;
  /** Ends the reading early. */
  isDone?(): boolean;
}

/** Streams a part of the archive to a listener. A part that is absent has no elements. */
export type Scan = (part: string, listener: Listener) => Promise<void>;

function parserFor({ open, close }: Listener): SaxesParser {
  const parser = new SaxesParser();
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let text = '';
  parser.on('opentag', ({ name, attributes }) => {
    text = '';
    open?.(local(name), attributes as Attributes);
  });
  parser.on('text', (piece) => (text += piece));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closetag', ({ name }) => close?.(local(name), text));
  return parser;
}

function unescaped(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    return part;
  }
}

/** Refuses by the sizes that the archive states. zip.js fails an entry that outgrows its own. */
export async function openArchive(bytes: Uint8Array, file: string): Promise<Scan> {
  // A Buffer's `slice`, which the reader uses, would share its memory with the whole.
  const source = new Uint8ArrayReader(new Uint8Array(bytes));
  const archive = new ZipReader(source, { useWebWorkers: false, strictness: 'tolerant' });
  const entries = new Map<string, Entry>();
  let [count, total] = [0, 0];
  for await (const entry of archive.getEntriesGenerator()) {
    if (++count > MAX_ENTRIES) {
      throw new InputError([{ file, message: `has more parts than the limit of ${MAX_ENTRIES}` }]);
    }
    total += entry.uncompressedSize;
    entries.set(entry.filename.replaceAll('\\', '/').toLowerCase(), entry);
  }
  if (total > MAX_FILE_BYTES)
    throw new InputError([{ file, message: `expands past ${FILE_LIMIT}` }]);
  return async (part, listener) => {
    const entry = entries.get(part.toLowerCase()) ?? entries.get(unescaped(part).toLowerCase());
    if (!entry || entry.directory) return;
    const xml = new Uint8Array(await entry.arrayBuffer());
    const parser = parserFor(listener);
    const decoder = new TextDecoder();
    for (let start = 0; start < xml.length; start += CHUNK) {
      parser.write(decoder.decode(xml.subarray(start, start + CHUNK), { stream: true }));
      if (listener.isDone?.()) return;
    }
    parser.close();
  };
}
