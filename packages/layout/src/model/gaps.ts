import { greatestGap, leastGap, type PlanarGap } from '@mblp/phi';
import { pairKey, type Model, type Rule } from './model.js';

function inModelUnits(model: Model, gap: PlanarGap | undefined): PlanarGap | undefined {
  return gap && { outer: gap.outer / model.lengthUnit, inner: gap.inner / model.lengthUnit };
}

/** What keeps bodies a and b apart on these faces. Undefined where nothing has to. */
export function leastGapOf(
  model: Model,
  a: number,
  faceOfA: number,
  b: number,
  faceOfB: number,
): PlanarGap | undefined {
  if (a >= model.objectCount && b >= model.objectCount) return undefined;
  const first = model.bodies[a];
  const second = model.bodies[b];
  const { bay, z } = first.faces[faceOfA];
  const other = second.faces[faceOfB];
  const least = model.ruleByPair.get(pairKey(a, b))?.min;
  if (least === undefined && bay !== other.bay && bay !== 0 && other.bay !== 0) return undefined;
  const distance = least ?? (bay === other.bay ? (model.problem.clearance ?? 0) : 0);
  return inModelUnits(model, leastGap(first.shape, second.shape, other.z - z, distance));
}

/** What holds a rule's bodies together on these faces. Undefined where they cannot be so close. */
export function greatestGapOf(
  model: Model,
  rule: Rule,
  faceOfA: number,
  faceOfB: number,
): PlanarGap | undefined {
  if (rule.max === undefined) return { outer: Infinity, inner: -1 };
  const first = model.bodies[rule.a];
  const second = model.bodies[rule.b];
  const dz = second.faces[faceOfB].z - first.faces[faceOfA].z;
  return inModelUnits(model, greatestGap(first.shape, second.shape, dz, rule.max));
}
