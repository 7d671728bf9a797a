import { AXES, INERTIA_KEYS } from '../quantities.js';
import type { Dimension } from '../units.js';

/** What a column's heading stands for. */
export interface Meaning {
  /** The object's key, with a dot before a key within it. */
  field: string;
  /** Absent for text and for plain counts. */
  dimension?: Dimension;
  /** A diameter, to be halved. */
  doubled?: boolean;
  /** Of several headings for one field, only those of the lowest rank are read. */
  rank: number;
}

/** Headings are compared by their letters and digits alone, in lower case. */
export function letters(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}⌀]/gu, '');
}

export const MEANINGS = new Map<string, Meaning>();

function define(
  meaning: Omit<Meaning, 'rank'>,
  headings: string[],
  fallbacks: string[] = [],
): void {
  for (const heading of headings) MEANINGS.set(letters(heading), { ...meaning, rank: 0 });
  fallbacks.forEach((heading, k) => MEANINGS.set(letters(heading), { ...meaning, rank: k + 1 }));
}

define(
  { field: 'id' },
  ['id'],
  ['name', 'part id', 'part name', 'part', 'part number', 'part no', 'item'],
);
define({ field: 'shape' }, ['shape'], ['type']);
// Beside one of these, a plain "Mass" may be a row's total, so both are read and must agree.
const MASS_OF_ONE = ['unit mass', 'mass each', 'unit weight', 'weight each'];
define({ field: 'mass', dimension: 'mass' }, ['mass', ...MASS_OF_ONE], ['weight']);
define({ field: 'count' }, ['count', 'quantity', 'qty']);
define({ field: 'bay' }, ['bay', 'bays']);
define({ field: 'mount' }, ['mount', 'mounting']);
define({ field: 'sides' }, ['sides']);
define({ field: 'angle', dimension: 'angle' }, ['angle', 'angles']);

const LENGTHS = ['radius', 'majorRadius', 'minorRadius', 'length', 'width', 'height', 'capHeight'];
for (const field of [...LENGTHS, 'vertices', 'wallClearance', ...AXES]) {
  define({ field, dimension: 'length' }, [field]);
}

for (const field of ['length', 'width', 'height']) {
  define({ field, dimension: 'length' }, [], [field[0]]);
}

const DIAMETERS = {
  radius: ['diameter', 'dia', 'outer diameter', 'od', 'ø', '⌀'],
  majorRadius: ['major diameter'],
  minorRadius: ['minor diameter'],
};
for (const [field, headings] of Object.entries(DIAMETERS)) {
  define({ field, dimension: 'length', doubled: true }, headings);
}

export const CENTRE_HEADINGS = [
  'center of mass',
  'centre of mass',
  'center of gravity',
  'centre of gravity',
  'com',
  'cog',
  'cg',
];
for (const axis of AXES) {
  const headings = CENTRE_HEADINGS.flatMap((centre) => [centre + axis, axis + centre]);
  define({ field: `centerOfMass.${axis}`, dimension: 'length' }, headings);
}

for (const key of INERTIA_KEYS) {
  const orders = [key, key[1] + key[0]];
  const headings = ['inertia', 'i', 'j'].flatMap((prefix) => orders.map((order) => prefix + order));
  define({ field: `inertia.${key}`, dimension: 'inertia' }, headings);
}
