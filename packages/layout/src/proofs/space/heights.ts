import { vec3 } from '@mblp/geometry';
import type { Model, Range, Seat, Stance } from '../../model/index.js';
import { leastExtent } from './extents.js';

/** For each stance and list of angles, how far it reaches down and up a vertical face at the least. */
const known = new WeakMap<Stance, Map<string, number[]>>();

function reachesOn(seat: Seat): number[] {
  const ofStance = known.get(seat.stance) ?? new Map<string, number[]>();
  const key = String(seat.angles);
  const reaches = ofStance.get(key) ?? [-1, 1].map((v) => leastExtent(seat, [0, v, 0]));
  known.set(seat.stance, ofStance.set(key, reaches));
  return reaches;
}

function originHeights(seat: Seat): Range {
  if (seat.y !== undefined) return { min: seat.y, max: seat.y };
  const range = { min: -Infinity, max: Infinity };
  const reaches = reachesOn(seat);
  for (const { normal, offset, kind } of seat.bounds) {
    const [below, above] = kind === 'pin' ? [0, 0] : reaches;
    if (normal[2] === 1) range.min = Math.max(range.min, offset + below);
    if (normal[2] === -1) range.max = Math.min(range.max, -offset - above);
  }
  return { min: Math.min(range.min, range.max), max: Math.max(range.min, range.max) };
}

/** The heights that a part's centre of mass can have on a seat: one alone on a level face. */
export function centreHeights({ cases }: Model, seat: Seat): Range {
  const { body, stance, frame } = seat;
  const [u, v, w] = vec3.rotate(stance.rotation, vec3.of(cases[0].parts[body.index].centroid));
  if (frame.isLevel) return { min: seat.z + w, max: seat.z + w };
  const { min, max } = originHeights(seat);
  const rises = seat.angles?.map((angle) => u * Math.sin(angle) + v * Math.cos(angle)) ?? [
    -Math.hypot(u, v),
    Math.hypot(u, v),
  ];
  return { min: min + Math.min(...rises), max: max + Math.max(...rises) };
}
