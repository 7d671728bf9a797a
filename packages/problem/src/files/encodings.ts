export type Encoding = 'utf8' | 'utf16le' | 'utf16be' | 'utf32le' | 'utf32be' | 'windows1252';

/** The bytes 0x80 to 0x9F. The rest are as in Latin-1, for which some of Node's releases take all. */
const WINDOWS_1252 = '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ';

const BLOCK = 2 ** 13;

/** A string of `count` code points, built in blocks that fit on the stack. */
function stringOf(count: number, codeAt: (index: number) => number): string {
  const blocks: string[] = [];
  for (let start = 0; start < count; start += BLOCK) {
    const codes: number[] = [];
    for (let k = start; k < Math.min(count, start + BLOCK); k++) codes.push(codeAt(k));
    blocks.push(String.fromCodePoint(...codes));
  }
  return blocks.join('');
}

export function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** With no byte order mark, and with U+FFFD for what the encoding lacks. Platforms have no UTF-32. */
export function textOf(bytes: Uint8Array, encoding: Encoding): string {
  if (encoding === 'utf8') return new TextDecoder().decode(bytes);
  if (encoding === 'windows1252') {
    return stringOf(bytes.length, (k) => WINDOWS_1252.codePointAt(bytes[k] - 0x80) ?? bytes[k]);
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const isLittle = encoding.endsWith('le');
  const text = encoding.startsWith('utf16')
    ? stringOf(bytes.length >> 1, (k) => view.getUint16(2 * k, isLittle))
    : stringOf(bytes.length >> 2, (k) => {
        const code = view.getUint32(4 * k, isLittle);
        return code > 0x10ffff ? 0xfffd : code;
      });
  return text.replace(/^\uFEFF/, '');
}
