import { renderEditor } from '@mblp/editor';
import { EXIT } from '../exit.js';
import { assertMatching, loadProblem, loadProblemAndResult } from '../io/input.js';
import { assertWritable, writeOutput } from '../io/output.js';
import { print } from '../io/streams.js';

async function pageFor(
  problemPath?: string,
  resultPath?: string,
): Promise<{ page: string; files: string[] }> {
  if (problemPath === undefined) return { page: renderEditor(), files: [] };
  const solved =
    resultPath === undefined ? undefined : await loadProblemAndResult(problemPath, resultPath);
  if (solved) assertMatching(solved);
  const { problem, files, models } = solved ?? (await loadProblem(problemPath));
  const file = problemPath === '-' ? undefined : problemPath;
  return { page: renderEditor(problem, solved?.result, { models, file }), files };
}

export async function run(
  problemPath: string | undefined,
  resultPath: string | undefined,
  { out }: { out: string },
): Promise<number> {
  const { page, files } = await pageFor(problemPath, resultPath);
  assertWritable(out, files);
  writeOutput(out, page);
  print([`Wrote ${out}. Open it in a browser.`]);
  return EXIT.success;
}
