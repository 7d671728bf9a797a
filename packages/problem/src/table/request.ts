import type { Notify } from '../files/decode.js';
import type { Problem } from '../problem.js';
import { quote } from '../suggest.js';

export type Units = NonNullable<Problem['units']>;

/** What a problem asks of its table, and who hears what the reader has to say. */
export interface Request {
  /** The table's path, as the problem gives it. */
  reference: string;
  units: Units;
  /** The problem's `defaults`, not yet validated. A row need not give what these do. */
  defaults: Record<string, unknown>;
  /** The heading of each key, or null for none. Absent where the table is given by a plain path. */
  columns?: Record<string, string | null>;
  /** Hears what is routine. */
  notify: Notify;
  /** Hears what may make the layout wrong. */
  warn: Notify;
}

/** Stands in a message for a heading that only the user knows. */
export const ANY_HEADING = 'its heading';

/** The line of a problem file that would settle these columns. */
export function formFor({ reference }: Request, columns: Record<string, string | null>): string {
  const file = /^[\w./-]+$/.test(reference) ? reference : JSON.stringify(reference);
  const entries = Object.entries(columns).map(
    ([key, heading]) => `${key}: ${heading === null ? null : quote(heading)}`,
  );
  return `objects: {file: ${file}, columns: {${entries.join(', ')}}}`;
}
