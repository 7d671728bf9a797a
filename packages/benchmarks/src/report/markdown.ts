import { markdownTable } from 'markdown-table';
import { describeMachine } from '../machine.js';

/** How and where a report was measured. */
export interface Provenance {
  command: string;
  machine: string;
  date: string;
}

export const provenanceOf = (command: string): Provenance => ({
  command,
  machine: describeMachine(),
  date: new Date().toISOString().slice(0, 10),
});

/** Keeps any text on one line and out of Markdown's and HTML's syntax. */
const escapeMarkdown = (text: string): string =>
  text.replace(/[\s\p{Cc}]+/gu, ' ').replace(/[\\`*_[\]<>|&~$]/g, '\\$&');

/** A row an item. `columns` maps each heading to what makes its cells. */
export function table<T>(items: T[], columns: Record<string, (item: T) => string>): string {
  const rows = items.map((item) =>
    Object.values(columns).map((cell) => escapeMarkdown(cell(item))),
  );
  return markdownTable([Object.keys(columns), ...rows]);
}

export function page(title: string, provenance: Provenance, blocks: string[]): string {
  const { command, machine, date } = provenance;
  const codeBlock = command.replace(/^/gm, '    ');
  const origin = `Measured on ${date} (${escapeMarkdown(machine)}) by`;
  return `${[`# ${title}`, origin, codeBlock, ...blocks].join('\n\n')}\n`;
}
