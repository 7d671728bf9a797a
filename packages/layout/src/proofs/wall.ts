import { sectionArea } from '@mblp/geometry';
import { wallLimit } from '@mblp/phi';
import type { Face } from '@mblp/problem/core';
import type { Part } from './bodies.js';
import type { Study } from './study.js';

/** Of the container's height. */
const ROUNDING = 1e-14;

/** Whether a part or its clearance passes the height at which the wall, or its extension, closes. */
function passesApex({ problem: { container }, slack }: Study, part: Part, z: number): boolean {
  if (container.shape === 'cylinder') return false;
  const taper = container.shape === 'cone' ? 1 - container.topRadius / container.radius : 1;
  if (taper === 0) return false;
  const excess = part.half + part.wallClearance - Math.abs(container.height / taper - z);
  if (Math.abs(excess) > slack) return excess > 0;
  // Only a round top fits exactly under an apex, and only under a round one.
  const roundTop = sectionArea(part.shape, part.half) === 0 && part.shape.shape !== 'torus';
  return excess >= -ROUNDING * container.height && !(roundTop && container.shape === 'paraboloid');
}

/** How far from the axis the vertices of a part's outline may be on a face, slack included. */
export function limitOf(study: Study, part: Part, { z }: Face): number {
  if (!study.container) return passesApex(study, part, z) ? -Infinity : Infinity;
  return wallLimit(part.shape, z, study.container, part.wallClearance).value + study.slack;
}

/** The greatest `limitOf` over the faces that are left to a part. */
export function greatestLimit(study: Study, part: Part): number {
  return Math.max(...study.faces[part.index].map((face) => limitOf(study, part, face)));
}

export function fitsWall(study: Study, part: Part, face: Face): boolean {
  return limitOf(study, part, face) >= part.need;
}
