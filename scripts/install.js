// Installs the npm packages, unless those installed are newer than the lock file.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.js';

const changedAt = (path) => statSync(join(ROOT, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  run('npm', 'ci', '--include=dev', '--ignore-scripts');
}
