import type { LayoutObject } from '../problem.js';

export type CountedObject = LayoutObject & { count?: number };

export function idsOf({ id, count = 1 }: Pick<CountedObject, 'id' | 'count'>): string[] {
  return count === 1 ? [id] : Array.from({ length: count }, (_, k) => `${id}-${k + 1}`);
}

/** One object for each that a `count` stands for. */
export function expandCounts(objects: CountedObject[]): LayoutObject[] {
  return objects.flatMap(({ count, ...object }) =>
    idsOf({ id: object.id, count }).map((id) => ({ ...object, id })),
  );
}
