// Bundles the page, its workers' script, its styles and the examples, which `renderEditor` inlines.
import { basename, extname } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readProblem } from '@mblp/problem/node';
import { bundle, writePageBundle } from '../../../scripts/page-bundle.js';

const EXAMPLES = [
  'box-satellite.yaml',
  'spinning-probe.yaml',
  'satellite/module.yaml',
  'sled.yaml',
  'paper/three-moments.yaml',
];

const examples = EXAMPLES.map(async (file) => ({
  stem: basename(file, extname(file)),
  problem: await readProblem(`../../examples/${file}`),
  meshes: [],
}));

// The page never takes the branches that load STEP's kernel, or Node's modules for glTF.
const worker = await bundle('src/worker/main.ts', {
  external: ['replicad', 'replicad-opencascadejs', 'node:*'],
  // Some libraries come inside our own packages, with their licences as comments.
  legalComments: 'eof',
  define: { 'import.meta.url': 'undefined' },
});

await writePageBundle({
  script: await bundle('src/page/main.tsx'),
  worker: gzipSync(worker, { level: 9 }).toString('base64'),
  styles: await bundle('src/page/styles/index.css'),
  examples: JSON.stringify(await Promise.all(examples)),
});
