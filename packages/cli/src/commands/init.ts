import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, extname, isAbsolute, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { EXIT, UsageError } from '../exit.js';
import { createOutput } from '../io/output.js';
import { print, printRaw } from '../io/streams.js';

const TEMPLATE = new URL('../../templates/problem.yaml', import.meta.url);

/** The installed schema, as seen from `file`. A relative path survives a move of the project. */
function schemaReference(file: string): string {
  const schema = createRequire(import.meta.url).resolve('@mblp/problem/problem.schema.json');
  const path = relative(dirname(resolve(file)), schema);
  const isElsewhere = isAbsolute(path) || path.startsWith(`..${sep}..`) || /\s/.test(path);
  return isElsewhere ? pathToFileURL(schema).href : path.replaceAll(sep, '/');
}

export async function run(file: string): Promise<number> {
  if (file !== '-' && !['.yaml', '.yml'].includes(extname(file).toLowerCase())) {
    throw new UsageError(`the example is YAML, so end "${file}" with .yaml`);
  }
  const modeline = `# yaml-language-server: $schema=${schemaReference(file)}`;
  const example = `${modeline}\n${await readFile(TEMPLATE, 'utf8')}`;
  if (file === '-') printRaw(example);
  else {
    createOutput(file, example);
    const argument = /^[\w./-]+$/.test(file) ? file : `"${file}"`;
    print([`Wrote ${file}. Solve it with:`, `  mblp solve ${argument} --report report.html`]);
  }
  return EXIT.success;
}
