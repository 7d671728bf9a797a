import { combineMasses, ownMassProperties, placeMass, type MassProperties } from '@mblp/mechanics';
import { InputError } from './input-error.js';
import { balanceTarget } from './objective.js';
import type { Problem } from './problem.js';
import { AXES, NO_INERTIA } from './quantities.js';
import type { Layout, Placement } from './result.js';

function containerMasses({ container }: Problem): MassProperties[] {
  if (!container.mass) return [];
  return [
    {
      mass: container.mass,
      centerOfMass: { x: 0, y: 0, z: 0, ...container.centerOfMass },
      inertia: { ...NO_INERTIA, ...container.inertia },
    },
  ];
}

/** Works out the criteria and mass properties of placements. It does not judge them. */
export function describeLayout(problem: Problem, placements: Placement[], radius: number): Layout {
  const objects = new Map(problem.objects.map((object) => [object.id, object]));
  const masses = placements.map((placement) => {
    const object = objects.get(placement.id);
    if (!object) throw new InputError(`the problem has no object "${placement.id}"`);
    return placeMass(ownMassProperties(object), placement);
  });
  const massProperties = combineMasses([...masses, ...containerMasses(problem)]);
  const { centerOfMass, inertia } = massProperties;
  const target = balanceTarget(problem);
  const offsets = AXES.map((axis) => centerOfMass[axis] - (target[axis] ?? centerOfMass[axis]));
  return {
    criteria: {
      radius,
      imbalance: offsets.reduce((sum, offset) => sum + offset ** 2, 0),
      inertiaX: inertia.xx,
      inertiaY: inertia.yy,
      inertiaZ: inertia.zz,
      inertiaSum: inertia.xx + inertia.yy + inertia.zz,
    },
    placements,
    massProperties,
  };
}
