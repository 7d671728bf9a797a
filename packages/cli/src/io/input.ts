import {
  assertResultOf,
  InputError,
  type GivenLayout,
  type Problem,
  type Result,
} from '@mblp/problem/core';
import { readProblem, readResult } from '@mblp/problem/node';
import { UsageError } from '../exit.js';
import { printNote } from './streams.js';

export interface Inputs {
  problem: Problem;
  /** Every file that was read, the table of parts included. */
  files: string[];
}

export function assertStdinOnce(problemPath: string, resultPath?: string): void {
  if (problemPath === '-' && resultPath === '-') {
    throw new UsageError('stdin can give the problem or the result, not both');
  }
}

export async function loadProblem(path: string): Promise<Inputs> {
  const files: string[] = [];
  const problem = await readProblem(path, {
    onNotice: printNote,
    onFile: (file) => files.push(file),
  });
  return { problem, files };
}

/** Reads a problem and a result, which must be one of that problem. */
export async function loadProblemAndResult(
  problemPath: string,
  resultPath: string,
): Promise<Inputs & { result: Result<GivenLayout> }> {
  assertStdinOnce(problemPath, resultPath);
  const { problem, files } = await loadProblem(problemPath);
  const result = await readResult(resultPath);
  try {
    assertResultOf(problem, result);
  } catch (error) {
    if (!(error instanceof InputError) || resultPath === '-') throw error;
    throw new InputError(error.faults.map((fault) => ({ file: resultPath, ...fault })));
  }
  return { problem, result, files: [...files, resultPath] };
}
