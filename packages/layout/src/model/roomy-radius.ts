import { boundingRadius, radiusAt, radiusOf, reachOf, wallsOf } from '@mblp/geometry';
import { balanceTarget, type LayoutObject, type Problem } from '@mblp/problem/core';
import { isRound, isUprightShape, type CriterionName, type Resolved } from '@mblp/problem/internal';
import type { Body } from './model.js';

const ROOMINESS = 4;
/** A limit on the radius may raise the ceiling this many times, which keeps tolerances meaningful. */
const MOST_STRETCH = 100;
/** Of the base radius: a sloped wall counts as no wider and no narrower than this. */
const SLOPED_WALL = { widest: 0.04, narrowest: 1e-5 };

const fromAxis = ({ x = 0, y = 0 }: { x?: number; y?: number } = {}): number => Math.hypot(x, y);

/** How far out the objects that can move may have to be in a case, for its balance and the limits. */
function reachNeeded(problem: Problem, massCase: Resolved['cases'][number]): number {
  const { objects, container, limits = {} } = problem;
  const { masses } = massCase;
  const sum = (term: (object: LayoutObject) => number): number =>
    objects.reduce((sofar, object, i) => sofar + masses[i] * term(object), 0);
  const movingMasses = (['x', 'y'] as const).map((axis) =>
    sum((object) => Number(object[axis] === undefined)),
  );
  const moving = Math.min(...movingMasses.filter((mass) => mass > 0));
  const structure = container.mass ?? 0;
  const least = (name: CriterionName): number => limits[name]?.min ?? 0;
  const total = structure + sum(() => 1);
  const target = fromAxis(balanceTarget(massCase)) + Math.sqrt(Math.max(0, least('imbalance')));
  const moment =
    total * target +
    sum((object) => fromAxis(object) + fromAxis(object.centerOfMass)) +
    structure * fromAxis(container.centerOfMass);
  // A spin ratio of s needs ∫(x² + y²) dm of s/(1 − s/2) times ∫z² dm.
  const spin = least('spinRatio') / Math.max(1e-3, 1 - least('spinRatio') / 2);
  const vertical = (total * container.height ** 2) / 4 + (container.inertia?.xx ?? 0);
  const inertias = (['inertiaX', 'inertiaY', 'inertiaZ', 'inertiaSum'] as const).map(least);
  return Math.max(moment / moving, Math.sqrt(Math.max(0, spin * vertical, ...inertias) / moving));
}

/** The share of the base radius that each object has up to its top, on its widest face. */
function wallShare({ container }: Problem, parts: Body[], unit: number): number {
  if (!isRound(container)) {
    return Math.min(...wallsOf(container).map(({ offset }) => -offset)) / radiusOf(container);
  }
  if (container.shape === 'cylinder') return 1;
  const radii = parts.map(({ seats }) => {
    const tops = seats.map(({ frame, z, stance }) => (frame.isLevel ? z + stance.high[2] : 0));
    return Math.max(...tops.map((top) => radiusAt(container, top * unit) || 0));
  });
  const share = Math.min(...radii) / container.radius;
  return Math.max(SLOPED_WALL.narrowest, Math.min(share, SLOPED_WALL.widest));
}

/** Room to line everything up beyond the farthest point that it may have to reach. */
export function roomyRadius(
  { problem, verticalFaces, cases, links }: Resolved,
  parts: Body[],
  unit: number,
): number {
  const { objects, keepOuts = [], distances = [], clearance = 0, wallClearance = 0 } = problem;
  const room = Math.max(0, problem.limits?.room?.min ?? 0);
  let farthest = Math.max(
    ...cases.map((massCase) => reachNeeded(problem, massCase)),
    problem.limits?.radius?.min ?? 0,
    (problem.limits?.harness?.min ?? 0) / (links.reduce((sum, { weight }) => sum + weight, 0) || 1),
  );
  let row = distances.reduce((sum, { min }) => sum + (min ?? 0), 0);
  for (const body of [...objects, ...keepOuts]) {
    farthest = Math.max(farthest, fromAxis(body));
    const isLevel =
      isUprightShape(body) && !('base' in body || 'axis' in body || verticalFaces.size);
    row +=
      2 * (isLevel ? reachOf(body) : boundingRadius(body)) + (body.clearance ?? clearance) + room;
  }
  for (const { ends, panel } of verticalFaces.values()) {
    if (panel) farthest = Math.max(farthest, ...ends.map((end) => Math.hypot(...end)));
  }
  for (const zone of objects.flatMap(({ zones = [] }) => zones)) {
    row += Math.hypot(fromAxis(zone), zone.z ?? 0) + boundingRadius(zone);
  }
  const wall = Math.max(...objects.map((object) => object.wallClearance ?? wallClearance));
  const roomy = (ROOMINESS * (farthest + row + wall)) / wallShare(problem, parts, unit);
  return Math.max(roomy, Math.min(problem.limits?.radius?.max ?? 0, MOST_STRETCH * roomy));
}
