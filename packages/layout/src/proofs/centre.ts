import type { Point } from '@mblp/geometry';
import { placeMass } from '@mblp/mechanics';
import { balanceTarget } from '@mblp/problem/core';
import { isPinned, type Part } from './bodies.js';
import { originReach } from './conflict.js';
import { anchorReach } from './outlines.js';
import { totalMass, type Study } from './study.js';
import { greatestLimit } from './wall.js';
import { amount } from './wording.js';

const PLANE = ['x', 'y'] as const;

/** The most that a part's centre of mass can lie from its origin along a unit direction. */
export function offsetAlong({ shape, own }: Part, [dx, dy]: Point): number {
  if (shape.angle === undefined) return Math.hypot(own.centerOfMass.x, own.centerOfMass.y);
  const offsets = [shape.angle].flat().map((angle) => {
    const { x, y } = placeMass(own, { x: 0, y: 0, z: 0, angle }).centerOfMass;
    return x * dx + y * dy;
  });
  return Math.max(...offsets);
}

function partAlong(study: Study, part: Part, direction: Point): number {
  const { x = 0, y = 0 } = part;
  const [dx, dy] = direction;
  const limit = greatestLimit(study, part);
  const freeShare = Math.hypot(part.x === undefined ? dx : 0, part.y === undefined ? dy : 0);
  const travel = Math.sqrt(Math.max(0, originReach(part, limit) ** 2 - x * x - y * y));
  const origin = x * dx + y * dy + (freeShare && freeShare * travel);
  return Math.min(anchorReach(part.centre, limit), origin + offsetAlong(part, direction));
}

/** How far the system's centre of mass can be from the axis along a unit direction. */
function reachAlong(study: Study, direction: Point): number {
  const { mass = 0, centerOfMass: { x = 0, y = 0 } = {} } = study.problem.container;
  const moment = study.parts.reduce(
    (sum, part) => sum + part.own.mass * partAlong(study, part, direction),
    mass * (x * direction[0] + y * direction[1]),
  );
  return moment / totalMass(study);
}

/** The centre of mass with every part that can move on the axis. */
function restingCentre(study: Study, axis: 'x' | 'y'): number {
  const { mass = 0, centerOfMass } = study.problem.container;
  const moment = study.parts.reduce(
    (sum, part) => {
      const offset = isPinned(part) ? offsetAlong(part, axis === 'x' ? [1, 0] : [0, 1]) : 0;
      return sum + part.own.mass * ((part[axis] ?? 0) + offset);
    },
    mass * (centerOfMass?.[axis] ?? 0),
  );
  return moment / totalMass(study);
}

/**
 * How far the centre of mass stays from a rectangle about the target with these half sides, at the
 * least, and in which direction. An axis that has no target does not count.
 */
function shortfall(study: Study, halfSides: number[]): { miss: number; direction: Point } {
  const target = balanceTarget(study.problem);
  const [dx, dy] = PLANE.map((axis, k) => {
    const offset = (target[axis] ?? NaN) - restingCentre(study, axis);
    return Math.abs(offset) > halfSides[k] ? offset - Math.sign(offset) * halfSides[k] : 0;
  });
  const length = Math.hypot(dx, dy);
  const directions: Point[] = [
    [Math.sign(dx), 0],
    [0, Math.sign(dy)],
    [dx / length, dy / length],
  ];
  let worst = { miss: 0, direction: directions[0] };
  for (const direction of directions.filter(([x, y]) => x || y)) {
    const [x, y] = direction.map(
      (share, k) => share && share * (target[PLANE[k]] ?? 0) - Math.abs(share) * halfSides[k],
    );
    const miss = x + y - reachAlong(study, direction) - study.slack;
    if (miss > worst.miss) worst = { miss, direction };
  }
  return worst;
}

/** The least horizontal distance from the centre of mass to its target. */
export function leastPlanarOffset(study: Study): number {
  return shortfall(study, [0, 0]).miss;
}

/** Finds that the wall and the fixed parts keep the centre of mass from its tolerance in x and y. */
export function* centreOutOfReach(study: Study): Generator<string> {
  const { problem } = study;
  const halfSides = PLANE.map((axis) => problem.balance?.tolerance?.[axis] ?? Infinity);
  const { miss, direction } = shortfall(study, halfSides);
  if (miss <= study.slack) return;
  const length = (value = 0): string => amount(problem, value);
  const wanted = PLANE.flatMap((axis, k) =>
    direction[k]
      ? [`${length(halfSides[k])} of ${axis} = ${length(balanceTarget(problem)[axis])}`]
      : [],
  );
  const reach = reachAlong(study, direction);
  const k = direction[0] ? 0 : 1;
  const limit =
    wanted.length > 1
      ? `${length(reach)} from the axis that way`
      : `${PLANE[k]} = ${length(reach * direction[k])}`;
  yield `The centre of mass must be within ${wanted.join(' and ')}, but the wall and the fixed parts let it reach no farther than ${limit}.`;
}
