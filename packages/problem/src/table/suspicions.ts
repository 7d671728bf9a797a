// Warnings for a table that was read by the rules, but whose author may have meant something else.
import { quote } from '../suggest.js';
import { listed } from '../wording.js';
import { isMadeForMblp } from './header.js';
import type { Account } from './notices.js';
import { addsUp, type RowObject } from './objects.js';
import { formFor } from './request.js';

const ASSEMBLY = /(?<!\p{L})(?:(?:sub)?(?:assembly|assy)|(?:sld)?asm|iam|baugruppe)(?!\p{L})/iu;
const MOST_UNDER_ONE = 100;

/** `wheel (x4)`, `wheel (4 off)`, `4x wheel`; but not `frame 20 x 20`. */
const NAME_WITH_QUANTITY =
  /^[2-9]\d? ?[x×] \p{L}|\(\s?(?:[x×] ?\d+|\d+ ?(?:[x×]|off|pcs))\s?\)$|\p{L} [x×] ?[2-9]$/u;

const UNIT_SYSTEM = /\b(?:SI|[Ii]mperial|IMPERIAL|(?:English|US|[Cc]ustomary) [Uu]nits)\b/;

function namesOf(parts: RowObject[]): string {
  return listed(parts.map(({ object }) => quote(object.id ?? '')));
}

/** A list with no marks of nesting may still hold an assembly, and then its parts. */
export function unmarkedAssemblies({ parts, request }: Account): void {
  if (request.columns?.level === null) return;
  const assemblies = parts.filter(({ row, object: { mass } }, at) => {
    if (!mass || !row.cells.some(({ text }) => ASSEMBLY.test(text))) return false;
    let sum = 0;
    return parts.slice(at + 1, at + MOST_UNDER_ONE).some(({ object }, k) => {
      sum += (object.mass ?? 0) * (object.count ?? 1);
      return k > 0 && addsUp(sum, mass);
    });
  });
  if (assemblies.length > 0)
    request.warn(
      `the rows after ${namesOf(assemblies)} add up to its mass, and all are placed; if it is their assembly, set its quantity or theirs to 0`,
    );
}

export function quantitiesInNames({ parts, used, request }: Account): void {
  if (used.some(({ key }) => key === 'count')) return;
  const named = parts.filter(({ object }) => NAME_WITH_QUANTITY.test(object.id ?? ''));
  if (named.length > 0)
    request.warn(`${namesOf(named)}: each is placed once; to place more, add a column Quantity`);
}

/** In a list of several variants, a dash for the quantity means that this one lacks the part. */
export function dashedQuantities({ parts, used, request }: Account): void {
  const column = used.find(({ key }) => key === 'count');
  if (!column) return;
  const dashed = parts.filter(
    ({ row, object }) => !object.count && /^[-–—]+$/.test(row.cells[column.index]?.text ?? ''),
  );
  if (dashed.length > 0)
    request.warn(
      `${namesOf(dashed)}: with a dash for ${quote(column.heading)}, each is placed once; to leave it out, write 0`,
    );
}

/** `No.` and `#` most often number the rows, but such numbers rise. */
export function quantitiesAsNumbers({ outline, parts, used, request }: Account): void {
  if (used.some(({ key }) => key === 'count') || request.columns?.count === null) return;
  for (const { heading, index } of outline.labels) {
    if (!/^(?:#|n[or°º]\.?)$/i.test(heading) || used.some((own) => own.index === index)) continue;
    const numbers = parts.map(({ row }) => Number(row.cells[index]?.text));
    const falls = numbers.some((number, k) => number <= numbers[k - 1]);
    if (falls && numbers.every(Number.isInteger) && numbers.some((number) => number > 1))
      request.warn(
        `the column ${quote(heading)} looks like a quantity and is ignored; to read it, write ${formFor(request, { count: heading })}`,
      );
  }
}

/** "SI" may mean metres or millimetres, and "imperial" inches or feet. */
export function unitSystems({ outline, used, request }: Account): void {
  const plain = used.find(({ dimension, unit }) => dimension === 'length' && !unit);
  const [system] = outline.titles.flatMap(({ cells }) =>
    cells.flatMap(({ text }) => UNIT_SYSTEM.exec(text) ?? []),
  );
  const unit = system === 'SI' ? 'm' : 'in';
  if (!plain || !system || !request.units.length || request.units.length === unit) return;
  request.warn(
    `the title says ${quote(system)}, but plain numbers are read in the problem's units; for others, give each heading its unit, as in ${quote(`${plain.heading} (${unit})`)}`,
  );
}

/** A CAD system's X, Y and Z may be sizes, a centre of mass, or a place in an earlier design. */
export function fixedPositions({ outline, parts, request }: Account): void {
  const column = parts.find(({ sources }) => sources.has('x'))?.sources.get('x');
  if (!column || isMadeForMblp(outline.columns) || request.columns?.x) return;
  request.warn(
    `${quote(column.heading)} and the like fix where each part stands; to leave that to the solver, write ${formFor(request, { x: null, y: null, z: null })}`,
  );
}
