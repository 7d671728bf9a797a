// Bundles the page's script and styles into two strings, which `renderReport` inlines.
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { licenceComment } from '../../../scripts/licences.js';

const root = dirname(dirname(fileURLToPath(import.meta.url)));

async function bundle(entry) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    format: 'iife',
    target: 'es2022',
    legalComments: 'none',
    metafile: true,
    write: false,
  });
  return {
    text: outputFiles[0].text,
    inputs: Object.keys(Object.values(metafile.outputs)[0].inputs),
  };
}

const [script, styles] = await Promise.all([
  bundle('src/browser/main.tsx'),
  bundle('src/browser/styles/index.css'),
]);
const strings = Object.entries({
  script: licenceComment(script.inputs.map((path) => join(root, path))) + script.text,
  styles: styles.text,
});

await mkdir(join(root, 'dist'), { recursive: true });
await writeFile(
  join(root, 'dist/page-bundle.js'),
  strings.map(([name, text]) => `export const ${name} = ${JSON.stringify(text)};\n`).join(''),
);
await writeFile(
  join(root, 'dist/page-bundle.d.ts'),
  strings.map(([name]) => `export declare const ${name}: string;\n`).join(''),
);
