import { checkLayout, describeMargin, type Placement, type Verdict } from '@mblp/problem/core';
import { isPinned, type Body } from '../model/index.js';
import type { Presolve } from './presolve.js';

function onlyPlacement({ model, seats }: Presolve, part: Body): Placement[] {
  const { id, x = 0, y = 0, angle = 0 } = model.problem.objects[part.index];
  const own = seats[part.index];
  if (!isPinned(part) || part.angles?.length !== 1 || own.length !== 1) return [];
  const [{ bay, mount, height = NaN }] = own;
  return [{ id, x, y, z: height, angle: [angle].flat()[0], bay, mount }];
}

/** The check of the one layout of a problem that leaves nothing to choose. */
export function judgeOnlyLayout(presolve: Presolve): Verdict | undefined {
  const placements = presolve.model.parts.flatMap((part) => onlyPlacement(presolve, part));
  if (placements.length < presolve.model.parts.length) return undefined;
  return checkLayout(presolve.model.problem, { placements });
}

export function* brokenOnlyLayout(presolve: Presolve): Generator<string> {
  for (const margin of judgeOnlyLayout(presolve)?.constraints ?? []) {
    if (margin.holds) continue;
    yield `Every part is fixed: ${describeMargin(margin, presolve.model.problem)}.`;
  }
}
