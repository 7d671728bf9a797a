import { InputError, type Fault } from '../input-error.js';
import { signatureOf } from './disk.js';
import { isUtf8, textOf, type Encoding } from './encodings.js';

/** Hears of what a reader did that the user may not expect. */
export type Notify = (notice: string) => void;

const BYTE_ORDER_MARKS = [
  ['efbbbf', 'utf8'],
  ['fffe0000', 'utf32le'],
  ['0000feff', 'utf32be'],
  ['fffe', 'utf16le'],
  ['feff', 'utf16be'],
] as const;

function encodingOf(bytes: Uint8Array): Encoding {
  const start = signatureOf(bytes);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // In UTF-16, every other byte of Latin text is zero.
  const sample = bytes.subarray(0, 256);
  const zeros = (parity: number): number =>
    sample.filter((byte, k) => byte === 0 && k % 2 === parity).length;
  if (zeros(1) > sample.length / 4) return 'utf16le';
  if (zeros(0) > sample.length / 4) return 'utf16be';
  return isUtf8(bytes) ? 'utf8' : 'windows1252';
}

/** Text in UTF-16 or UTF-32 as UTF-8. Other text, and binary data, stay as they are. */
export function asUtf8(bytes: Uint8Array): Uint8Array {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf8' || encoding === 'windows1252') return bytes;
  const text = textOf(bytes, encoding);
  return text.includes('\0') ? bytes : new TextEncoder().encode(text);
}

/** Four different accented letters or signs in a row are another alphabet in a wrong code page. */
const FOREIGN = /\uFFFD|([^\0-\xA0])(?!\1)[^\0-\xA0]{3}/;

/** What UTF-8 looks like when it is read as Windows-1252: `Ã©` for `é`. */
const MISREAD_UTF8 = /[ÂÃ][\xA0-\xBF]|â€/;

/** The first sign that a text was not decoded as it was written. */
function flawOf(text: string, bytes: Uint8Array, encoding: Encoding): Fault | undefined {
  const find = (sign: RegExp, within: string, message: string): Fault | undefined => {
    const offset = within.search(sign);
    return offset < 0
      ? undefined
      : { line: within.slice(0, offset).split(/\r\n?|\n/).length, message };
  };
  const guessed = encoding === 'windows1252';
  const mixed = guessed ? MISREAD_UTF8.test(text) : encoding === 'utf8' && !isUtf8(bytes);
  return (
    find(/\0/, text, 'holds a zero byte, so it is not plain text') ??
    (mixed
      ? find(/\uFFFD/, textOf(bytes, 'utf8'), 'mixes UTF-8 with another encoding')
      : undefined) ??
    (guessed ? find(FOREIGN, text, 'is neither Unicode nor Windows-1252') : undefined)
  );
}

/** Decodes UTF-8, UTF-16 or UTF-32, and Windows-1252 with a notice. */
export function decode(bytes: Uint8Array, file: string, notify: Notify): string {
  const encoding = encodingOf(bytes);
  const text = textOf(bytes, encoding);
  const flaw = flawOf(text, bytes, encoding);
  if (flaw) throw new InputError([{ file, ...flaw, message: `${flaw.message}; save it as UTF-8` }]);
  if (encoding === 'windows1252') {
    notify(
      `${file}: is not UTF-8, so it is read as Windows-1252; save it as UTF-8 if a name looks wrong`,
    );
  }
  return text.replace(/^\uFEFF+/, '');
}
