export { counted, headed, withUnit } from '@mblp/problem/internal';

/** Groups long runs of digits with narrow spaces, which no locale mistakes for a decimal mark. */
function typeset(digits: string): string {
  return digits
    .replace(/^-?\d{5,}/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, '\u202f'))
    .replaceAll('-', '−');
}

/** To `digits` significant digits or to a whole number; with an exponent if very large or small. */
export function significant(value: number, digits = 6): string {
  if (!Number.isFinite(value)) return '–';
  const size = Math.abs(value);
  const plain = size === 0 || (size >= 1e-4 && size < 1e10);
  const rounded =
    plain && size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
  return typeset(plain ? String(rounded) : rounded.toExponential().replace('e+', 'e'));
}

/** With the decimals that give `size` four digits, so that a column of such figures lines up. */
export function aligned(value: number, size: number): string {
  const decimals = Math.min(20, Math.max(0, 3 - Math.floor(Math.log10(size))));
  return typeset(Number(value.toFixed(decimals)).toFixed(decimals));
}

/** An angle that would round to a full turn is shown as 0. */
export function alignedAngle(degrees: number, size: number): string {
  const shown = aligned(degrees, size);
  return aligned(Number(shown) === 360 ? 0 : degrees, size);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** On one line, and without the characters that XML and DXF cannot hold. */
export function printable(text: string): string {
  return text
    .replace(/[\t-\r\u2028\u2029]/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}
