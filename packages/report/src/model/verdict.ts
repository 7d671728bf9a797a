import { describeMargin, objectiveValue, unitOf, type Criterion } from '@mblp/problem/core';
import type { Assembly } from './assembly.js';
import { counted, significant, withUnit } from './format.js';
import type { Report } from './report.js';

export interface Verdict {
  tone: 'good' | 'doubtful' | 'bad';
  status: string;
  summary: string;
  reasons: string[];
  /** The result's lower bound, and the gap to it as a part of the objective's value. */
  proof?: { bound: number; gap: number };
}

/** A bound is met to this part of the value, or to `ROUNDING` of the objective's scale. */
const OPTIMALITY = 1e-6;
const ROUNDING = 1e-12;
const FAULTS_LISTED = 5;

/** Only the bound is the result's word. One that the layout undercuts is false, and is dropped. */
function proofOf({ problem, result, front }: Report, { layout }: Assembly): Verdict['proof'] {
  const { bound } = result;
  if (bound === undefined || !Number.isFinite(bound) || front) return undefined;
  const { criteria } = layout;
  const scales: Record<Criterion, number> = { ...criteria, imbalance: criteria.radius ** 2 };
  const value = objectiveValue(problem.objective, criteria);
  const scale = Math.abs(objectiveValue(problem.objective, scales));
  const excess = value - bound;
  if (Math.abs(excess) <= OPTIMALITY * Math.abs(value) + ROUNDING * scale) return { bound, gap: 0 };
  return excess > 0 ? { bound, gap: excess / Math.abs(value || bound) } : undefined;
}

function withoutLayout({ result }: Report): Verdict {
  const reasons = result.reasons ?? [];
  return result.status === 'infeasible'
    ? { tone: 'bad', status: 'Infeasible', summary: 'No layout exists for this problem.', reasons }
    : {
        tone: 'bad',
        status: 'Not found',
        summary: 'The search ended with no layout, though one may exist.',
        reasons,
      };
}

function failing({ problem, result }: Report, { broken, falseClaims }: Assembly): Verdict {
  const faults = broken.length > 0 ? broken : falseClaims;
  const reasons = faults.slice(0, FAULTS_LISTED).map((fault) => describeMargin(fault, problem));
  if (faults.length > FAULTS_LISTED) reasons.push(`and ${faults.length - FAULTS_LISTED} more`);
  if (broken.length === 0) {
    const summary =
      'Every constraint holds, but the result file misstates its own figures, so it fails the ' +
      'check. The figures on this page are worked out afresh.';
    return { tone: 'doubtful', status: 'Figures out of date', summary, reasons };
  }
  const marked = broken.some(({ objects }) => objects.length > 0);
  const breach =
    `This is not a valid layout: it breaks ${counted(broken.length, 'constraint')}.` +
    (marked ? ' The offending parts are marked in red.' : '');
  if (result.layouts.length > 0)
    return { tone: 'bad', status: 'Invalid', summary: breach, reasons };
  const summary = `The search found no layout, and its nearest attempt is shown. ${breach}`;
  if (result.fittingRadius !== undefined) {
    const radius = withUnit(significant(result.fittingRadius), unitOf(problem, 'length'));
    reasons.unshift(`A container with a base radius of ${radius} does fit.`);
  }
  return { tone: 'bad', status: 'Not found', summary, reasons };
}

/** What can be said of a layout. The check decides, whatever status the result states. */
export function verdictOf(report: Report, assembly: Assembly | undefined): Verdict {
  if (!assembly) return withoutLayout(report);
  if (assembly.broken.length + assembly.falseClaims.length > 0) return failing(report, assembly);
  const proof = proofOf(report, assembly);
  const sound = { tone: 'good' as const, reasons: [], proof };
  if (report.result.status === 'optimal' && proof?.gap === 0) {
    const summary = 'Every constraint holds, and the layout meets the proven lower bound.';
    return { ...sound, status: 'Optimal', summary };
  }
  const outlook = report.front
    ? `The Pareto front has ${counted(report.assemblies.length, 'layout')}.`
    : 'A better layout may exist.';
  return { ...sound, status: 'Feasible', summary: `Every constraint holds. ${outlook}` };
}
