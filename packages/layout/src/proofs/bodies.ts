import { farthest, halfHeight, outlineOf, placedOutline } from '@mblp/geometry';
import { profileSupport, sectionArea, type Point, type Shape } from '@mblp/geometry';
import { ownMassProperties, type MassProperties } from '@mblp/mechanics';
import { facesOf } from '@mblp/problem/core';
import type { Face, KeepOut, LayoutObject, Problem } from '@mblp/problem/core';
import { anchorAt, enclosingRadius, limitNeeded, type Anchor } from './outlines.js';

/** What the proofs know of an object or a keep-out, in the problem's units. */
export interface Body {
  /** Objects come first, in the problem's order. */
  index: number;
  /** As a sentence names it. */
  name: string;
  shape: Shape;
  /** A keep-out has one, in bay 0. */
  faces: Face[];
  x?: number;
  y?: number;
  /** The turns that its outline can take. Absent: any. */
  angles?: number[];
  outline: Point[];
  origin: Anchor;
  /** The radius of the least circle around the outline. */
  enclosing: number;
  /** From the origin to the farthest vertex. */
  far: number;
  /** How far the solid extends sideways from its outline. */
  side: number;
  half: number;
  /** The area of its largest horizontal section. */
  area: number;
}

export interface Part extends Body {
  shape: LayoutObject;
  own: MassProperties;
  /** Its centre of mass. */
  centre: Anchor;
  wallClearance: number;
  /** However it is placed, some vertex is this far from the container's axis. */
  need: number;
}

export type Pinned = Body & { x: number; y: number };

export function isPinned(body: Body): body is Pinned {
  return body.x !== undefined && body.y !== undefined;
}

export function isPart(body: Body): body is Part {
  return 'own' in body;
}

function measure(shape: LayoutObject | KeepOut): Omit<Body, 'index' | 'name' | 'shape' | 'faces'> {
  const outline = outlineOf(shape);
  const far = farthest(outline);
  const angles = shape.angle === undefined ? undefined : [shape.angle].flat();
  return {
    x: shape.x,
    y: shape.y,
    angles: outline.length === 1 ? [0] : angles,
    outline,
    origin: anchorAt(outline, [0, 0]),
    enclosing: 'vertices' in shape ? enclosingRadius(outline) : far,
    far,
    side: profileSupport(shape, 1, 0),
    half: halfHeight(shape),
    area: sectionArea(shape, 0),
  };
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

export function partsOf(problem: Problem): Part[] {
  return problem.objects.map((shape, index) => {
    const faces = facesOf(problem, shape);
    const body = { index, name: JSON.stringify(shape.id), shape, faces, ...measure(shape) };
    const own = ownMassProperties(shape);
    const { x, y } = own.centerOfMass;
    return Object.assign(body, {
      own,
      centre: x === 0 && y === 0 ? body.origin : anchorAt(body.outline, [x, y]),
      wallClearance: shape.wallClearance ?? problem.wallClearance ?? 0,
      need: needOf(body),
    });
  });
}

export function keepOutsOf({ objects, keepOuts = [] }: Problem): Body[] {
  return keepOuts.map((shape, k) => ({
    index: objects.length + k,
    name: `keep-out ${shape.id === undefined ? k + 1 : JSON.stringify(shape.id)}`,
    shape,
    faces: [{ bay: 0, z: shape.z }],
    ...measure({ ...shape, angle: shape.angle ?? 0 }),
  }));
}
