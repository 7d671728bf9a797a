import { axisTilt, type MassProperties } from '@mblp/mechanics';
import { balanceTarget } from '../objective.js';
import type { Problem } from '../problem.js';
import { AXES, INERTIA_KEYS, type Quantity } from '../quantities.js';
import type { Constraint } from './margin.js';

function atMost(
  kind: Constraint['kind'],
  label: string,
  value: number,
  limit: number,
  quantity: Quantity,
): Constraint {
  return { kind, label, objects: [], relation: '<=', limit, value, quantity };
}

/** The limits on the whole system: its centre of mass, principal axis and inertia. */
export function* behaviourConstraints(
  problem: Problem,
  { centerOfMass, inertia }: MassProperties,
): Generator<Constraint> {
  const { balance, inertiaLimits } = problem;
  const target = balanceTarget(problem);
  for (const axis of AXES) {
    const limit = balance?.tolerance?.[axis];
    if (limit === undefined) continue;
    const offset = Math.abs(centerOfMass[axis] - (target[axis] ?? 0));
    yield atMost('balance', `offset of the centre of mass in ${axis}`, offset, limit, 'length');
  }
  if (balance?.maxAxisTilt !== undefined) {
    const tilt = axisTilt(inertia);
    yield atMost('tilt', 'tilt of the principal axis', tilt, balance.maxAxisTilt, 'angle');
  }
  for (const key of INERTIA_KEYS) {
    const limit = inertiaLimits?.[key];
    if (limit === undefined) continue;
    const label = key[0] === key[1] ? `moment of inertia ${key}` : `product of inertia |${key}|`;
    yield atMost('inertia', label, Math.abs(inertia[key]), limit, 'inertia');
  }
}
