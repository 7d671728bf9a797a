/** The most entries that format 1 allows in each of these lists. */
export const LIST_LIMITS = { objects: 5000, racks: 64, vertices: 256 } as const;

export type LimitedList = keyof typeof LIST_LIMITS;

export const MAX_FILE_BYTES = 32 * 2 ** 20;

export const FILE_LIMIT = 'the limit of 32 MB a file';

export function isLimitedList(key: unknown): key is LimitedList {
  return typeof key === 'string' && Object.hasOwn(LIST_LIMITS, key);
}

export function overLimit(list: LimitedList): string {
  const scope = list === 'vertices' ? ' a prism' : '';
  // Grouped by hand: the first use of Intl costs more than reading a small problem.
  const limit = `${LIST_LIMITS[list]}`.replace(/\B(?=\d{3}$)/, ',');
  return `there are more ${list} than the limit of ${limit}${scope}`;
}
