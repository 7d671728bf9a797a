import { distance, reachOf } from '@mblp/geometry';
import type { Assembly, Body, Part } from './assembly.js';

export interface Neighbour {
  body: Body | Part;
  /** From surface to surface; negative where they overlap. */
  gap: number;
}

/** The `count` bodies nearest to a part, among the parts of its bay and the keep-outs. */
export function neighboursOf(
  { parts, keepOuts }: Assembly,
  part: Part,
  count: number,
): Neighbour[] {
  const { shape, at } = part;
  const reach = reachOf(shape);
  const others = parts.filter((other) => other !== part && other.at.bay === at.bay);
  const candidates = [...others, ...keepOuts]
    .map((body) => {
      const apart = Math.hypot(body.at.x - at.x, body.at.y - at.y);
      return { body, leastGap: apart - reach - reachOf(body.shape) };
    })
    .sort((a, b) => a.leastGap - b.leastGap);
  const nearest: Neighbour[] = [];
  for (const { body, leastGap } of candidates) {
    if (nearest.length >= count && leastGap > nearest[count - 1].gap) break;
    nearest.push({ body, gap: distance(shape, at, body.shape, body.at) });
    nearest.sort((a, b) => a.gap - b.gap);
  }
  return nearest.slice(0, count);
}
