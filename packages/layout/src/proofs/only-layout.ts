import { checkLayout, type Placement, type Verdict } from '@mblp/problem/core';
import { isPinned, type Part } from './bodies.js';
import type { Study } from './study.js';

function onlyPlacement({ faces }: Study, part: Part): Placement[] {
  const { id, angle, centerOfMass, inertia } = part.shape;
  const symmetric = part.outline.length === 1 && !centerOfMass && !inertia;
  const angles = [angle ?? (symmetric ? 0 : [])].flat();
  if (!isPinned(part) || angles.length !== 1 || faces[part.index].length !== 1) return [];
  return [{ id, x: part.x, y: part.y, angle: angles[0], ...faces[part.index][0] }];
}

/** The check of the one layout of a problem that leaves nothing to choose. */
export function judgeOnlyLayout(study: Study): Verdict | undefined {
  const placements = study.parts.flatMap((part) => onlyPlacement(study, part));
  if (placements.length < study.parts.length) return undefined;
  return checkLayout(study.problem, { placements });
}
