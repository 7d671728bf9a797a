import { visitPairs } from '../groups.js';
import type { Measured } from '../measures/measure.js';
import { isPinned } from '../mountings.js';
import type { LayoutObject } from '../problem.js';
import type { Placement } from '../result.js';
import type { Constraint } from './margin.js';
import { obstaclesOf, type Obstacle } from './obstacles.js';
import { gapAbove, gapBelow, solidOf, type Solid } from './solid.js';
import { wallConstraint, wallsAt } from './walls.js';

/** A part, as its gaps see it. */
export interface Body {
  index: number;
  object: LayoutObject;
  at: Placement;
  solid: Solid;
  clearance: number;
  /** It has a set x and y. */
  isPinned: boolean;
  /** The id of the panel that carries it. */
  panel?: string;
}

export interface GapVisitor {
  /** A gap may be passed over if it has more than this to spare, for either of its solids. */
  spare(solid: Solid): number;
  /** A rule that reaches no more pairs than this has each of them visited. */
  fewPairs?: number;
  /** `isRoom` tells whether the criterion `room` counts it. False ends the visits of its kind. */
  visit(gap: Constraint, isRoom: boolean): boolean;
}

type Relation = Constraint['relation'];

function pairGap(
  kind: Constraint['kind'],
  a: Body,
  b: Body,
  value: number,
  relation: Relation,
  limit: number,
): Constraint {
  const objects = [a.object.id, b.object.id];
  const label = `gap between "${objects[0]}" and "${objects[1]}"`;
  return { kind, label, objects, relation, limit, value, quantity: 'length' };
}

/** `clearance` acts neither through a rack, unless a part passes it, nor through a part's panel. */
function areNeighbours(a: Body, b: Body): boolean {
  if (a.panel !== undefined && a.panel === b.panel && a.at.mount !== b.at.mount) return false;
  return a.at.bay === b.at.bay || Boolean(a.object.passesRacks || b.object.passesRacks);
}

/** Sweeps along x, so that only pairs whose extents in x are near are looked at. */
function visitClearances({ rules }: Measured, bodies: Body[], visitor: GapVisitor): void {
  const areBaysApart = !bodies.some(({ object }) => object.passesRacks);
  const order = bodies.toSorted(
    (a, b) => (areBaysApart ? a.at.bay - b.at.bay : 0) || a.solid.left - b.solid.left,
  );
  const greatest = bodies.reduce((most, { clearance }) => Math.max(most, clearance), 0);
  for (const [i, a] of order.entries()) {
    for (let j = i + 1; j < order.length; j++) {
      const b = order[j];
      const spare = visitor.spare(a.solid);
      if (areBaysApart && b.at.bay !== a.at.bay) break;
      if (b.solid.left > a.solid.right + greatest + Math.max(0, spare)) break;
      if (!areNeighbours(a, b)) continue;
      const limit = Math.max(a.clearance, b.clearance);
      const gap = gapBelow(a.solid, b.solid, limit + Math.min(spare, visitor.spare(b.solid)));
      const rule = gap === undefined ? undefined : rules.between(a.index, b.index);
      if (gap === undefined || rule?.min !== undefined) continue;
      const [first, second] = a.index < b.index ? [a, b] : [b, a];
      const isRoom = !rule && !(a.isPinned && b.isPinned);
      if (!visitor.visit(pairGap('clearance', first, second, gap, '>=', limit), isRoom)) return;
    }
  }
}

function visitRules(layout: Measured, bodies: (Body | undefined)[], visitor: GapVisitor): void {
  const { problem, groups, rules } = layout;
  for (const { between, min, max } of problem.distances ?? []) {
    const pairs = (groups.get(between[0])?.length ?? 0) * (groups.get(between[1])?.length ?? 0);
    const isFew = pairs <= (visitor.fewPairs ?? 0);
    visitPairs(groups, between, (i, j) => {
      const a = bodies[i];
      const b = bodies[j];
      if (!a || !b) return true;
      const spare = isFew ? Infinity : Math.min(visitor.spare(a.solid), visitor.spare(b.solid));
      const gap =
        (min === undefined ? undefined : gapBelow(a.solid, b.solid, min + spare)) ??
        (max === undefined ? undefined : gapAbove(a.solid, b.solid, max - spare));
      if (gap === undefined) return true;
      const isRoom = rules.between(i, j)?.max === undefined && !(a.isPinned && b.isPinned);
      const visit = (relation: Relation, limit?: number): boolean =>
        limit === undefined ||
        visitor.visit(pairGap('distance', a, b, gap, relation, limit), isRoom);
      return min === max ? visit('=', min) : visit('>=', min) && visit('<=', max);
    });
  }
}

function visitObstacles(obstacles: Iterable<Obstacle>, bodies: Body[], visitor: GapVisitor): void {
  for (const { kind, name, solid, owner, leastGap } of obstacles) {
    for (const body of bodies) {
      const limit = leastGap(body);
      if (limit === undefined) continue;
      const spare = Math.min(visitor.spare(solid), visitor.spare(body.solid));
      const value = gapBelow(solid, body.solid, limit + spare);
      if (value === undefined) continue;
      const { id } = body.object;
      const label = `gap from "${id}" to ${name}`;
      const objects = owner === undefined ? [id] : [id, owner];
      const gap: Constraint = {
        kind,
        label,
        objects,
        relation: '>=',
        limit,
        value,
        quantity: 'length',
      };
      if (!visitor.visit(gap, kind !== 'zone' && !body.isPinned)) return;
    }
  }
}

function bodiesOf({ problem, places, rotations, verticalFaces }: Measured): (Body | undefined)[] {
  return problem.objects.map((object, index) => {
    const at = places[index];
    if (!at) return undefined;
    return {
      index,
      object,
      at,
      solid: solidOf(object, at, rotations[index]),
      clearance: object.clearance ?? problem.clearance ?? 0,
      isPinned: isPinned(object),
      panel: at.mount === undefined ? undefined : verticalFaces.get(at.mount)?.panel,
    };
  });
}

/** Visits each part's gap to the nearest wall, and its near gaps to other parts and to obstacles. */
export function visitGaps(layout: Measured, visitor: GapVisitor): void {
  const { problem, radius } = layout;
  const walls = wallsAt(problem, radius);
  const byObject = bodiesOf(layout);
  const bodies = byObject.filter((body) => body !== undefined);
  for (const body of bodies) visitor.visit(wallConstraint(problem, walls, body), !body.isPinned);
  visitClearances(layout, bodies, visitor);
  visitRules(layout, byObject, visitor);
  for (const obstacles of obstaclesOf(problem, bodies)) visitObstacles(obstacles, bodies, visitor);
}
