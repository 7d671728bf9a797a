import { distance } from 'fastest-levenshtein';

const LONGEST_WORD = 100;

/** The known word that `word` is likely a slip for. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const typed = word.toLowerCase();
  let best: string | undefined;
  let least = Math.max(2, typed.length / 3) + 0.1;
  for (const candidate of known) {
    const edits = distance(typed, candidate.toLowerCase());
    if (edits >= least || edits >= Math.max(typed.length, candidate.length)) continue;
    [best, least] = [candidate, edits];
  }
  return best;
}

export function didYouMean(word: string | undefined): string {
  return word === undefined ? '' : `; did you mean "${word}"?`;
}

/** The nearest of a few known words, or else all of them. */
export function suggest(word: string, known: readonly string[]): string {
  return didYouMean(nearest(word, known)) || `; choose from ${known.join(', ')}`;
}

const LONGEST_QUOTE = 60;

/** A user's value as a message shows it: short, and on one line. */
export function quote(value: unknown): string {
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (value === null) return 'empty';
  if (typeof value === 'object') return 'a set of keys';
  if (typeof value !== 'string') return String(value);
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}
