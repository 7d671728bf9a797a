import { vec3, type Vec3 } from '@mblp/geometry';
import type { Move } from '@mblp/layout/editing';
import {
  unitOf,
  type Placement,
  type Problem,
  type Result,
  type Verdict,
} from '@mblp/problem/core';
import { verticalFacesOf } from '@mblp/problem/internal';
import { counted, significant, withUnit } from '#views';
import { isFixed } from './freeing.js';
import { placementIn } from './state.js';

/** Of the radius, and in degrees: less is not worth a word, or a step to undo. */
const UNSEEN = { length: 1e-7, angle: 1e-5 };

function offsetFrom(at: Placement, { x = at.x, y = at.y, z = at.z }: Move): Vec3 {
  return [x - at.x, y - at.y, z - at.z];
}

function turnBetween({ angle }: Move, b: Placement): number {
  const turn = Math.abs((angle ?? b.angle) - b.angle) % 360;
  return Math.min(turn, 360 - turn);
}

/** The parts that lie otherwise in a second layout, each with how far its origin has gone. */
export function movesBetween(before: Verdict, after: Verdict): Map<string, number> {
  const earlier = new Map(before.layout.placements.map((at) => [at.id, at]));
  const least = UNSEEN.length * after.layout.criteria.radius;
  const sideOf = ({ mount, base }: Placement): string => JSON.stringify([mount, base]);
  return new Map(
    after.layout.placements.flatMap((at) => {
      const was = earlier.get(at.id) ?? at;
      const distance = vec3.length(offsetFrom(at, was));
      const isTurned = turnBetween(was, at) > UNSEEN.angle || sideOf(was) !== sideOf(at);
      return distance > least || isTurned ? [[at.id, distance] as const] : [];
    }),
  );
}

/** What a release did, and where the part did not get as far as it was sent. */
export function describeEdit(
  problem: Problem,
  [before, after]: Verdict[],
  id: string,
  wanted: Move,
): string {
  const length = (value: number): string =>
    withUnit(significant(value, 3), unitOf(problem, 'length'));
  const at = placementIn(after, id) as Placement;
  const moves = movesBetween(before, after);
  const others = [...moves].filter(([other]) => other !== id).map(([, distance]) => distance);
  const normal = verticalFacesOf(problem).get(at.mount ?? '')?.normal ?? [0, 0, 1];
  const miss = vec3.length(vec3.cross(offsetFrom(at, wanted), normal));
  let own = `${moves.get(id) === 0 ? 'Turned' : 'Moved'} ${id}.`;
  const object = problem.objects.find((own) => own.id === id);
  if (!moves.has(id)) {
    const isSet = object && isFixed(object, normal[2] === 0);
    own = isSet ? `The problem fixes ${id}. Unpin it to move it.` : `${id} stays where it was.`;
  } else if (miss > 1e-5 * after.layout.criteria.radius) {
    own = `${id} stopped ${length(miss)} short, at the nearest place that is open to it.`;
  } else if (turnBetween(wanted, at) > 0.01) {
    own = `${id} took the nearest angle that is open to it.`;
  }
  if (others.length === 0) return moves.has(id) ? `${own} No other part had to move.` : own;
  return `${own} ${counted(others.length, 'other part')} gave way, by up to ${length(Math.max(...others))}.`;
}

export function describeSearch(
  { status, layouts, stopReason }: Result,
  isNew: boolean,
  hasPins: boolean,
): string {
  if (status === 'optimal')
    return `It is proven that no layout ${hasPins ? 'with these pins ' : ''}is better.`;
  const ending = stopReason === 'interrupted' ? 'The search was stopped' : 'The search ended';
  if (layouts.length > 1) return `${ending} with a front of ${layouts.length} layouts.`;
  return isNew
    ? `${ending}, and this is the best that it found.`
    : `${ending} with no better layout.`;
}
