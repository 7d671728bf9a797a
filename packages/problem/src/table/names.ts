import { quote } from '../suggest.js';
import { listed } from '../wording.js';
import type { Column } from './header.js';
import type { RowObject } from './objects.js';
import { type Request } from './request.js';
import { folded, ITEM_NUMBER, PART_NUMBER } from './vocabulary.js';

/**
 * Parts that share a name take their part numbers too, as in `bracket (P-1)`. In an indented list one
 * part may stand under several assemblies, and takes its item number. Any other repeat is a fault.
 */
export function withDistinctIds(
  parts: RowObject[],
  columns: Column[],
  request: Request,
): RowObject[] {
  const namesakes = new Map<string | undefined, RowObject[]>();
  for (const part of parts) {
    if (!namesakes.has(part.object.id)) namesakes.set(part.object.id, []);
    namesakes.get(part.object.id)?.push(part);
  }
  const headed = (pattern: RegExp): Column[] =>
    columns.filter(({ role, heading }) => role === 'id' && pattern.test(folded(heading)));
  const [partNumbers, itemNumbers] = [headed(PART_NUMBER), headed(ITEM_NUMBER)];
  const ids = new Map<RowObject, string>();
  for (const [id, alike] of namesakes) {
    if (id === undefined || alike.length < 2 || alike[0].sources.get('id')?.rank === 0) continue;
    const marksIn = ({ index }: Column): string[] =>
      alike.map(({ row }) => row.cells[index]?.text ?? '');
    const nested = itemNumbers.filter((column) =>
      marksIn(column).some((mark) => mark.includes('.')),
    );
    const column = [...partNumbers, ...nested].find(
      (column) => new Set(marksIn(column).filter(Boolean)).size === alike.length,
    );
    if (!column) continue;
    marksIn(column).forEach((mark, k) => ids.set(alike[k], `${id} (${mark})`));
    alike[0].used.add(column);
  }
  if (ids.size > 0)
    request.notify(
      `parts that share a name are told apart: ${listed([...ids.values()].map(quote))}`,
    );
  return parts.map((part) =>
    ids.has(part) ? { ...part, object: { ...part.object, id: ids.get(part) } } : part,
  );
}
