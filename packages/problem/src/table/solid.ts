import { SIZES } from '../schema/shapes.js';
import { quote } from '../suggest.js';
import { listed } from '../wording.js';
import { FIELDS } from './fields.js';
import { isGuess } from './heading.js';
import { ANY_HEADING, formFor, type Request } from './request.js';
import type { Reading, RowReader } from './row-reader.js';

/** Sizes by their keys. `vertices`, `points` and `model` are no numbers, and no arithmetic here touches them. */
type Sizes = Map<string, Reading<number>>;

/** A row's shape, and its sizes by the keys of an object. */
export interface Solid {
  shape?: string;
  sizes: Sizes;
  /** The row names no shape, and its sizes make this one. */
  isInferred: boolean;
  /** The shape is that of the problem's `defaults`. */
  isDefault: boolean;
}

const SIZE_FIELDS = FIELDS.filter(
  ({ role, key, halvedTo }) => role === 'size' && !['shape', 'model'].includes(key) && !halvedTo,
).map(({ key }) => key);

/** Guessed columns join in these rounds, until the sizes make a solid. A thickness may be a wall's. */
const ROUNDS = [
  ['radius', 'length', 'width', 'height'],
  ['dimensions'],
  ['depth', 'D'],
  ['thickness'],
];

const SIDES = ['length', 'width', 'height', 'depth', 'D', 'thickness'];

function isSame(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.abs(a);
}

function halved(reading: Reading<number>): Reading<number> {
  return { ...reading, value: reading.value / 2 };
}

function pick(sizes: Sizes, keys: string[]): Reading<number>[] {
  return keys.flatMap((key) => sizes.get(key) ?? []);
}

/** A height is up. Without one, the last of the three is. */
function boxSizes(sizes: Sizes): Sizes {
  const three = pick(sizes, SIDES).slice(0, 3);
  if (three.length < 3) return sizes;
  const height = sizes.get('height') ?? three[2];
  const [length, width] = three.filter((side) => side !== height);
  const rest = [...sizes].filter(([, size]) => !three.includes(size));
  return new Map([...Object.entries({ length, width, height }), ...rest]);
}

/** A round part may have a length for its height, and the sides of the box around it as well. */
function roundSizes(sizes: Sizes, shape: 'cylinder' | 'sphere'): Sizes {
  const order = ['height', 'length', 'thickness', 'depth', 'width'];
  const given = sizes.has('radius') ? undefined : sizes.get('D');
  const sides = pick(sizes, order);
  const twin = sides.find((a) => sides.some((b) => a !== b && isSame(a.value, b.value)));
  const diameter = given ?? (sides.length === 3 ? twin : undefined);
  const radius = sizes.get('radius') ?? (diameter && halved(diameter));
  if (!radius) return sizes;
  const isAcross = ({ value }: Reading<number>): boolean => isSame(value, 2 * radius.value);
  const along = sides.length === 3 ? sides.find((side) => !isAcross(side)) : undefined;
  const height = shape === 'cylinder' ? ((diameter && along) ?? sides.at(0)) : undefined;
  const repeats = (side: Reading<number>): boolean =>
    sides.includes(side) &&
    ((isAcross(side) && (sides.length === 3 || !height)) ||
      (sides.length < 3 && isSame(side.value, height?.value ?? 0)));
  const rest = [...sizes].filter(
    ([key, size]) => key !== 'radius' && size !== given && size !== height && !repeats(size),
  );
  const own = Object.entries(height ? { radius, height } : { radius });
  // A side that is left over must not take the place of the height.
  return new Map([...rest, ...own]);
}

/** A prism or a cone may have a length or a thickness for its height. */
function axialSizes(sizes: Sizes): Sizes {
  const key = ['height', 'length', 'thickness'].find((key) => sizes.has(key));
  return new Map(Array.from(sizes, ([own, size]) => [own === key ? 'height' : own, size]));
}

/** The sizes under the keys that the shape has for them. Those that it has no use for stay. */
function fitted(sizes: Sizes, shape: string | undefined, { defaults }: Request): Sizes {
  const [length, width, ...more] = pick(sizes, ['length', 'width', 'depth']);
  const isBase = width && more.length === 0 && sizes.size === 2 && defaults.height !== undefined;
  if (shape === 'box') return isBase ? new Map(Object.entries({ length, width })) : boxSizes(sizes);
  if (shape === 'cylinder' || shape === 'sphere') return roundSizes(sizes, shape);
  return shape === 'prism' || shape === 'cone' ? axialSizes(sizes) : sizes;
}

function keysOf(shape: string | undefined): string[] | undefined {
  const own = Object.entries(SIZES).find(([name]) => name === shape)?.[1];
  return own && Object.keys(own);
}

function isWhole(sizes: Sizes, shape: string | undefined): boolean {
  const ofBase = sizes.has('vertices') ? [] : ['sides', 'radius'];
  const keys = shape === 'prism' ? ['height', ...ofBase] : keysOf(shape);
  return keys?.every((key) => sizes.has(key)) ?? false;
}

function shapeMadeBy(keys: string[]): string | undefined {
  const has = (key: string): boolean => keys.includes(key);
  if (has('majorRadius') || has('minorRadius')) return 'torus';
  if (has('vertices') || has('sides')) return 'prism';
  if (has('points')) return 'hull';
  if (has('topRadius')) return 'cone';
  if (has('capHeight')) return 'spherocylinder';
  const sides = SIDES.filter(has).length;
  if (has('radius')) return sides > 0 ? 'cylinder' : 'sphere';
  if (sides >= 3) return 'box';
  return has('D') ? (sides === 2 ? 'cylinder' : 'sphere') : undefined;
}

/** The default shape gives way to a row's own sizes where they make another, and do not fit it. */
function unnamedSolid(given: Sizes, request: Request): Solid {
  const solidAs = (shape: string | undefined, isDefault: boolean): Solid => ({
    shape,
    sizes: new Map(fitted(given, shape, request)),
    isInferred: !isDefault,
    isDefault,
  });
  const own = shapeMadeBy([...given.keys()]);
  const { shape, ...shared } = request.defaults;
  if (shape !== undefined) {
    const solid = solidAs(String(shape), true);
    const fits = [...solid.sizes.keys()].every((key) => keysOf(solid.shape)?.includes(key) ?? true);
    if (fits || !own) return solid;
    return solidAs(own, false);
  }
  const isSettled = own !== undefined && own !== 'sphere';
  return solidAs(isSettled ? own : shapeMadeBy([...given.keys(), ...Object.keys(shared)]), false);
}

function addGuesses(sizes: Sizes, keys: string[], reader: RowReader, read: Reader): void {
  for (const key of keys) {
    const reading = sizes.has(key) ? undefined : read(key);
    if (!reading) continue;
    const { value, column } = reading;
    const entries = key === 'dimensions' ? (value as [string, number][]) : [[key, value] as const];
    for (const [key, value] of entries) {
      const earlier = sizes.get(key);
      if (earlier && String(earlier.value) !== String(value))
        reader.disagree(earlier, { value, column }, key);
      else if (value !== 0) sizes.set(key, { value: value as number, column });
    }
  }
}

type Reader = (key: string) => Reading | undefined;

function refuseLeftovers({ shape, sizes, isInferred }: Solid, reader: RowReader): void {
  for (const [key, { column }] of sizes) {
    if (keysOf(shape)?.includes(key) ?? true) continue;
    sizes.delete(key);
    if (!isInferred && isGuess(column) && column.kind !== 'sizes') continue;
    const form = formFor(reader.request, { [column.key]: null });
    const message = isInferred
      ? `is one size too many for a ${shape}; empty the cell, add a column of shapes, or write ${form}`
      : `a ${shape} has no ${key}; leave this cell empty`;
    reader.faults.push({ column, message });
  }
}

/** A row's shape and sizes. A size of 0 is none, since a part fills only a few of the columns. */
export function solidOf(reader: RowReader): Solid {
  const named = reader.best<string>('shape')?.value;
  const given: Sizes = new Map();
  const zeros: Sizes = new Map();
  addGuesses(given, SIZE_FIELDS, reader, (key) => {
    const reading = reader.sure<number>(key);
    if (reading?.value === 0) zeros.set(key, reading);
    return reading;
  });
  const solid = (): Solid => {
    if (named === undefined) return unnamedSolid(given, reader.request);
    const sizes = new Map(fitted(given, named, reader.request));
    return { shape: named, sizes, isInferred: false, isDefault: false };
  };
  for (const keys of ROUNDS) {
    const { shape, sizes } = solid();
    // A diameter alone makes a sphere only once no column has a length for it.
    if (isWhole(sizes, shape) && !(named === undefined && shape === 'sphere')) break;
    addGuesses(given, keys, reader, (key) => reader.guessed(key));
  }
  const found = solid();
  refuseLeftovers(found, reader);
  for (const [key, zero] of zeros) {
    const isOwn = keysOf(found.shape)?.includes(key) && !isWhole(found.sizes, found.shape);
    if (isOwn && !found.sizes.has(key)) found.sizes.set(key, zero);
  }
  const tip = zeros.get('topRadius');
  if (tip && found.isInferred && found.shape === 'cylinder') {
    const message = "0 may be a cone's tip or no size at all; name the shape, or empty the cell";
    reader.faults.push({ column: tip.column, message });
  }
  return found;
}

/** A row with a model has no shape, and its cells of sizes are passed over. */
export function modelOf(reader: RowReader): Solid | undefined {
  const model = reader.best<number>('model');
  const isDefault =
    reader.request.defaults.model !== undefined &&
    reader.peek((other) => solidOf(other).sizes.size === 0 && !other.best('shape'));
  if (!model && !isDefault) return undefined;
  return { sizes: new Map(model && [['model', model]]), isInferred: false, isDefault: !model };
}

/** Why sizes with no shape make none. */
export function shapelessCause({ sizes }: Solid, request: Request): string {
  const headings = [...new Set(Array.from(sizes.values(), ({ column }) => quote(column.heading)))];
  const has = sizes.size === 0 ? 'no sizes' : `only ${listed(headings)} for its sizes`;
  const form =
    sizes.size === 0
      ? ''
      : `, or name another column, as in ${formFor(request, { height: ANY_HEADING })}`;
  return `has ${has}; give three for a box or a diameter and a length for a cylinder${form}. To leave the row out, start it with # or set its quantity to 0`;
}
