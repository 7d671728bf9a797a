import { allowedMounts, allowsBay, headroom, mountedHeight } from '../faces.js';
import type { Problem } from '../problem.js';
import type { Constraint } from './margin.js';
import { countOf, least, type Part } from './parts.js';

function equality(
  kind: Constraint['kind'],
  { at }: Part,
  key: 'x' | 'y' | 'z' | 'angle',
  limit: number,
  note = '',
): Constraint {
  const label = `${key} of "${at.id}"${note}`;
  const quantity = key === 'angle' ? 'angle' : 'length';
  return { kind, label, objects: [at.id], relation: '=', limit, value: at[key], quantity };
}

function* bayConstraints({ object, at, given, space, half }: Part): Generator<Constraint> {
  const { id, bay } = at;
  yield {
    kind: 'mount',
    label: `gap from "${id}" to the floor or ceiling of bay ${bay}`,
    objects: [id],
    relation: '>=',
    limit: 0,
    value: headroom(space, at.z, half),
    quantity: 'length',
  };
  if (!allowsBay(object, bay)) {
    const nearest = least([object.bay ?? bay].flat(), (allowed) => Math.abs(allowed - bay));
    yield countOf('mount', `bay of "${id}"`, id, bay, nearest);
  }
  if (given.bay !== undefined && given.bay !== bay) {
    yield countOf('mount', `bay named for "${id}", which its z contradicts,`, id, given.bay, bay);
  }
}

function* faceConstraints(problem: Problem, part: Part): Generator<Constraint> {
  const { object, at, given, space, half } = part;
  if (at.mount === undefined) {
    yield equality('mount', part, 'z', object.z ?? NaN);
    return;
  }
  const face = ` on the ${at.mount} of bay ${at.bay}`;
  yield equality('mount', part, 'z', mountedHeight(space, at.mount, half), face);
  const mount = given.mount ?? at.mount;
  if (!allowedMounts(problem, object, at.bay).includes(mount)) {
    const label = `use of the ${mount} of bay ${at.bay}, which is not allowed for "${at.id}",`;
    yield countOf('mount', label, at.id, 1, 0);
  }
}

function* fixedConstraints(part: Part): Generator<Constraint> {
  const { object, at } = part;
  if (object.x !== undefined) yield equality('fixed', part, 'x', object.x);
  if (object.y !== undefined) yield equality('fixed', part, 'y', object.y);
  if (object.angle === undefined) return;
  const wound = [object.angle]
    .flat()
    .map((angle) => angle + 360 * Math.round((at.angle - angle) / 360));
  const nearest = least(wound, (angle) => Math.abs(angle - at.angle));
  yield equality('fixed', part, 'angle', nearest);
}

/** An object lies in an allowed bay, on an allowed face, and keeps its given coordinates. */
export function mountingConstraints(problem: Problem, part: Part): Constraint[] {
  return [...bayConstraints(part), ...faceConstraints(problem, part), ...fixedConstraints(part)];
}
