import { isPinned, wallClearanceOf, type Body, type Model } from '../model/index.js';

/** Covers the overlaps that the check's tolerance lets through. */
export const AREA_MARGIN = 1 + 1e-6;

/** Sections of parts in one bay stay disjoint when each is grown by its pad. */
export function padOf({ rules, leastRoom }: Model, part: Body): number {
  const { index, clearance } = part;
  let least = clearance;
  for (const sides of rules.sides[index]) {
    for (const { min = least } of sides) least = Math.min(least, min);
  }
  return (least + (leastRoom && !isPinned(part) && !rules.has(index, 'max') ? leastRoom : 0)) / 2;
}

export interface Padding {
  /** Each part's pad, and the greatest of them. */
  pads: number[];
  greatestPad: number;
  /** How far inside the wall every padded section stays. */
  inset: number;
}

export function paddingOf(model: Model): Padding {
  const pads = model.parts.map((part) => padOf(model, part));
  const inset = Math.min(...model.parts.map((part, i) => wallClearanceOf(model, part) - pads[i]));
  return { pads, greatestPad: Math.max(...pads), inset };
}

/** At the least: by the Brunn–Minkowski inequality, no section grows less than a disc of its area does. */
export function paddedArea(area: number, pad: number): number {
  return area && (Math.sqrt(area) + Math.sqrt(Math.PI) * pad) ** 2;
}
