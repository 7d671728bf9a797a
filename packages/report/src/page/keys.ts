/** The index to which an arrow key, Home or End moves within a list, if it is such a key. */
export function steppedIndex(key: string, index: number, length: number): number | undefined {
  const targets: Partial<Record<string, number>> = {
    ArrowUp: index - 1,
    ArrowLeft: index - 1,
    ArrowDown: index + 1,
    ArrowRight: index + 1,
    Home: 0,
    End: length - 1,
  };
  const target = targets[key];
  return target === undefined ? undefined : Math.max(0, Math.min(length - 1, target));
}
