// A bundle holds only what it imports, so nothing can be found by name in a browser.
import { SolverError } from '../errors.js';

export async function importAdapter(): Promise<undefined> {
  return undefined;
}

export async function importPlugin(name: string): Promise<never> {
  throw new SolverError(`In a browser, import the solver "${name}" and pass it as an object.`);
}
