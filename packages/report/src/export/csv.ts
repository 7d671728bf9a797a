import { stringify } from 'csv-stringify/browser/esm/sync';
import type { Assembly } from '../model/assembly.js';

const COLUMNS = [
  'id',
  'shape',
  'bay',
  'mount',
  'x',
  'y',
  'z',
  'angle',
  'mass',
  'lengthUnit',
  'massUnit',
];

/** One row a part, with numbers in full. */
export function write({ problem, parts }: Assembly): string {
  const { length: lengthUnit, mass: massUnit } = problem.units ?? {};
  const rows = parts.map(({ shape: { shape, mass }, at }) => ({
    ...at,
    shape,
    mass,
    lengthUnit,
    massUnit,
  }));
  const text = stringify(rows, {
    header: true,
    columns: COLUMNS,
    quoted_match: /[;\t\r]/,
    // Text that a spreadsheet would run gets a leading apostrophe. Negative numbers must not.
    cast: { string: (value) => (/^\s*[=+@＝＋＠－-]/.test(value) ? `'${value}` : value) },
  });
  // Excel reads UTF-8 only after a byte-order mark, which plain ASCII is better without.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}
