import { checkLayout, describeMargin } from '@mblp/problem/core';
import { counted } from '@mblp/problem/internal';
import { EXPORT_FORMATS, exportLayout, formatOfFile } from '@mblp/report';
import { EXIT, UsageError } from '../exit.js';
import { assertMatching, loadProblemAndResult } from '../io/input.js';
import { assertWritable, writeOutput } from '../io/output.js';
import { print, printError, printNote } from '../io/streams.js';
import { faultsOf } from '../text/margins.js';

export async function run(
  problemPath: string,
  resultPath: string,
  { out, layout: number, envelopes }: { out: string; layout?: number; envelopes?: boolean },
): Promise<number> {
  const format = formatOfFile(out);
  if (format === undefined) {
    const extensions = EXPORT_FORMATS.map((name) => `.${name}`).join(', ');
    throw new UsageError(`"${out}" names no format: end it with one of ${extensions}`);
  }
  const inputs = await loadProblemAndResult(problemPath, resultPath);
  assertMatching(inputs);
  const { problem, result, files } = inputs;
  assertWritable(out, files);
  const { layouts } = result;
  if (layouts.length === 0) {
    printError(`the result is ${result.status} and holds no layout to export`);
    return EXIT.noLayout;
  }
  const chosen = layouts.at((number ?? 1) - 1);
  const held = counted(layouts.length, 'layout');
  if (!chosen) throw new UsageError(`there is no layout ${number}: the result holds ${held}`);
  if (number === undefined && layouts.length > 1) {
    printNote(`this is the first of ${held}; choose another with --layout`);
  }

  const { layout, constraints } = checkLayout(problem, chosen);
  const models = envelopes ? undefined : inputs.models;
  writeOutput(out, await exportLayout(problem, layout, format, { models, onNotice: printNote }));
  print([`Wrote ${out}`]);
  const { broken } = faultsOf(constraints);
  if (broken.length === 0) return EXIT.success;
  printError(
    `the exported layout is NOT valid: it breaks ${counted(broken.length, 'constraint')}\n` +
      `The worst: ${describeMargin(broken[0], problem)}. See them all with mblp check.`,
  );
  return EXIT.noLayout;
}
