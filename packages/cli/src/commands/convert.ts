import { EXIT } from '../exit.js';
import { loadProblem } from '../io/input.js';
import { printJson } from '../io/streams.js';

export async function run(problemPath: string): Promise<number> {
  const { problem } = await loadProblem(problemPath);
  printJson({ format: 1, ...problem });
  return EXIT.success;
}
