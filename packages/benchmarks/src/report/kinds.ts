import { groups, sort } from 'd3-array';
import type { Row } from '../score/summarise.js';

export const hasSeveralKinds = (rows: Row[]): boolean =>
  new Set(rows.map(({ kind }) => kind)).size > 1;

/** The rows of each kind of machine, with what to add to the title of their plot. */
export const byKind = (rows: Row[]): [suffix: string, rows: Row[]][] =>
  sort(
    groups(rows, ({ kind }) => kind),
    ([kind]) => kind,
  ).map(([kind, own]) => [hasSeveralKinds(rows) ? `, on kind ${kind}` : '', own]);
