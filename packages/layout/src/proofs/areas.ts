import { sectionArea } from '@mblp/geometry';
import { isPinned, type Body } from '../model/index.js';
import { cutsOf, groupsOf, leastOnCut, type Level } from './cuts.js';
import { AREA_MARGIN, paddedArea, paddingOf, padOf, type Padding } from './padding.js';
import { widestFirst } from './pair-list.js';
import type { Presolve } from './presolve.js';
import { sectionAt } from './section.js';
import { amount, baysNamed, namesOf } from './wording.js';

const MOST_KEEP_OUTS = 16;

/** The area of a body's section, or 0 where the plane only grazes it. */
function sectionOf({ slack }: Presolve, body: Body, dz: number): number {
  if (Math.abs(dz) >= body.collider.half - slack) return 0;
  return body.collider.outline.length > 1
    ? body.collider.area
    : sectionArea(body.collider.shape, dz);
}

/** Sections grown by their pads, and the room that a level has for them. */
export class Areas {
  private readonly padding: Padding;
  private readonly keepOuts: Body[];

  constructor(private readonly presolve: Presolve) {
    this.padding = paddingOf(presolve.model);
    this.keepOuts = widestFirst(presolve.model.keepOuts).slice(0, MOST_KEEP_OUTS);
  }

  /** The area of the part's padded section, at the least. */
  readonly taken = (part: Body, dz: number): number =>
    paddedArea(sectionOf(this.presolve, part, dz), this.padding.pads[part.index]);

  /** The radius of a disc about the part's centre of mass that lies within its padded section. */
  readonly disc = (part: Body, dz: number): number => {
    const area = part.collider.shape.shape === 'torus' ? 0 : sectionOf(this.presolve, part, dz);
    const round = part.collider.outline.length === 1 ? Math.sqrt(area / Math.PI) : 0;
    return (
      area &&
      Math.max(0, round + this.presolve.centres[part.index].depth + this.padding.pads[part.index])
    );
  };

  /** Less the convex keep-outs that lie wholly inside and clear of each other, shrunk by the pads. */
  free(z: number, { container } = this.presolve): number {
    if (!container) return Infinity;
    const { greatestPad, inset } = this.padding;
    const section = sectionAt(this.presolve.model, container.radius, z, inset);
    const counted: { x: number; y: number; reach: number }[] = [];
    let room = section.area;
    for (const keepOut of this.keepOuts.filter(isPinned)) {
      const { x, y } = keepOut;
      const reach = keepOut.collider.reach + keepOut.collider.side;
      const area = sectionOf(this.presolve, keepOut, z - keepOut.seats[0].z);
      const core =
        keepOut.collider.outline.length > 1
          ? keepOut.collider.origin.depth
          : Math.sqrt(area / Math.PI);
      const apart = counted.every((c) => Math.hypot(c.x - x, c.y - y) >= c.reach + reach);
      const inside = Math.hypot(x, y) + reach <= section.inner;
      if (keepOut.collider.shape.shape === 'torus' || !apart || !inside || !area) continue;
      if (core > greatestPad) room -= area * (1 - greatestPad / core) ** 2;
      counted.push({ x, y, reach });
    }
    return AREA_MARGIN * room;
  }
}

/** Levels that parts must cross, and the area that they take there at the least. */
export interface Fill {
  cut: Level[];
  parts: Body[];
  taken: number;
}

/** One list for each group of parts. */
export function fillsOf(presolve: Presolve, areas: Areas): Fill[][] {
  return groupsOf(presolve).map((group) =>
    cutsOf(presolve, group).map((cut) => {
      const each = leastOnCut(presolve, group.parts, cut, areas.taken, (a, b) => a + b);
      const parts = group.parts.filter((_, k) => each[k] > 0);
      return { cut, parts, taken: each.reduce((sum, area) => sum + area, 0) };
    }),
  );
}

function explainFill(presolve: Presolve, { cut, parts, taken }: Fill, room: number): string {
  const { model } = presolve;
  const [{ bay, mount, z }] = cut;
  const bays = baysNamed(cut.map((level) => level.bay));
  const where = mount
    ? `The ${mount} of bay ${bay} is overfull:`
    : `Bay ${bay} is overfull: at z = ${amount(model, z)}`;
  const shared = `The faces of ${bays} are overfull: however they are shared,`;
  const pads =
    model.leastRoom > 0 ? 'the gaps that "limits.room.min" asks for' : 'their clearances';
  const padded = parts.some((part) => padOf(model, part) > 0) ? ` with ${pads}` : '';
  const area = (value: number): string => amount(model, value, 'area');
  return `${cut.length > 1 ? shared : where} ${namesOf(parts)} cover an area of at least ${area(taken)}${padded}, and only ${area(room / AREA_MARGIN)} is free.`;
}

/** Finds levels whose sections have more area than the container has there. */
export function* overfullFaces(presolve: Presolve): Generator<string> {
  if (!presolve.container) return;
  const areas = new Areas(presolve);
  const named = new Set<number>();
  for (const fills of fillsOf(presolve, areas)) {
    for (const fill of fills) {
      const room = fill.cut.reduce((sum, { z }) => sum + areas.free(z), 0);
      if (fill.taken <= room || fill.cut.some(({ bay }) => named.has(bay))) continue;
      for (const { bay } of fill.cut) named.add(bay);
      yield explainFill(presolve, fill, room);
    }
  }
}
