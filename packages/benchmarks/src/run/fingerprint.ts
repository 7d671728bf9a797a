import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Problem } from '@mblp/problem';
import { packagePath } from '../catalogue.js';
import type { Job } from './run.js';

/** The packages that take part in a run, each as the chain of packages that leads to it. */
const MEASURED = [
  ['layout'],
  ...['geometry', 'mechanics', 'phi', 'problem', 'solvers'].map((name) => ['layout', name]),
  ['layout', 'solvers', 'ipopt-wasm'],
];

function digestOf(parts: (string | Buffer)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

/** Where Node finds one of our packages from the folder of another, if it is installed. */
function folderOf(from: string | undefined, name: string): string | undefined {
  const parents = from ? createRequire(join(from, 'package.json')).resolve.paths(name) : [];
  const folder = parents?.map((parent) => join(parent, '@mblp', name)).find(existsSync);
  return folder && realpathSync(folder);
}

function builtFilesIn(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(m?js|wasm)$/.test(path))
    .sort()
    .map((path) => join(folder, path));
}

function fingerprintPackages(place: string, folders: string[]): string {
  const files = folders
    .flatMap((folder) => [join(folder, 'dist'), join(folder, 'wasm')])
    .flatMap(builtFilesIn);
  return digestOf([place, ...files.map((file) => readFileSync(file))]);
}

/** Changes with the built code and with the place where it runs. */
export const fingerprintSetup = (place: string): string =>
  fingerprintPackages(
    place,
    MEASURED.flatMap((chain) => chain.reduce(folderOf, packagePath('.')) ?? []),
  );

/** The same for the command of a checkout, whatever packages it had then. */
export function fingerprintCheckout(place: string, checkout: string): string {
  const names = readdirSync(join(checkout, 'packages')).filter((name) => name !== 'benchmarks');
  return fingerprintPackages(
    place,
    names.sort().map((name) => join(checkout, 'packages', name)),
  );
}

/** Equal for two jobs only if one's measurements can stand for the other's. */
export function fingerprintJob(setup: string, job: Job, problem: Problem): string {
  const isPluginFile = statSync(job.solver, { throwIfNoEntry: false })?.isFile();
  const plugin = isPluginFile ? readFileSync(job.solver) : '';
  const settings = JSON.stringify(job, Object.keys(job).sort());
  return digestOf([setup, settings, JSON.stringify(problem), plugin]).slice(0, 12);
}
