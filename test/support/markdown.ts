import { readFileSync } from 'node:fs';

export interface CodeBlock {
  language: string;
  /** The file that the block shows, from `title="name"` after the language. */
  title?: string;
  code: string;
}

export function codeBlocksOf(path: string): CodeBlock[] {
  const fences = readFileSync(path, 'utf8').matchAll(/^```(\w*)(.*)\n([^]*?)^```$/gm);
  return [...fences].map(([, language, rest, code]) => ({
    language,
    title: /title="(.+?)"/.exec(rest)?.[1],
    code,
  }));
}
