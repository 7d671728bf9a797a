// What the builds of the report and of the editor share. Run in the package's folder.
import { mkdir, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { licenceComment } from './licences.js';

/** A script or a style sheet with all that it imports, and with their licences. */
export async function bundle(entry, options = {}) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    legalComments: 'none',
    metafile: true,
    write: false,
    ...options,
  });
  const inputs = Object.keys(Object.values(metafile.outputs)[0].inputs);
  return licenceComment(inputs.map((path) => resolve(path))) + outputFiles[0].text;
}

/** Writes the module that `#page-bundle` names, which exports these strings. */
export async function writePageBundle(strings) {
  const lines = (line) => Object.entries(strings).map(line).join('');
  await mkdir('dist', { recursive: true });
  await writeFile(
    'dist/page-bundle.js',
    lines(([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`),
  );
  await writeFile(
    'dist/page-bundle.d.ts',
    lines(([name]) => `export declare const ${name}: string;\n`),
  );
}
