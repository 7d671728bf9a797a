// Builds every package. Needs no compiler: IPOPT has a build of its own, `npm run build:wasm`.
import { run } from './run.js';

run('turbo', 'run', 'build', ...process.argv.slice(2));
