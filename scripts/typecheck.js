// Type-checks the source of every package afresh, whatever the build has cached.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.js';

for (const name of readdirSync(join(ROOT, 'packages'))) {
  const folder = join('packages', name);
  const projects = readdirSync(join(ROOT, folder)).filter((file) => /^tsconfig.*json$/.test(file));
  for (const project of projects) run('tsc', '--noEmit', '--project', join(folder, project));
}
