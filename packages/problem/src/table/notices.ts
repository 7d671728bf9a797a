import { volumeOf, type Shape } from '@mblp/geometry';
import { quote } from '../suggest.js';
import { unitSize } from '../units.js';
import { listed } from '../wording.js';
import type { Column } from './header.js';
import { isGuess, withoutBrackets } from './heading.js';
import { tellIgnoredColumns } from './ignored-columns.js';
import { addsUp, type RowObject } from './objects.js';
import type { Outline } from './outline.js';
import { formFor, type Request, type Units } from './request.js';
import { columnLetter, isFilled } from './sheet.js';
import {
  dashedQuantities,
  fixedPositions,
  quantitiesAsNumbers,
  quantitiesInNames,
  unitSystems,
  unmarkedAssemblies,
} from './suspicions.js';
import { letters } from './vocabulary.js';

/** What was read, from which the notices follow. */
export interface Account {
  outline: Outline;
  parts: RowObject[];
  /** The columns that were looked at, for any row. */
  used: Column[];
  request: Request;
}

const MANY = 40;
const FEW = 6;

/** In kg/m³, a little above osmium's. */
const GREATEST_DENSITY = 25_000;

function idsOf(parts: RowObject[]): string {
  return listed(
    parts.map(({ object }) => quote(object.id ?? '')),
    FEW,
  );
}

/** The problem's units in metres and kilograms, or NaN. */
function sizesOf(units: Units): number[] {
  return (['length', 'mass'] as const).map((of) => unitSize(units[of] ?? '', of) ?? NaN);
}

function ignoredRows({ outline, request }: Account): void {
  const remarks = [...outline.remarks];
  const numbers = remarks.filter(([, kind]) => kind !== 'name').map(([{ number }]) => `${number}`);
  if (numbers.length > 0)
    request.notify(`ignored row ${listed(numbers, MANY)}: a total, a comment or a heading`);
  const names = remarks
    .filter(([, kind]) => kind === 'name')
    .map(([{ number, cells }]) => `${quote(cells.find(isFilled)?.text)} in row ${number}`);
  if (names.length > 0)
    request.warn(
      `took ${listed(names)} for a section's heading; if it is a part, give its sizes and mass`,
    );
}

/** How a column that gave these fields of objects was understood, unless its heading says just that. */
function understanding(column: Column, fields: string[], { columns }: Request): string | undefined {
  const { key, heading, group, unit, halvedTo } = column;
  const whole = { totalMass: "each row's total mass", dimensions: 'the sizes' }[key];
  const names = fields.map((field) => (field === 'radius' && key !== field ? 'diameter' : field));
  const meaning = whole ?? names.join(' or ');
  if (group && unit) return `column ${columnLetter(column.index)} as ${meaning} in ${unit}`;
  if (halvedTo && columns?.[halvedTo]) return `${quote(heading)} as a diameter`;
  const isMoved = column.role === 'size' && fields.some((field) => field !== column.field);
  const isPlain = letters(withoutBrackets(heading)) === letters(meaning);
  return (isGuess(column) || isMoved || group) && !isPlain
    ? `${quote(heading)} as ${meaning}`
    : undefined;
}

function guessedColumns({ parts, request }: Account): void {
  const fields = new Map<Column, Set<string>>();
  for (const { sources } of parts) {
    for (const [field, column] of sources)
      fields.set(column, (fields.get(column) ?? new Set()).add(field));
  }
  const readings = [...fields]
    .sort(([a], [b]) => a.index - b.index)
    .flatMap(([column, given]) => understanding(column, [...given], request) ?? []);
  if (readings.length > 0) request.notify(`read ${listed(readings, MANY)}`);
}

function inferredShapes({ parts, request }: Account): void {
  const inferred = parts.filter(({ solid, faults }) => solid.isInferred && faults.length === 0);
  for (const shape of new Set(inferred.map(({ solid }) => solid.shape))) {
    const ids = idsOf(inferred.filter(({ solid }) => solid.shape === shape));
    const article = shape === 'cylinder' ? 'an upright' : 'a';
    if (shape === 'sphere')
      request.warn(`with no shape and only a diameter, each of these is a sphere: ${ids}`);
    else request.notify(`with no shape given, each of these is ${article} ${shape}: ${ids}`);
  }
}

/** A section's heading looks the same. */
function namesAlone({ outline, parts, request }: Account): void {
  const bare = parts.filter(
    ({ row, faults }) => row.cells.filter(isFilled).length === 1 && faults.length === 0,
  );
  if (bare.length > 0 && outline.columns.length > 1)
    request.notify(
      `with only a name, each of these is a part made of the defaults: ${idsOf(bare)}`,
    );
}

/** Beside `Diameter (in)`, a plain `Height` may be meant in inches too. */
function plainColumns({ used, request }: Account): void {
  const [length, mass] = sizesOf(request.units);
  const own = {
    length,
    mass,
    inertia: mass * length ** 2,
    angle: 1,
    power: 1,
    density: mass / length ** 3,
  };
  const isForeign = ({ unit, dimension }: Column): boolean =>
    Boolean(
      unit && dimension && Math.abs((unitSize(unit, dimension) ?? NaN) / own[dimension] - 1) > 1e-9,
    );
  const foreign = new Set(used.filter(isForeign).map(({ dimension }) => dimension));
  const plain = used.filter(({ unit, dimension }) => !unit && foreign.has(dimension));
  if (plain.length === 0) return;
  const notice = `${listed(plain.map(({ heading }) => quote(heading)))}: no unit in the heading, so the problem's is taken`;
  const isOfSizes = (columns: Column[]): boolean => columns.some(({ role }) => role === 'size');
  if (isOfSizes(plain) && isOfSizes(used.filter(isForeign))) request.warn(notice);
  else request.notify(notice);
}

function scaledColumns({ used, parts, request }: Account): void {
  for (const { index, heading } of used) {
    const cell = parts.map(({ row }) => row.cells[index]).find((cell) => cell?.isScaled);
    if (cell)
      request.warn(
        `the number format of ${quote(heading)} scales its values, and they are read as shown, such as ${cell.text}`,
      );
  }
}

/** A total that is the plain sum of a column suggests that each row's mass is for its whole quantity. */
function massesOfRows({ outline, parts, request }: Account): void {
  const column = parts[0].sources.get('mass');
  if (column?.key !== 'mass' || request.columns?.mass) return;
  if (parts.every(({ object }) => (object.count ?? 1) === 1)) return;
  const figureIn = ({ cells }: RowObject['row']): number =>
    cells[column.index]?.number ?? parseFloat(cells[column.index]?.text.replace(',', '.'));
  const sum = parts.reduce((sum, { row }) => sum + figureIn(row), 0);
  const withCounts = parts.reduce(
    (sum, { row, object }) => sum + figureIn(row) * (object.count ?? 1),
    0,
  );
  const totals = [...outline.remarks]
    .filter(([, kind]) => kind === 'total')
    .map(([row]) => figureIn(row));
  if (!totals.some((total) => addsUp(sum, total) && !addsUp(withCounts, total))) return;
  const form = formFor(request, { totalMass: column.heading });
  request.warn(
    `${quote(column.heading)} is read as the mass of one part, but its total leaves out the quantities; if it is each row's total, write ${form}`,
  );
}

/** In kg/m³, or NaN for an outline or where the units are not known. */
function densityOf({ object, solid, faults }: RowObject, { units, defaults }: Request): number {
  if (faults.length > 0 || !['box', 'cylinder', 'sphere'].includes(solid.shape ?? '')) return NaN;
  const [metres, kilograms] = sizesOf(units);
  return (
    ((object.mass ?? 0) * kilograms) /
    (volumeOf({ ...defaults, ...object } as unknown as Shape) * metres ** 3)
  );
}

/** A CAD system's "Mass" has no unit, and is often in grams. Its sizes may be in metres or inches. */
function impossibleDensities({ parts, request }: Account): void {
  const [, kilograms] = sizesOf(request.units);
  const dense = parts.filter((part) => densityOf(part, request) > GREATEST_DENSITY);
  const ofMass = dense.filter((part) => {
    const column = part.sources.get('mass');
    if (!column || column.unit || /\p{L}/u.test(part.row.cells[column.index].text)) return false;
    if ([...part.used].some(({ key }) => key === 'massUnit')) return false;
    return densityOf(part, request) < 1000 * GREATEST_DENSITY;
  });
  // A table that is typed for mblp may well hold made-up figures.
  const told = ofMass.length > 0 ? ofMass : dense.filter(({ solid }) => solid.isInferred);
  if (told.length === 0) return;
  const column = ofMass.at(0)?.sources.get('mass');
  const advice =
    column && kilograms > 1e-3
      ? `if ${quote(column.heading)} is in grams, write ${formFor(request, { [column.key]: `${column.heading} (g)` })}`
      : 'see to the units of the sizes';
  request.warn(`${idsOf(told)} would be denser than any metal; ${advice}`);
}

const TELLERS = [
  tellIgnoredColumns,
  ignoredRows,
  guessedColumns,
  inferredShapes,
  namesAlone,
  plainColumns,
  scaledColumns,
  massesOfRows,
  impossibleDensities,
  unmarkedAssemblies,
  quantitiesInNames,
  quantitiesAsNumbers,
  unitSystems,
  dashedQuantities,
  fixedPositions,
];

/** Tells what was passed over or assumed. */
export function tellAssumptions(account: Account): void {
  for (const tell of TELLERS) tell(account);
}
