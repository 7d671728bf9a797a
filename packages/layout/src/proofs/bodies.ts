import { farthest, halfHeight, outlineOf, placedOutline } from '@mblp/geometry';
import { profileSupport, sectionArea, type Point } from '@mblp/geometry';
import { ownMassProperties, type MassProperties } from '@mblp/mechanics';
import { facesOf } from '@mblp/problem/core';
import type { Face, KeepOut, LayoutObject, Problem } from '@mblp/problem/core';
import { leastCircleRadius } from '../model/least-circle.js';
import { anchorAt, limitNeeded, type Anchor } from './outlines.js';

/** What the proofs know of an object or a keep-out, in the problem's units. */
export class Body<S extends LayoutObject | KeepOut = LayoutObject | KeepOut> {
  readonly x?: number;
  readonly y?: number;
  /** The turns that its outline can take. Absent: any. */
  readonly angles?: number[];
  readonly outline: Point[];
  readonly origin: Anchor;
  /** From the origin to the farthest vertex. */
  readonly far: number;
  /** The radius of the least circle around the outline. */
  readonly enclosing: number;
  /** How far the solid extends sideways from its outline. */
  readonly side: number;
  readonly half: number;
  /** The area of its largest horizontal section. */
  readonly area: number;

  constructor(
    /** Objects come first, in the problem's order. */
    readonly index: number,
    /** As a sentence names it. */
    readonly name: string,
    readonly shape: S,
    /** A keep-out has one, in bay 0. */
    readonly faces: Face[],
  ) {
    this.x = shape.x;
    this.y = shape.y;
    this.outline = outlineOf(shape);
    const angle = this.outline.length === 1 ? 0 : shape.angle;
    this.angles = typeof angle === 'number' ? [angle] : angle;
    this.origin = anchorAt(this.outline, [0, 0]);
    this.far = farthest(this.outline);
    this.enclosing = 'vertices' in shape ? leastCircleRadius(this.outline) : this.far;
    this.side = profileSupport(shape, 1, 0);
    this.half = halfHeight(shape);
    this.area = sectionArea(shape, 0);
  }
}

export class Part extends Body<LayoutObject> {
  readonly own: MassProperties;
  /** Its centre of mass. */
  readonly centre: Anchor;
  readonly wallClearance: number;
  /** However it is placed, some vertex is this far from the container's axis. */
  readonly need: number;

  constructor(problem: Problem, index: number) {
    const object = problem.objects[index];
    super(index, JSON.stringify(object.id), object, facesOf(problem, object));
    this.own = ownMassProperties(object);
    const { x, y } = this.own.centerOfMass;
    this.centre = x === 0 && y === 0 ? this.origin : anchorAt(this.outline, [x, y]);
    this.wallClearance = object.wallClearance ?? problem.wallClearance ?? 0;
    this.need = needOf(this);
  }
}

export function keepOutsOf({ objects, keepOuts = [] }: Problem): Body[] {
  return keepOuts.map((zone, k) => {
    const name = `keep-out ${zone.id === undefined ? k + 1 : JSON.stringify(zone.id)}`;
    const shape = { ...zone, angle: zone.angle ?? 0 };
    return new Body(objects.length + k, name, shape, [{ bay: 0, z: zone.z }]);
  });
}

export function isPinned(body: Body): body is Body & { x: number; y: number } {
  return body.x !== undefined && body.y !== undefined;
}

/** Every outline that a body can have in the container's axes, if they are finitely many. */
export function fixedOutlines(body: Body): Point[][] | undefined {
  if (!isPinned(body)) return undefined;
  return body.angles?.map((angle) => placedOutline(body.shape, { x: body.x, y: body.y, angle }));
}

function needOf(body: Body): number {
  const outlines = fixedOutlines(body);
  if (outlines) return Math.min(...outlines.map((outline) => farthest(outline)));
  const fixed = Math.hypot(body.x ?? 0, body.y ?? 0);
  const rho = isPinned(body) ? fixed : Math.max(fixed, -body.origin.depth);
  return Math.max(body.enclosing, limitNeeded(body.origin, rho));
}
