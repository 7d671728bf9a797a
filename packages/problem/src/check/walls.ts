import {
  radiusOf,
  vec3,
  wallDistance,
  wallDistanceInSpace,
  wallsOf,
  withRadius,
  type Container,
  type Shape,
  type VerticalFace,
} from '@mblp/geometry';
import { isPinned } from '../mountings.js';
import type { LayoutObject, Problem } from '../problem.js';
import { isRound } from '../upright.js';
import type { Constraint } from './margin.js';
import type { Part } from './parts.js';
import { extentOf, type Solid } from './solid.js';

/** How many times wider than its contents, and than the problem's own, a container may be. */
const MOST_WIDENING = 1e4;
const BISECTIONS = 80;

/** A round container, or the flat walls of another. */
type Walls = Container | VerticalFace[];

export function wallsAt({ container }: Problem, radius: number): Walls {
  const scaled = withRadius(container, radius);
  return isRound(scaled) ? scaled : wallsOf(scaled);
}

export function wallClearanceOf(problem: Problem, object: LayoutObject): number {
  return object.wallClearance ?? problem.wallClearance ?? 0;
}

/** With the least `room` that the problem asks for, which does not count a part with a set x and y. */
function neededWallGap(problem: Problem, object: LayoutObject): number {
  const room = isPinned(object) ? 0 : Math.max(0, problem.limits?.room?.min ?? 0);
  return wallClearanceOf(problem, object) + room;
}

/** To the face's plane; negative where the solid reaches behind it. */
export function gapToFace(solid: Solid, { normal, offset }: VerticalFace): number {
  return -extentOf(solid, vec3.scale(normal, -1)) - offset;
}

function nearestFlatWall(walls: VerticalFace[], solid: Solid, own?: string): [string, number] {
  let [nearest, least] = ['', Infinity];
  for (const wall of walls) {
    const toOrigin = wall.normal[0] * solid.at.x + wall.normal[1] * solid.at.y - wall.offset;
    if (wall.name === own || toOrigin - solid.reach >= least) continue;
    const gap = gapToFace(solid, wall);
    if (!(gap >= least)) [nearest, least] = [wall.name, gap];
  }
  return [`wall "${nearest}"`, least];
}

function gapToRoundWall(container: Container, { shape, at, pose }: Solid): number {
  return pose
    ? wallDistanceInSpace(shape, pose, container)
    : wallDistance(shape as Shape, at, container);
}

/** The gap to the nearest wall other than the part's own. */
export function wallConstraint(
  problem: Problem,
  walls: Walls,
  { object, at, solid }: Omit<Part, 'given'>,
): Constraint {
  const [name, value] = Array.isArray(walls)
    ? nearestFlatWall(walls, solid, at.mount)
    : ['the wall', gapToRoundWall(walls, solid)];
  return {
    kind: 'wall',
    label: `gap from "${at.id}" to ${name}`,
    objects: [at.id],
    relation: '>=',
    limit: wallClearanceOf(problem, object),
    value,
    quantity: 'length',
  };
}

/** As a radius grows past all measure, the wall flattens, and a part in its apex seems to fit. */
function greatestRadius(problem: Problem, parts: Part[]): number {
  const extent = ({ object, at, solid }: Part): number =>
    Math.hypot(at.x, at.y) + solid.reach + neededWallGap(problem, object);
  const widest = parts.reduce(
    (most, part) => Math.max(most, extent(part)),
    radiusOf(problem.container),
  );
  return Math.min(MOST_WIDENING * widest, Number.MAX_VALUE);
}

export function radiusConstraint(problem: Problem, parts: Part[], radius: number): Constraint {
  return {
    kind: 'wall',
    label: 'radius of the container, which is out of all proportion to its parts,',
    objects: [],
    relation: '<=',
    limit: greatestRadius(problem, parts),
    value: radius,
    quantity: 'length',
  };
}

/** A flat wall's distance from the axis is in proportion to the radius. */
function leastFlatRadius(problem: Problem, parts: Part[]): number {
  let radius = 0;
  for (const { name, normal, offset } of wallsOf(withRadius(problem.container, 1))) {
    for (const { object, at, solid } of parts) {
      const clearance = at.mount === name ? 0 : neededWallGap(problem, object);
      radius = Math.max(radius, (extentOf(solid, vec3.scale(normal, -1)) + clearance) / -offset);
    }
  }
  return radius > 0 && radius < Infinity ? radius : radiusOf(problem.container);
}

/** The least radius that holds the parts; the problem's own where none does. */
export function leastRadius(problem: Problem, parts: Part[]): number {
  const { container } = problem;
  if (!isRound(container)) return leastFlatRadius(problem, parts);
  const fits = (radius: number): boolean => {
    const wall = withRadius(container, radius);
    return parts.every(
      ({ object, solid }) => gapToRoundWall(wall, solid) >= neededWallGap(problem, object),
    );
  };
  let [low, high] = [0, container.radius];
  const greatest = greatestRadius(problem, parts);
  while (!fits(high)) {
    if (high >= greatest) return container.radius;
    high = Math.min(2 * high, greatest);
  }
  for (let step = 0; step < BISECTIONS && high - low > Number.EPSILON * high; step++) {
    const middle = (low + high) / 2;
    if (fits(middle)) high = middle;
    else low = middle;
  }
  return high;
}
