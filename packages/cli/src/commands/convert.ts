import { EXIT } from '../exit.js';
import { loadProblem } from '../io/input.js';
import { printJson } from '../io/streams.js';

export async function run(problemPath: string): Promise<number> {
  const { problem } = await loadProblem(problemPath);
  printJson(problem);
  return EXIT.success;
}
