// A bundle holds only what it imports, so nothing can be found by name in a browser.
import { SolverError } from '../errors.js';
import type { Adapter } from './adapters.js';

export function isInstalled(): boolean {
  return false;
}

export function importAdapter({ name }: Adapter): Promise<never> {
  return importPlugin(`@mblp/solvers/${name}`);
}

export async function importPlugin(name: string): Promise<never> {
  throw new SolverError(`In a browser, import the solver "${name}" and pass it as an object.`);
}
