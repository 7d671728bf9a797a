import { wallDistance, withRadius, type Container } from '@mblp/geometry';
import type { Problem } from '../problem.js';
import type { Constraint } from './margin.js';
import type { Part } from './parts.js';

const DOUBLINGS = 30;
const BISECTIONS = 80;

function wallConstraint(problem: Problem, container: Container, { object, at }: Part): Constraint {
  return {
    kind: 'wall',
    label: `gap from "${at.id}" to the wall`,
    objects: [at.id],
    relation: '>=',
    limit: object.wallClearance ?? problem.wallClearance ?? 0,
    value: wallDistance(object, at, container),
    quantity: 'length',
  };
}

export function wallConstraints(problem: Problem, parts: Part[], radius: number): Constraint[] {
  const container = withRadius(problem.container, radius);
  return parts.map((part) => wallConstraint(problem, container, part));
}

/** The least radius that holds the parts; the problem's own where none does. */
export function leastRadius(problem: Problem, parts: Part[]): number {
  const fits = (radius: number): boolean =>
    wallConstraints(problem, parts, radius).every(({ value, limit }) => value >= limit);
  let [low, high] = [0, problem.container.radius];
  for (let doubling = 0; !fits(high); doubling++, high *= 2) {
    if (doubling === DOUBLINGS) return problem.container.radius;
  }
  for (let step = 0; step < BISECTIONS && high - low > Number.EPSILON * high; step++) {
    const middle = (low + high) / 2;
    if (fits(middle)) high = middle;
    else low = middle;
  }
  return high;
}
