import { checkLayout } from '@mblp/problem/core';
import { EXIT } from '../exit.js';
import { loadProblemAndResult } from '../io/input.js';
import { print, printJson } from '../io/streams.js';
import { paragraphs } from '../text/table.js';
import { describeVerdict } from '../text/verdict.js';

export async function run(
  problemPath: string,
  resultPath: string,
  flags: { json?: true },
): Promise<number> {
  const { problem, result } = await loadProblemAndResult(problemPath, resultPath);
  const { layouts, nearestAttempt, status, reasons = [] } = result;
  const verdicts = layouts.map((layout) => checkLayout(problem, layout));
  const passed = verdicts.filter(({ valid }) => valid).length;
  const valid = passed > 0 && passed === verdicts.length;

  if (flags.json) printJson({ valid, layouts: verdicts });
  else if (verdicts.length === 1) print(describeVerdict(problem, verdicts[0], 'The layout'));
  else if (verdicts.length > 1) {
    const each = verdicts.map((verdict, i) => describeVerdict(problem, verdict, `Layout ${i + 1}`));
    print(paragraphs(...each, [`Valid layouts: ${passed} of ${verdicts.length}.`]));
  } else {
    const attempt = nearestAttempt && checkLayout(problem, nearestAttempt);
    print(
      paragraphs(
        [`The result is ${status} and holds no layout.`, ...reasons.map((text) => `  - ${text}`)],
        attempt ? describeVerdict(problem, attempt, 'Its nearest attempt') : [],
      ),
    );
  }
  return valid ? EXIT.success : EXIT.noLayout;
}
