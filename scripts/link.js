// Run in a package after tsc. Rewrites each entry point in `dist` as a few files that hold all its
// modules, since Node takes far longer to find and open hundreds of files than to compile them.
// The arguments name libraries to take in too.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { build } from 'rolldown';
import { licenceComment } from './licences.js';

const takenIn = process.argv.slice(2);
const { exports, imports, browser, bin } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The scripts that a field of package.json names, at any depth. */
function scriptsOf(field = {}) {
  if (typeof field !== 'string') return Object.values(field).flatMap(scriptsOf);
  return field.endsWith('.js') ? [resolve(field)] : [];
}

/** Modules that stay at their own address: they ask for it, or a thread starts from it. */
const anchored = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .filter(
    (file) => file.endsWith('.node.ts') || /import\.meta/.test(readFileSync(`src/${file}`, 'utf8')),
  )
  .map((file) => resolve('dist', file.replace(/\.ts$/, '.js')));

/** Leaves the imports of anchored modules as imports. An entry cannot be external by its own name. */
const keepAnchored = {
  name: 'keep-anchored',
  resolveId(id, importer) {
    const file = importer && resolve(dirname(importer), id);
    return anchored.includes(file) ? { id: `${file}.anchored`, external: 'relative' } : null;
  },
  renderChunk: (code) => code.replaceAll('.js.anchored', '.js'),
};

const entries = [...scriptsOf([exports, imports, browser, bin ? 'dist/main.js' : []]), ...anchored];

rmSync('dist/chunks', { recursive: true, force: true });
await build({
  input: Object.fromEntries(entries.map((file) => [relative('dist', file).slice(0, -3), file])),
  platform: bin ? 'node' : 'neutral',
  resolve: { mainFields: ['module', 'main'] },
  external: (id, importer, isResolved) =>
    importer !== undefined && !isResolved && !id.startsWith('.') && !takenIn.includes(id),
  plugins: [keepAnchored],
  preserveEntrySignatures: 'strict',
  output: {
    dir: 'dist',
    chunkFileNames: 'chunks/[name].js',
    minifyInternalExports: false,
    // The declarations keep them. Here one Greek letter would double the source's size in memory.
    comments: { jsdoc: false },
    postBanner: ({ moduleIds }) => licenceComment(moduleIds),
  },
});
