// Phrases that the messages, the summary and the pages share.

export const RELATION_SIGNS = { '>=': '≥', '<=': '≤', '=': '=' };

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** The first few of a list, and how many more there are. */
export function listed(entries: string[], most = 12): string {
  const rest = entries.length - most;
  return entries.slice(0, most).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

export function withUnit(figure: string, unit: string): string {
  return unit === '' || unit === '°' ? figure + unit : `${figure} ${unit}`;
}

/** The heading of a column of figures. */
export function headed(name: string, unit: string): string {
  return unit ? `${name} (${unit})` : name;
}
