// Bundles the page and its worker, and serves them on this machine until Ctrl-C.
import { context } from 'esbuild';
import { fileURLToPath } from 'node:url';

const bundler = await context({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: ['index.html', 'page.js', 'worker.js'],
  loader: { '.html': 'copy' },
  bundle: true,
  format: 'esm',
  outdir: 'dist',
  write: false,
});
const { port } = await bundler.serve({ host: '127.0.0.1' });
console.log(`Open http://127.0.0.1:${port}/index.html`);
