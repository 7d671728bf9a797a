import { quote } from '../suggest.js';
import { listed } from '../wording.js';
import { isDefaulted } from './defaults.js';
import { NAMED } from './heading.js';
import { nestingOf, type Branch, type Nesting } from './nesting.js';
import { addsUp, type RowObject } from './objects.js';
import type { Outline } from './outline.js';
import { formFor, type Request } from './request.js';

/** The share by which an assembly's mass may differ from its parts', for glue and rounding. */
const ASSEMBLY_SLACK = 0.05;

function nameOf({ object, row }: RowObject): string {
  return object.id === undefined ? `row ${row.number}` : quote(object.id);
}

function countOf({ object }: RowObject): number {
  return object.count ?? 1;
}

function weightOf(part: RowObject): number {
  return (part.object.mass ?? 0) * countOf(part);
}

/** The mass of the rows under one. An assembly with no mass of its own weighs what its parts do. */
function massUnder({ children }: Branch): number {
  return children.reduce(
    (sum, child) => sum + (weightOf(child.part) || countOf(child.part) * massUnder(child)),
    0,
  );
}

/** The quantities under an assembly may be for one of it, or for all. */
function isSumOfChildren(branch: Branch): boolean {
  const { mass = 0 } = branch.part.object;
  const sum = massUnder(branch);
  return mass > 0 && [mass, weightOf(branch.part)].some((of) => addsUp(sum, of, ASSEMBLY_SLACK));
}

function isPlaceable({ hasSizes, object, faults }: RowObject): boolean {
  return (
    hasSizes &&
    (Boolean(object.mass ?? object.density) || faults.some(({ column }) => column?.role === 'mass'))
  );
}

function descendants({ children }: Branch): Branch[] {
  return children.flatMap((child) => [child, ...descendants(child)]);
}

/** Marks that may mean something else count only where the rows above are plainly assemblies. */
function isBorneOut({ roots, isSure, isFaint }: Nesting): boolean {
  const parents = roots
    .flatMap((root) => [root, ...descendants(root)])
    .filter(({ children }) => children.length > 0);
  return (
    isSure ||
    parents.some(
      (parent) =>
        (!parent.part.hasSizes && !isFaint) ||
        (parent.children.length > 1 && isSumOfChildren(parent)),
    )
  );
}

/** An assembly with sizes and a mass is placed whole. One without gives way to its parts. */
function placedOf(nesting: Nesting, request: Request): RowObject[] {
  const [whole, opened, apart, idle]: string[][] = [[], [], [], []];
  const visit = (branch: Branch, copies: number): RowObject[] => {
    const { part, children } = branch;
    const { object } = part;
    const own =
      copies === 1 ? part : { ...part, object: { ...object, count: copies * countOf(part) } };
    if (children.length === 0) return [own];
    const names = listed(
      descendants(branch).map((child) => nameOf(child.part)),
      6,
    );
    if (object.count === 0) {
      idle.push(names);
      return [own];
    }
    const mass = object.mass ?? 0;
    const sum = massUnder(branch);
    if (!isPlaceable(part) || (nesting.hasProductRow && branch === nesting.roots[0])) {
      if (part.faults.some(({ column }) => column?.key === 'count')) return [own];
      const areTotals =
        countOf(part) > 1 && mass > 0 && addsUp(sum, weightOf(part), ASSEMBLY_SLACK);
      const times = areTotals ? 1 : countOf(part);
      opened.push(nameOf(part) + (times === 1 ? '' : ` (${times} times)`));
      if (mass > sum && !isSumOfChildren(branch))
        request.warn(
          `the assembly ${nameOf(part)} has a mass of ${mass}, and its parts, which are placed for it, only ${Number(sum.toPrecision(6))}`,
        );
      return children.flatMap((child) => visit(child, copies * times));
    }
    const isForced = nesting.column?.rank === NAMED && nesting.column.key === 'level';
    if (!isForced && sum > (1 + ASSEMBLY_SLACK) * mass && !isSumOfChildren(branch)) {
      apart.push(nameOf(part));
      return [own, ...children.flatMap((child) => visit(child, copies))];
    }
    whole.push(`${nameOf(part)} (${names})`);
    return [own];
  };
  const placed = nesting.roots.flatMap((root) => visit(root, 1));
  if (opened.length > 0)
    request.notify(`in place of ${listed(opened)}, the rows under each are placed`);
  if (idle.length > 0) request.notify(`left out ${listed(idle)}, under a quantity of 0`);
  if (whole.length > 0) {
    request.warn(
      `the list is indented, so an assembly is placed whole, and not the parts under it: ${listed(whole)}; to place every row, write ${formFor(request, { level: null })}`,
    );
  }
  if (apart.length > 0) request.warn(placedTwice(apart, nesting, request));
  return placed;
}

function placedTwice(parents: string[], { column }: Nesting, request: Request): string {
  const fix = column
    ? `write ${formFor(request, { level: column.heading })}`
    : 'set the quantity of its parts to 0';
  return `the list seems indented, but the rows under ${listed(parents)} do not add up to it, so all are placed; if it is an assembly, ${fix}`;
}

/** A row with no sizes whose mass is the sum of the rows just before it, just after it, or of all. */
function isSubtotal(at: number, parts: RowObject[]): boolean {
  const { hasSizes, object } = parts[at];
  if (hasSizes || object.shape || !object.mass) return false;
  const run = (step: number): RowObject[] => {
    const rows = [];
    for (let k = at + step; parts[k]?.hasSizes; k += step) rows.push(parts[k]);
    return rows;
  };
  const sums = (rows: RowObject[]): number[] => [
    rows.reduce((sum, part) => sum + weightOf(part), 0),
    rows.reduce((sum, part) => sum + (part.object.mass ?? 0), 0),
  ];
  return [run(-1), run(1), parts.filter((part) => part.hasSizes)]
    .filter((rows) => rows.length > (object.id === undefined ? 0 : 1))
    .flatMap(sums)
    .some((sum) => addsUp(sum, object.mass ?? 0) || addsUp(sum, weightOf(parts[at])));
}

function withoutAssemblies(parts: RowObject[], outline: Outline, request: Request): RowObject[] {
  const nesting = request.columns?.level === null ? undefined : nestingOf(parts, outline);
  if (!nesting) return parts;
  const isNested = isBorneOut(nesting);
  if (nesting.isFaint && !isNested) return parts;
  if (nesting.column) parts[0].used.add(nesting.column);
  if (isNested) return placedOf(nesting, request);
  const parents = nesting.roots.filter(({ children }) => children.length > 0);
  request.warn(
    placedTwice(
      parents.map(({ part }) => nameOf(part)),
      nesting,
      request,
    ),
  );
  return parts;
}

/** The rows to place: each part once, with no assembly beside its own parts, and no subtotal. */
export function selectParts(all: RowObject[], outline: Outline, request: Request): RowObject[] {
  const parts = withoutAssemblies(all, outline, request);
  const unused = parts.filter(({ object }) => object.count === 0);
  if (unused.length > 0)
    request.notify(`left out ${listed(unused.map(nameOf))}, with a quantity of 0`);
  const wanted = parts.filter(({ object }) => object.count !== 0);
  const takesSizes = ({ object }: RowObject): boolean =>
    object.id !== undefined && isDefaulted(request, 'size');
  const subtotals = new Set(wanted.filter((part, k) => !takesSizes(part) && isSubtotal(k, wanted)));
  if (subtotals.size > 0) {
    const names = listed([...subtotals].map(nameOf));
    request.notify(`left out ${names}: no sizes, and a mass that is the sum of other rows`);
  }
  return wanted.filter((part) => !subtotals.has(part));
}
