import { didYouMean, nearest, quote } from '../suggest.js';
import { listed } from '../wording.js';
import type { Column } from './header.js';
import { EXACT, withoutBrackets } from './heading.js';
import type { Account } from './notices.js';
import type { RowObject } from './objects.js';
import { formFor } from './request.js';
import { columnLetter } from './sheet.js';
import type { Label } from './spans.js';
import { topicOf } from './topics.js';
import { letters } from './vocabulary.js';

/** The most columns that get a word of their own. */
const MOST_TOLD = 40;

function withHint({ heading }: Label, used: Column[]): string {
  const name = letters(withoutBrackets(heading));
  const open = [...EXACT.keys()].filter(
    (text) => !used.some(({ field }) => field === EXACT.get(text)?.field),
  );
  const near = name.length > 3 && !EXACT.has(name) && nearest(name, open);
  const hint = near && near[0] === name[0] ? didYouMean(EXACT.get(near)?.field).slice(2) : '';
  return hint ? `${quote(heading)} (${hint})` : quote(heading);
}

/** For a column of figures that seems to hold what a layout depends on. */
function warningOf(
  { heading, meaning, index }: Label,
  { parts, used, request }: Account,
): string | undefined {
  const topic = topicOf(heading);
  const known = meaning?.dimension || meaning?.kind === 'count' ? meaning : undefined;
  const key = known?.key ?? topic?.key;
  if (!topic || !key || request.columns?.[key] === null) return undefined;
  if (!parts.some(({ row }) => row.cells[index]?.fault || /\d/.test(row.cells[index]?.text)))
    return undefined;
  const start = `the column ${quote(heading)} looks like ${topic.name} and is ignored`;
  if (topic.name === 'an inner diameter')
    return /^id$/i.test(heading) && request.columns?.id
      ? undefined
      : `${start}, so each part counts as solid`;
  const isList = ({ row }: RowObject): boolean =>
    /\d\D{0,4}[,;]\s.*\d/.test(row.cells[index]?.text.slice(0, 100));
  if (key.includes('.') && parts.some(isList))
    return `${start}; to read it, give each entry a column`;
  const rival = used.find(
    ({ field, role }) => field === known?.field || (role === 'mass' && topic.key === 'mass'),
  );
  // Once the problem has chosen among columns, the others are no news.
  if (rival && request.columns?.[rival.key]) return undefined;
  const form = formFor(request, { [key]: heading });
  return `${start}${rival ? ` for ${quote(rival.heading)}` : ''}; to read it, write ${form}`;
}

export function tellIgnoredColumns(account: Account): void {
  const { outline, parts, used, request } = account;
  const ignored = outline.labels.filter(
    ({ index }) => !used.some((column) => column.index === index),
  );
  const routine: Label[] = [];
  let warnings = 0;
  for (const label of ignored.filter(({ text }) => text !== '')) {
    const { heading, meaning } = label;
    const warning = warnings < MOST_TOLD && warningOf(label, account);
    if (meaning?.optIn && !request.columns) {
      const form = formFor(request, { [meaning.key]: heading });
      request.notify(`ignored the column ${quote(heading)}; to read it, write ${form}`);
    } else if (warning) {
      warnings++;
      request.warn(warning);
    } else routine.push(label);
  }
  const names = routine.map((label, k) =>
    k < MOST_TOLD ? withHint(label, used) : quote(label.heading),
  );
  if (names.length > 0)
    request.notify(
      `ignored the column${names.length > 1 ? 's' : ''} ${listed([...new Set(names)], MOST_TOLD)}`,
    );
  const unnamed = ignored
    .filter(({ text, index }) => text === '' && parts.some(({ row }) => row.cells[index]?.text))
    .map(({ index }) => columnLetter(index));
  if (unnamed.length > 0)
    request.notify(`ignored what has no heading, in column ${listed(unnamed)}`);
}
