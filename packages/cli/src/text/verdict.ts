import { describeMargin, type Margin, type Problem, type Verdict } from '@mblp/problem/core';
import { counted } from '@mblp/problem/internal';
import { describeFaces } from './faces.js';
import { describeFigures } from './layout.js';
import { describeMargins, faultsOf } from './margins.js';
import { paragraphs } from './table.js';

const STALE_ADVICE =
  'After moving parts by hand, delete "criteria", "massProperties" and any "cases", or correct them.';

/** The judgement of one layout: what it breaks, its true figures, and every margin. */
export function describeVerdict(problem: Problem, verdict: Verdict, subject: string): string[] {
  const { layout, constraints } = verdict;
  const { broken, stale } = faultsOf(constraints);
  const sentences = (margins: Margin[]): string[] =>
    margins.map((margin) => `  - ${describeMargin(margin, problem)}`);
  const judgement =
    broken.length > 0
      ? `NOT valid: it breaks ${counted(broken.length, 'constraint')}`
      : stale.length > 0
        ? 'NOT valid as written: every constraint holds, but it states untrue figures'
        : 'valid: every constraint holds';
  const holding = constraints.filter(({ holds }) => holds);
  return paragraphs(
    [`${subject} is ${judgement}.`, ...sentences(broken)],
    stale.length === 0 ? [] : ['Untrue figures', ...sentences(stale), STALE_ADVICE],
    ['Worked out from the placements', ...describeFigures(problem, layout)],
    describeFaces(problem, layout),
    ['Constraints that hold, tightest first', ...describeMargins(problem, layout, holding)],
  );
}
