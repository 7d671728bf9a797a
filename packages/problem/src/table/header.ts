import { unitSize } from '../units.js';
import { letters, MEANINGS, type Meaning } from './fields.js';
import { HEADER_ROWS, type Row } from './sheet.js';

export interface Column extends Meaning {
  index: number;
  heading: string;
  /** As the heading or the row of units gives it. It may be no known unit. */
  unit?: string;
}

export interface Header {
  row: Row;
  /** The columns that are read. */
  columns: Column[];
}

const LONGEST_HEADING = 100;

/** `Mass (g)`, `Mass [in g]`: whatever is in the brackets must be the unit. */
const BRACKETED = /^(.*?)[([{]\s*(?:in\s+(?=\S))?(.*?)\s*[)\]}][\s*:]*$/is;

/** `Mass / g`, `Mass, g`, `Mass in g`, `mass_g`: the end must be a known unit. */
const SEPARATORS = /\s+in\s+|[\s_/,:-]+|(?=[°"])/gi;

function meaningOf(heading: string): (Meaning & { unit?: string }) | undefined {
  if (heading.length > LONGEST_HEADING) return undefined;
  for (const { index, 0: separator } of heading.matchAll(SEPARATORS)) {
    const meaning = MEANINGS.get(letters(heading.slice(0, index)));
    const unit = heading.slice(index + separator.length);
    if (meaning?.dimension && unitSize(unit, meaning.dimension)) return { ...meaning, unit };
  }
  const [, name = '', unit] = BRACKETED.exec(heading) ?? [];
  const whole = MEANINGS.get(letters(heading));
  const meaning = MEANINGS.get(letters(name));
  // "CG (x)" is a name, and "Angle (°)" is a name and a unit.
  if (!meaning || (whole && whole !== meaning)) return whole;
  return { ...meaning, unit: (meaning.dimension && unit) || undefined };
}

function columnsOf({ cells }: Row): Column[] {
  const known = cells.flatMap(({ text }, index) => {
    const meaning = text ? meaningOf(text) : undefined;
    return meaning ? [{ ...meaning, index, heading: text.replace(/\s+/g, ' ') }] : [];
  });
  const ranks = new Map<string, number>();
  for (const { field, rank } of known) ranks.set(field, Math.min(rank, ranks.get(field) ?? rank));
  return known.filter(({ field, rank }) => rank === ranks.get(field));
}

/** The first of the top rows that names the most columns, and at least two. */
export function findHeader(rows: Row[]): Header | undefined {
  let best: Header | undefined;
  for (const row of rows.slice(0, HEADER_ROWS)) {
    const columns = columnsOf(row);
    if (columns.length > (best?.columns.length ?? 1)) best = { row, columns };
  }
  return best;
}
