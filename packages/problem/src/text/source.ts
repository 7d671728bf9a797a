import { InputError } from '../input-error.js';
import { FILE_LIMIT, MAX_FILE_BYTES } from '../limits.js';
import { placeOf, type Source } from '../schema/findings.js';
import { refuseLongLists } from './long-lists.js';
import type { Parsed, Refuse } from './syntax.js';

/** Finds the line of an offset by bisection. The text is scanned at the first call. */
function lineFinder(text: string): (offset: number) => number {
  const starts: number[] = [];
  return (offset) => {
    if (starts.length === 0) {
      starts.push(0);
      for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1))
        starts.push(end + 1);
    }
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}

/** YAML too can open with a brace, but seldom follows it with a quoted key or a `//` comment. */
export function isJson(text: string, file = ''): boolean {
  if (/\.ya?ml$/i.test(file)) return /^\s*\//.test(text);
  return (/\.jsonc?$/i.test(file) ? /^\s*[{[/]/ : /^\s*(\/|\{\s*["/])/).test(text);
}

/** `file` names the text in faults. */
export function textSource(
  rawText: string,
  parse: (text: string, refuse: Refuse) => Parsed,
  file?: string,
): Source {
  if (rawText.length > MAX_FILE_BYTES) {
    throw new InputError([{ file, message: `the text is longer than ${FILE_LIMIT}` }]);
  }
  const text = rawText.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n');
  const lineAt = lineFinder(text);
  const refuse: Refuse = (faults) => {
    throw new InputError(
      faults.map(({ offset, message }) => ({ file, line: lineAt(offset), message })),
    );
  };
  refuseLongLists(text, refuse);
  const { data, offsetOf } = parse(text, refuse);
  return {
    data,
    locate: (path) => ({ file, line: lineAt(offsetOf(path)), ...placeOf(data, path) }),
  };
}
