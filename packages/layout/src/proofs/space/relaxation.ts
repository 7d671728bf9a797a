import { NO_TURN, type Rotation } from '@mblp/geometry';
import type { LayoutObject, Problem } from '@mblp/problem/core';
import { isUprightShape } from '@mblp/problem/internal';
import { buildModel, type Body, type Model } from '../../model/index.js';

/** A model with upright solids alone, of which every layout of another model gives a layout. */
export interface Relaxation {
  model: Model;
  /** Whether it has every part, and so the same masses. */
  isWhole: boolean;
}

const TURNED_OVER: Rotation = [1, 0, 0, 0, -1, 0, 0, 0, -1];

const known = new WeakMap<Model, Relaxation | undefined>();

/** The object without what the upright proofs do not know, if it is the same upright solid on every seat. */
function plainObject(object: LayoutObject, { seats, passesRacks }: Body): LayoutObject | undefined {
  const isSymmetric = object.shape !== 'prism' && !object.centerOfMass && !object.inertia;
  const turns = isSymmetric ? [NO_TURN, TURNED_OVER] : [NO_TURN];
  const isPlain = seats.every(
    ({ frame, stance: { rotation } }) =>
      frame.isLevel && turns.some((turn) => turn.every((entry, k) => entry === rotation[k])),
  );
  if (!isPlain || passesRacks || !isUprightShape(object)) return undefined;
  const mounts = [...new Set(seats.flatMap(({ mount }) => mount ?? []))];
  const angles = [object.angle ?? []].flat();
  const isMirrored = angles.length > 0 && seats.some((seat) => seat.isMirrored);
  return {
    ...object,
    base: undefined,
    zones: undefined,
    mount: mounts.length > 0 ? mounts : undefined,
    angle: isMirrored ? [...new Set([...angles, ...angles.map((angle) => -angle)])] : object.angle,
  };
}

function relax(model: Model): Relaxation | undefined {
  const { problem, parts } = model;
  const plain = parts.map((part) => plainObject(problem.objects[part.index], part));
  const objects = plain.filter((object) => object !== undefined);
  if (objects.length === 0) return undefined;
  const isWhole = objects.length === parts.length;
  const upright = (problem.keepOuts ?? []).flatMap((keepOut, k) =>
    isUprightShape(keepOut) && !keepOut.axis ? { keepOut, name: model.keepOuts[k].name } : [],
  );
  const { container, racks, units, clearance, wallClearance, distances, objective } = problem;
  const shared = {
    format: problem.format,
    container,
    racks,
    units,
    clearance,
    wallClearance,
    distances,
    objective,
  };
  const relaxed: Problem = {
    ...(isWhole ? problem : { ...shared, limits: { room: { min: problem.limits?.room?.min } } }),
    objects,
    keepOuts: upright.map(({ keepOut }) => keepOut),
    panels: undefined,
    surfaces: problem.surfaces?.filter(({ mount }) => mount === 'floor' || mount === 'ceiling'),
  };
  const own = buildModel(relaxed, model);
  own.keepOuts.forEach((body, k) => (body.name = upright[k].name));
  return { model: own, isWhole };
}

/**
 * Keeps the parts that stand upright on level faces within one bay, the upright keep-outs, and the
 * distance rules among them. Limits on the masses stay only if every part does. The upright proofs
 * take a box or a prism for the cylinder around it. Undefined where no part is left.
 */
export function relaxationOf(model: Model): Relaxation | undefined {
  if (!known.has(model)) known.set(model, relax(model));
  return known.get(model);
}
