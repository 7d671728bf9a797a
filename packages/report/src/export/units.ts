import { lengthInMetres, type Problem } from '@mblp/problem/core';
import type { ExportOptions } from './options.js';

/** For formats that must have a unit. Where the problem has no known one, lengths are metres. */
export function metresPerUnit({ units }: Problem, { onNotice }: ExportOptions): number {
  const metres = lengthInMetres(units?.length ?? '');
  if (metres !== undefined) return metres;
  const cause = units?.length
    ? `the length unit "${units.length}" is not known`
    : 'the problem has no units.length';
  onNotice?.(`${cause}, so lengths are taken as metres`);
  return 1;
}
