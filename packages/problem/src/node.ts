import type { ImportOptions } from './files/import-assembly.js';
import { NODE_DISK } from './files/node-disk.js';
import type { Problem } from './problem.js';
import { readProblemFrom, readResultFrom, type ReadOptions } from './reading.js';
import type { GivenLayout, Result } from './result.js';

export type { ReadOptions };

/** Reads a JSON or YAML problem, with the table and the models that it names. `-` is stdin. */
export function readProblem(path: string, options: ReadOptions = {}): Promise<Problem> {
  return readProblemFrom(NODE_DISK, path, options);
}

/** The text of a problem to start from, with an object for each component of a STEP file. */
export async function importAssembly(path: string, options: ImportOptions = {}): Promise<string> {
  return (await import('./files/import-assembly.js')).importAssembly(path, options);
}

/** Reads a result. `-` is stdin. */
export function readResult(path: string, options: ReadOptions = {}): Promise<Result<GivenLayout>> {
  return readResultFrom(NODE_DISK, path, options);
}
