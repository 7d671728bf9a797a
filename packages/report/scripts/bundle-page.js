// Bundles the page's script and styles into two strings, which `renderReport` inlines.
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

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

/** The licences of the bundled libraries, which every copy of the page must carry. */
async function licenceComment(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => path.match(/^.*node_modules\/(?!@mblp)[^/]+/) ?? []),
  );
  const notices = [...folders].map(async (folder) => {
    const licence = await readFile(join(root, folder, 'LICENSE'), 'utf8');
    return `${folder.split('/').pop()}\n\n${licence.trim()}`;
  });
  return `/*!\n${(await Promise.all(notices)).join('\n\n')}\n*/\n`;
}

const [script, styles] = await Promise.all([
  bundle('src/browser/main.tsx'),
  bundle('src/browser/styles/index.css'),
]);
const strings = Object.entries({
  script: (await licenceComment(script.inputs)) + script.text,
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
