import { greatestGap, leastGap, type PlanarGap } from '@mblp/phi';
import { isPinned, type Body, type Model, type Seat } from './model.js';
import type { Piece, Upright } from './stance.js';

/** Whether `room` counts the gap between two bodies, if they must keep one. */
export function countsAsRoom({ rules }: Model, a: Body, b: Body): boolean {
  return !(isPinned(a) && isPinned(b)) && rules.between(a.index, b.index)?.max === undefined;
}

/** `clearance` acts neither through a rack, unless a part passes it, nor through a part's panel. */
function areNeighbours(a: Seat, b: Seat): boolean {
  if (a.panel !== undefined && a.panel === b.panel && a.mount !== b.mount) return false;
  return a.bay === b.bay || a.body.passesRacks || b.body.passesRacks;
}

function leastFromObstacle(
  { body, bay, panel: own }: Seat,
  { panel, clearance }: Body,
): number | undefined {
  if (!panel) return clearance;
  return panel.id !== own && (panel.bay === bay || body.passesRacks)
    ? body.wallClearance
    : undefined;
}

/** The one rule for how far apart two bodies must be. Undefined where nothing is asked. */
export function leastDistance(
  model: Model,
  first: Seat,
  second: Seat,
  room = model.leastRoom,
): number | undefined {
  const [seat, other] = first.body.isObstacle ? [second, first] : [first, second];
  const [a, b] = [seat.body, other.body];
  if (a.isObstacle) return undefined;
  const clearance = areNeighbours(seat, other) ? Math.max(a.clearance, b.clearance) : undefined;
  const least = b.isObstacle
    ? leastFromObstacle(seat, b)
    : (model.rules.between(a.index, b.index)?.min ?? clearance);
  return least !== undefined && room > 0 && countsAsRoom(model, a, b) ? least + room : least;
}

/** Whether a zone is one of two pieces, and must stay out of the other. */
export function zoneExcludes(a: Seat, ofA: Piece, b: Seat, ofB: Piece): boolean {
  return ofA.isZone !== ofB.isZone && !a.body.isObstacle && !b.body.isObstacle;
}

/** Whether two bodies move in parallel planes that stay as far apart. */
export function areParallel(a: Seat, b: Seat): boolean {
  return a.frame === b.frame && a.zSlope === b.zSlope;
}

/** The gap as it is between two upright pieces, which may not be free to use a torus's hole. */
export function heedingHoles(
  gap: PlanarGap | undefined,
  { frame }: Seat,
  a?: Upright,
  b?: Upright,
): PlanarGap | undefined {
  return !gap || (frame.isLevel && a?.nests && b?.nests) ? gap : { ...gap, inner: -1 };
}

/** How far from the walls a part must be. */
export function wallClearanceOf(model: Model, part: Body, room = model.leastRoom): number {
  return part.wallClearance + (isPinned(part) ? 0 : room);
}

export function greatestDistance({ rules }: Model, a: Seat, b: Seat): number | undefined {
  return rules.between(a.body.index, b.body.index)?.max;
}

/** A length for each body, such that no two need more clearance than the sum of theirs. */
export function marginsOf({ bodies, parts, leastRoom }: Model): number[] {
  const least = parts.reduce((sofar, { clearance }) => Math.min(sofar, clearance), Infinity);
  return bodies.map(({ clearance }) => Math.max(0, clearance - least / 2) + leastRoom / 2);
}

/** What keeps the outlines of two seats' colliders apart. Undefined where nothing has to, or none can. */
export function leastGapOf(model: Model, a: Seat, b: Seat): PlanarGap | undefined {
  const least = leastDistance(model, a, b);
  if (least === undefined || !areParallel(a, b)) return undefined;
  return leastGap(a.collider.shape, b.collider.shape, b.z - a.z, least);
}

/** What holds them together. Undefined where no rule does, or where they cannot be so close. */
export function greatestGapOf(model: Model, a: Seat, b: Seat): PlanarGap | undefined {
  const max = greatestDistance(model, a, b);
  if (max === undefined) return undefined;
  return greatestGap(a.collider.shape, b.collider.shape, b.z - a.z, max);
}
