import { checkLayout, describeMargin, unitOf, type Problem, type Result } from '@mblp/problem/core';
import type { Run } from '../run/run.js';

const MOST_NAMED = 10;
const RADIUS_DIGITS = 6;

/** Rounded up, so that the radius still fits as it is printed. */
function roundedUp(radius: number): number {
  return Number((radius * (1 + 10 ** (1 - RADIUS_DIGITS) / 2)).toPrecision(RADIUS_DIGITS));
}

function fittingReason(problem: Problem, fitting: number): string {
  const { container } = problem;
  const withUnit = (length: number): string => `${length} ${unitOf(problem, 'radius')}`.trim();
  const top =
    container.shape === 'cone'
      ? ` and a top radius of ${withUnit(roundedUp((container.topRadius * fitting) / container.radius))}`
      : '';
  return `A container with a radius of ${withUnit(fitting)}${top} does fit; the given radius is ${withUnit(container.radius)}.`;
}

/** The answer of a search that ended with no layout. */
export function notFound(run: Run, leastFitting: number | undefined): Omit<Result, 'format'> {
  const { problem } = run.model;
  const nearestAttempt = run.nearest?.layout;
  const margins = nearestAttempt ? checkLayout(problem, nearestAttempt).constraints : [];
  const broken = margins.filter(({ holds }) => !holds);
  const reasons = broken.slice(0, MOST_NAMED).map((margin) => describeMargin(margin, problem));
  if (broken.length > MOST_NAMED) {
    reasons.push(`In all, the nearest attempt breaks ${broken.length} constraints.`);
  }
  if (broken.length === 0) reasons.push('The search was stopped before it had finished a layout.');
  const fittingRadius = leastFitting === undefined ? undefined : roundedUp(leastFitting);
  if (fittingRadius) reasons.push(fittingReason(problem, fittingRadius));
  return {
    status: 'not-found',
    layouts: [],
    reasons,
    ...(broken.length > 0 && { nearestAttempt }),
    ...(fittingRadius && { fittingRadius }),
  };
}
