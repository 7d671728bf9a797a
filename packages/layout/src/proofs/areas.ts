import { radiusAt, sectionArea } from '@mblp/geometry';
import { isPinned, type Body, type Part } from './bodies.js';
import { cutsOf, groupsOf, leastOnCut, type Level } from './cuts.js';
import { widestFirst } from './pair-list.js';
import type { Study } from './study.js';
import { amount, baysNamed, namesOf } from './wording.js';

/** Covers the overlaps that the check's tolerance lets through. */
const AREA_MARGIN = 1 + 1e-6;

const MOST_KEEP_OUTS = 16;

/** The area of a body's section, or 0 where the plane only grazes it. */
function sectionOf({ slack }: Study, body: Body, dz: number): number {
  if (Math.abs(dz) >= body.half - slack) return 0;
  return body.outline.length > 1 ? body.area : sectionArea(body.shape, dz);
}

/** Sections of parts in one bay stay disjoint when each is grown by its pad. */
export function padOf({ problem, rules }: Study, part: Part): number {
  let least = problem.clearance ?? 0;
  for (const { min = least } of rules.get(part)?.values() ?? []) least = Math.min(least, min);
  return least / 2;
}

/** Sections grown by their pads, and the room that a level has for them. */
export class Areas {
  private readonly pads: number[];
  private readonly greatestPad: number;
  /** How far inside the wall every padded section stays. */
  private readonly inset: number;
  private readonly keepOuts: Body[];

  constructor(private readonly study: Study) {
    this.pads = study.parts.map((part) => padOf(study, part));
    this.greatestPad = Math.max(...this.pads);
    this.inset = Math.min(...study.parts.map((part, i) => part.wallClearance - this.pads[i]));
    this.keepOuts = widestFirst(study.keepOuts).slice(0, MOST_KEEP_OUTS);
  }

  /** By the Brunn–Minkowski inequality, no section grows less than a disc of its area does. */
  readonly taken = (part: Part, dz: number): number => {
    const area = sectionOf(this.study, part, dz);
    return area && (Math.sqrt(area) + Math.sqrt(Math.PI) * this.pads[part.index]) ** 2;
  };

  /** The radius of a disc about the part's centre of mass that lies within its padded section. */
  readonly disc = (part: Part, dz: number): number => {
    const area = part.shape.shape === 'torus' ? 0 : sectionOf(this.study, part, dz);
    const round = part.outline.length === 1 ? Math.sqrt(area / Math.PI) : 0;
    return area && Math.max(0, round + part.centre.depth + this.pads[part.index]);
  };

  /** Less the convex keep-outs that lie wholly inside and clear of each other, shrunk by the pads. */
  room(z: number, { container } = this.study): number {
    if (!container) return Infinity;
    const radius = Math.max(0, radiusAt(container, z) - this.inset);
    const counted: { x: number; y: number; reach: number }[] = [];
    let room = Math.PI * radius ** 2;
    for (const zone of this.keepOuts.filter(isPinned)) {
      const { x, y } = zone;
      const reach = zone.far + zone.side;
      const area = sectionOf(this.study, zone, z - zone.faces[0].z);
      const core = zone.outline.length > 1 ? zone.origin.depth : Math.sqrt(area / Math.PI);
      const apart = counted.every((c) => Math.hypot(c.x - x, c.y - y) >= c.reach + reach);
      const inside = Math.hypot(x, y) + reach <= radius;
      if (zone.shape.shape === 'torus' || !apart || !inside || !area) continue;
      if (core > this.greatestPad) room -= area * (1 - this.greatestPad / core) ** 2;
      counted.push({ x, y, reach });
    }
    return AREA_MARGIN * room;
  }
}

/** Levels that parts must cross, and the area that they take there at the least. */
export interface Load {
  cut: Level[];
  parts: Part[];
  taken: number;
}

/** One list for each group of parts. */
export function loadsOf(study: Study, areas: Areas): Load[][] {
  return groupsOf(study).map((group) =>
    cutsOf(study, group).map((cut) => {
      const each = leastOnCut(study, group.parts, cut, areas.taken, (a, b) => a + b);
      const parts = group.parts.filter((_, k) => each[k] > 0);
      return { cut, parts, taken: each.reduce((sum, area) => sum + area, 0) };
    }),
  );
}

function explainLoad({ problem }: Study, { cut, parts, taken }: Load, room: number): string {
  const [{ bay, mount, z }] = cut;
  const bays = baysNamed(cut.map((level) => level.bay));
  const where = mount
    ? `The ${mount} of bay ${bay} is overfull:`
    : `Bay ${bay} is overfull: at z = ${amount(problem, z)}`;
  const shared = `The faces of ${bays} are overfull: however they are shared,`;
  const padded = problem.clearance ? ' with their clearances' : '';
  const area = (value: number): string => amount(problem, value, 'area');
  return `${cut.length > 1 ? shared : where} ${namesOf(parts)} cover an area of at least ${area(taken)}${padded}, and only ${area(room / AREA_MARGIN)} is free.`;
}

/** Finds levels whose sections have more area than the container has there. */
export function* overfullFaces(study: Study): Generator<string> {
  if (!study.container) return;
  const areas = new Areas(study);
  const named = new Set<number>();
  for (const loads of loadsOf(study, areas)) {
    for (const load of loads) {
      const room = load.cut.reduce((sum, { z }) => sum + areas.room(z), 0);
      if (load.taken <= room || load.cut.some(({ bay }) => named.has(bay))) continue;
      for (const { bay } of load.cut) named.add(bay);
      yield explainLoad(study, load, room);
    }
  }
}
