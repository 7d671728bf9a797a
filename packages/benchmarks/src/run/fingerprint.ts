import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem } from '@mblp/problem';
import { packagePath } from '../catalogue.js';
import { describeMachine } from '../machine.js';
import type { Job } from './run.js';

/** The folders of the built code that takes part in a run. */
const MEASURED = [
  ...['geometry', 'mechanics', 'phi', 'problem', 'solvers', 'layout'].map((name) => `${name}/dist`),
  'ipopt-wasm/dist',
  'ipopt-wasm/wasm',
];

function digestOf(parts: (string | Buffer)[]): string {
  return parts.reduce((hash, part) => hash.update(part), createHash('sha256')).digest('hex');
}

function builtFilesOf(built: string): string[] {
  const folder = packagePath(`../${built}`);
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.(m?js|wasm)$/.test(path))
    .sort()
    .map((path) => join(folder, path));
}

/** Changes with the built code and with the machine. */
export function fingerprintSetup(): string {
  const code = MEASURED.flatMap(builtFilesOf).map((file) => readFileSync(file));
  return digestOf([describeMachine(), ...code]);
}

/** Equal for two jobs only if one's measurements can stand for the other's. */
export function fingerprintJob(setup: string, job: Job, problem: Problem): string {
  const isPluginFile = statSync(job.solver, { throwIfNoEntry: false })?.isFile();
  const plugin = isPluginFile ? readFileSync(job.solver) : '';
  const settings = JSON.stringify(job, Object.keys(job).sort());
  return digestOf([setup, settings, JSON.stringify(problem), plugin]).slice(0, 12);
}
