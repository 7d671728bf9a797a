import { withRadius } from '@mblp/geometry';
import {
  criteriaOf,
  describeMargin,
  objectiveValue,
  unitOf,
  type Layout,
  type Objective,
  type Problem,
} from '@mblp/problem/core';
import { isMaximised, isRound, isWeighted, roundingOf, sizeOf } from '@mblp/problem/internal';
import type { Assembly } from './assembly.js';
import { counted, significant, withUnit } from './format.js';
import { FAULTS_MARKED, type Report } from './report.js';
import { describeShape } from './wording.js';

/** What the banner says: the check's `Verdict` and the result's own claims, in words. */
export interface Judgement {
  tone: 'good' | 'doubtful' | 'bad';
  status: string;
  summary: string;
  reasons: string[];
  /** Follows the reasons. */
  note?: string;
  /** The result's bound, and the gap to it as a part of the objective's value. */
  proof?: { side: 'lower' | 'upper'; bound: number; gap: number };
}

/** A bound is met to this part of the value, or to `ROUNDING` of each criterion's size. */
const OPTIMALITY = 1e-6;
const ROUNDING = 1e-12;
const FAULTS_LISTED = 5;
const NOT_FOUND = 'The search ended with no layout, though one may exist.';

/** How far rounding alone may move the objective's value. */
function slackOf(objective: Objective, layout: Layout): number {
  const slacks = criteriaOf(objective).map((name, rank) => {
    const weight = isWeighted(objective) ? (objective.weighted[name] ?? 0) : Number(rank === 0);
    return Math.abs(weight) * Math.max(ROUNDING * sizeOf(layout, name), roundingOf(layout, name));
  });
  return slacks.reduce((sum, slack) => sum + slack);
}

/** Only the bound is the result's word. One that the layout beats is false, and is dropped. */
function proofOf({ problem, result, front }: Report, { layout }: Assembly): Judgement['proof'] {
  const [{ objective }, { bound }] = [problem, result];
  if (bound === undefined || !Number.isFinite(bound) || front) return undefined;
  const value = objectiveValue(objective, layout.criteria);
  const side = isMaximised(objective) ? 'upper' : 'lower';
  const shortfall = side === 'upper' ? bound - value : value - bound;
  const isMet = Math.abs(shortfall) <= OPTIMALITY * Math.abs(value) + slackOf(objective, layout);
  if (isMet) return { side, bound, gap: 0 };
  return shortfall > 0 && bound !== 0
    ? { side, bound, gap: shortfall / Math.abs(value || bound) }
    : undefined;
}

function withoutLayout({ result }: Report): Judgement {
  const reasons = result.reasons ?? [];
  return result.status === 'infeasible'
    ? { tone: 'bad', status: 'Infeasible', summary: 'No layout exists for this problem.', reasons }
    : {
        tone: 'bad',
        status: 'Not found',
        summary: NOT_FOUND,
        reasons,
      };
}

function faultsOf({ problem, broken, falseClaims }: Assembly): string[] {
  const faults = broken.length > 0 ? broken : falseClaims;
  const listed = faults.slice(0, FAULTS_LISTED).map((fault) => describeMargin(fault, problem));
  const rest = faults.length - listed.length;
  return rest > 0 ? [...listed, `and ${rest} more`] : listed;
}

function breachOf({ broken, parts }: Assembly, marked = 'The offending parts'): string {
  const breach = `not a valid layout: it breaks ${counted(broken.length, 'constraint')}.`;
  return parts.some(({ offending }) => offending)
    ? `${breach} ${marked} are marked in red.`
    : breach;
}

function failing(assembly: Assembly): Judgement {
  const reasons = faultsOf(assembly);
  if (assembly.broken.length > 0) {
    return { tone: 'bad', status: 'Invalid', summary: `This is ${breachOf(assembly)}`, reasons };
  }
  const summary =
    'Every constraint holds, but the result file misstates its own figures, so it fails the ' +
    'check. The figures on this page are worked out afresh.';
  return { tone: 'doubtful', status: 'Figures out of date', summary, reasons };
}

function describeFitting(problem: Problem, radius: number): string {
  const unit = unitOf(problem, 'length');
  return isRound(problem.container)
    ? `A container with a base radius of ${withUnit(significant(radius), unit)}`
    : `A ${describeShape(withRadius(problem.container, radius), unit)},`;
}

/** The search knows which requirement is at fault, and the check does not, so its reasons lead. */
function attempted({ problem, result }: Report, attempt: Assembly): Judgement {
  const { fittingRadius, reasons: own = [] } = result;
  const fitting = fittingRadius ? [`${describeFitting(problem, fittingRadius)} does fit.`] : [];
  const isMany = attempt.broken.length > FAULTS_MARKED;
  const breach = breachOf(attempt, isMany ? `The parts of the worst ${FAULTS_MARKED}` : undefined);
  return {
    tone: 'bad',
    status: 'Not found',
    summary: NOT_FOUND,
    reasons: own.length > 0 ? own : [...fitting, ...faultsOf(attempt)],
    note: `The nearest attempt is shown. It is ${breach}`,
  };
}

/** What can be said of a layout. The check decides, whatever status the result states. */
export function judgementOf(report: Report, assembly: Assembly | undefined): Judgement {
  if (!assembly) return withoutLayout(report);
  const { broken, falseClaims } = assembly;
  if (report.result.layouts.length === 0 && broken.length > 0) return attempted(report, assembly);
  if (broken.length + falseClaims.length > 0) return failing(assembly);
  const proof = proofOf(report, assembly);
  const sound = { tone: 'good' as const, reasons: [], proof };
  if (report.result.status === 'optimal' && proof?.gap === 0) {
    const summary = `Every constraint holds, and the layout meets the proven ${proof.side} bound.`;
    return { ...sound, status: 'Optimal', summary };
  }
  const outlook = report.front
    ? `The Pareto front has ${counted(report.assemblies.length, 'layout')}.`
    : 'A better layout may exist.';
  return { ...sound, status: 'Feasible', summary: `Every constraint holds. ${outlook}` };
}
