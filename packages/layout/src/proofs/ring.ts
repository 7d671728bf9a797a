import type { Body } from '../model/index.js';
import { leastOutlineGap, originReach } from './conflict.js';
import { groupsOf } from './cuts.js';
import { widestFirst } from './pair-list.js';
import type { Presolve } from './presolve.js';
import { greatestLimit } from './wall.js';
import { amount, namesOf } from './wording.js';

/** Every order around the axis is tried, so this costs its factorial. */
const MOST_IN_RING = 7;
const MOST_KEEP_OUTS = 4;

/** An arc cosine near 1 has half the digits of its argument. */
const ANGLE_ROUNDING = 1e-14;

/** The least angle about the axis between two points `apart`, each at one end of a range of radii. */
function leastAngle(apart: number, radiiA: number[], radiiB: number[]): number {
  if (apart <= 0) return 0;
  const cosines = radiiA.flatMap((a) =>
    radiiB.map((b) => (a * a + b * b - apart ** 2) / (2 * a * b)),
  );
  return Math.acos(Math.max(-1, Math.min(1, Math.max(...cosines) + ANGLE_ROUNDING)));
}

/** Whether the points in `rest` can follow `last` and return to point 0 within `turn`. */
function closes(angles: number[][], last: number, rest: number[], turn: number): boolean {
  if (rest.length === 0) return angles[last][0] <= turn;
  return rest.some((next) => {
    const left = turn - angles[last][next];
    const others = rest.filter((k) => k !== next);
    return left >= 0 && closes(angles, next, others, left);
  });
}

/**
 * Wide parts hold each other away from the axis, so each two of them span some angle about it.
 * Finds a bay whose widest parts need more than a full turn in every order.
 */
export function* crowdedRings(presolve: Presolve): Generator<string> {
  const { container, model, slack } = presolve;
  if (!container) return;
  const keepOuts = widestFirst(presolve.model.keepOuts).slice(0, MOST_KEEP_OUTS);
  for (const group of groupsOf(presolve).filter(({ first, last }) => first === last)) {
    const parts = widestFirst(group.parts).slice(0, MOST_IN_RING);
    const bodies: Body[] = [...parts, ...keepOuts];
    const outer = [
      ...parts.map((part) => originReach(part, greatestLimit(presolve, part))),
      ...keepOuts.map((keepOut) => originReach(keepOut, Infinity)),
    ];
    const apart = parts.map((a) =>
      bodies.map((b) =>
        a === b
          ? 0
          : leastOutlineGap(presolve, a, b) + a.collider.origin.depth + b.collider.origin.depth,
      ),
    );
    const radii = apart.map((row, i) => [
      Math.max(slack, ...row.map((distance, j) => distance - outer[j])),
      Math.max(slack, outer[i]),
    ]);
    const angles = radii.map((a, i) => radii.map((b, j) => leastAngle(apart[i][j], a, b)));
    for (let count = 3; count <= parts.length; count++) {
      const rest = Array.from({ length: count - 1 }, (_, k) => k + 1);
      if (closes(angles, 0, rest, 2 * Math.PI * (1 + presolve.tolerance))) continue;
      yield `Bay ${group.first} is overfull: ${namesOf(parts.slice(0, count))} do not fit side by side, in any order, in a container of radius ${amount(model, container.radius)}.`;
      break;
    }
  }
}
