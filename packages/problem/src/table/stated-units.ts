import { quote } from '../suggest.js';
import { unitSize } from '../units.js';
import { listed } from '../wording.js';
import type { Doubt } from './doubts.js';
import type { Column } from './header.js';
import { isGuess } from './heading.js';
import type { Outline } from './outline.js';
import { formFor, type Request } from './request.js';
import { columnLetter, isFigure, type Row } from './sheet.js';

/** A unit that is named outside the headings. */
interface Mention {
  row: Row;
  /** Of the column, where a column of units names it. */
  index: number;
  word: string;
  /** It is plainly said to be the unit of the table's figures. */
  isStated: boolean;
}

/** `All dimensions in inches`, `Units: cm, g`, `Parts (lb)`: what follows may name units. */
const UNIT_CUE = /\bin\s|\bunits?\b|[([]/i;

/** With no cue, only a word that can be nothing else, and is not part of a figure such as `12 kg`. */
const PLAIN_UNIT =
  /(?<![\d.]\s?|\p{L})(?:mm|cm|kg|lbs?|lbm|oz|[Ii]nch(?:es)?|(?:[Kk]ilog|[Gg])rams|(?:[Mm]illi|[Cc]enti)met(?:er|re)s)(?!\p{L})/gu;

/** `Parts list, m / g`. */
const CLOSING_WORDS = /[,:;–-] ?(\p{Ll}{1,2})(?: ?[,/&] ?(\p{Ll}{1,2}))?$/u;

/** `Dimensions: cm`, `All masses are in grams`, `Length unit = m`, `Units: cm, g`. */
const STATEMENT =
  /\b(?:dimensions?|dims|sizes?|lengths?|measurements|mass(?:es)?|weights?|units?|abmessungen|maße|gewichte?|einheit(?:en)?)\b(?:\s+(?:are|is|given|expressed|shown|specified|stated|system))*[\s:=,([-]*(?:(?:in|en)\s+(?=\p{L}))?(\p{L}+)(?:(?:\s*(?:[,/;&-]|and)\s*|\s+)(\p{L}+))?/giu;

/** The names that CAD systems have for sets of units. */
const SYSTEMS: Record<string, string> = {
  MMGS: 'mm, g',
  CGS: 'cm, g',
  MKS: 'm, kg',
  IPS: 'inch, lb',
};

function mentionsIn(row: Row, isTitle: boolean): Mention[] {
  const text = row.cells
    .map((cell) => cell.text.slice(0, 500))
    .filter(Boolean)
    .join(' ')
    .replace(/\b(MMGS|CGS|MKS|IPS)\b/g, (name, _, at, all) =>
      /unit/i.test(all.slice(0, at)) ? SYSTEMS[name] : name,
    );
  const statements = new RegExp(STATEMENT);
  const stated: string[] = [];
  // A statement may begin within the one before, as in "Units: mass in g".
  for (let match; (match = statements.exec(text)); statements.lastIndex = match.index + 1)
    stated.push(match[1], ...(match[2] && match[2] !== 'in' ? [match[2]] : []));
  const cue = UNIT_CUE.exec(text);
  const rest = cue ? text.slice(cue.index + cue[0].length) : '';
  // The word "in" is a unit only where no word follows it.
  const cued = rest.split(/\bin\s+(?=\p{L})|[^\p{L}\p{N}]+/iu);
  const alone = row.cells
    .filter((_, k) => !isFigure(row.cells[k - 1]?.text))
    .map((cell) => cell.text);
  const plain = isTitle
    ? [
        ...(text.match(PLAIN_UNIT) ?? []),
        ...(CLOSING_WORDS.exec(text)?.slice(1).filter(Boolean) ?? []),
        ...alone,
      ]
    : [];
  return (
    [...stated, ...cued, ...plain]
      // A lone capital is a revision, and "г." a year.
      .filter((word) => !/^[\p{Lu}г]$/u.test(word))
      .map((word) => ({ row, index: -1, word, isStated: stated.includes(word) }))
  );
}

function mentionsOf({ labels, columns, titles, body, remarks }: Outline): Mention[] {
  const parts = body.filter((row) => !remarks.has(row));
  const ofUnits = labels.filter(
    ({ text, index }) =>
      (/unit|^uom$|^einheit$/i.test(text) ||
        (text === '' &&
          columns.some((column) => column.index === index - 1 && column.dimension))) &&
      !columns.some((column) => column.index === index && column.role === 'list'),
  );
  return [
    ...titles.flatMap((row) => mentionsIn(row, true)),
    ...[...remarks].flatMap(([row, kind]) =>
      // Under the header, a total or a section's heading may speak of only some rows.
      mentionsIn(row, false).map((mention) => ({
        ...mention,
        isStated:
          mention.isStated &&
          (kind === 'comment' || row.number > (parts.at(-1)?.number ?? 0)) &&
          kind !== 'total',
      })),
    ),
    ...ofUnits.flatMap(({ index }) =>
      parts.map((row) => ({ row, index, word: row.cells[index]?.text ?? '', isStated: false })),
    ),
  ];
}

/**
 * Gives the columns that have no unit the one that a title states. Where another unit than the
 * problem's is only mentioned, or two are, the table is in doubt.
 */
export function withStatedUnits(
  outline: Outline,
  request: Request,
): { columns: Column[]; doubts: Doubt[] } {
  const { units } = request;
  const mentions = mentionsOf(outline);
  const stated = new Map<string | undefined, string>();
  const doubts: Doubt[] = [];
  for (const dimension of ['length', 'mass'] as const) {
    const alike = outline.columns.filter((column) => column.dimension === dimension);
    const sure = alike.filter((column) => !isGuess(column));
    const plain = [...sure, ...alike].find(({ unit }) => !unit);
    const own = unitSize(units[dimension] ?? '', dimension);
    const named = mentions.filter(({ word }) => unitSize(word, dimension));
    const other = named.find(({ word }) => unitSize(word, dimension) !== own);
    if (!plain || !own || !other) continue;
    const { row, index, word } = other;
    const agree = new Set(named.map(({ word }) => unitSize(word, dimension))).size === 1;
    const isOfColumns = alike.some(
      ({ unit }) => unit && unitSize(unit, dimension) === unitSize(word, dimension),
    );
    if (agree && named.some(({ isStated }) => isStated)) stated.set(dimension, word);
    else if (!(isOfColumns && isGuess(plain))) {
      const heading = `${plain.heading} (${word})`;
      const column = outline.labels.find((label) => label.index === index);
      const form = formFor(
        request,
        column
          ? { [`${dimension}Unit`]: column.heading || `column ${columnLetter(index)}` }
          : { [plain.key]: heading },
      );
      const message = `names the unit ${quote(word)}, and the problem's is ${units[dimension]}; give the unit in each heading, as in ${quote(heading)}, or write ${form}`;
      doubts.push({ row, index, message });
    }
  }
  const [length, mass] = (['length', 'mass'] as const).map((of) => stated.get(of) ?? units[of]);
  if (stated.size > 0 && length && mass) stated.set('inertia', `${mass}·${length}²`);
  for (const [dimension, unit] of stated) {
    const headings = outline.columns
      .filter((column) => column.dimension === dimension && !column.unit)
      .map(({ heading }) => quote(heading));
    if (headings.length > 0)
      request.notify(`${listed(headings)}: read in ${unit}, as the table says`);
  }
  const columns = outline.columns.map((column) => ({
    ...column,
    unit: column.unit ?? stated.get(column.dimension),
  }));
  return { columns, doubts };
}
