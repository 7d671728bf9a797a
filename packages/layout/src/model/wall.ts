import { withRadius } from '@mblp/geometry';
import { wallLimit } from '@mblp/phi';
import type { Arrangement, Model } from './model.js';

/** How far from the axis an object's outline may reach, with its derivatives in the radius. */
export function wallLimitOf(
  { problem, bodies, lengthUnit }: Model,
  object: number,
  face: number,
  radius: number,
): { value: number; slope: number; curvature: number } {
  const { value, slope, curvature } = wallLimit(
    bodies[object].shape,
    bodies[object].faces[face].z,
    withRadius(problem.container, radius * lengthUnit),
    problem.objects[object].wallClearance ?? problem.wallClearance ?? 0,
  );
  return { value: value / lengthUnit, slope, curvature: curvature * lengthUnit };
}

/** The radius at which the wall limit is `reach`, by Newton's method. Infinity if there is none. */
function radiusFor(model: Model, object: number, face: number, reach: number): number {
  let radius = reach + model.bodies[object].size;
  for (let step = 0; step < 100; step++) {
    const { value, slope } = wallLimitOf(model, object, face, radius);
    if (Math.abs(value - reach) <= 1e-14 * radius) return radius;
    const next = slope > 0 ? radius + (reach - value) / slope : 2 * radius;
    radius = Math.min(Math.max(next, radius / 2), 4 * radius);
    if (radius > 1e3 * model.greatestRadius) return Infinity;
  }
  return radius;
}

function greatestOverObjects(model: Model, value: (object: number) => number): number {
  let greatest = 0;
  for (let i = 0; i < model.objectCount; i++) greatest = Math.max(greatest, value(i));
  return greatest;
}

/** Below this radius some object's wall limit is negative on these faces. */
export function leastRadius(model: Model, faces: Int32Array): number {
  return greatestOverObjects(model, (i) => radiusFor(model, i, faces[i], 0));
}

/** The least radius that holds every object where it is. */
export function enclosingRadius(model: Model, { x, y, angle, face }: Arrangement): number {
  return greatestOverObjects(model, (i) => {
    const cos = Math.cos(angle[i]);
    const sin = Math.sin(angle[i]);
    const distances = model.bodies[i].outline.map(([u, v]) =>
      Math.hypot(x[i] + cos * u - sin * v, y[i] + sin * u + cos * v),
    );
    return radiusFor(model, i, face[i], Math.max(...distances));
  });
}
