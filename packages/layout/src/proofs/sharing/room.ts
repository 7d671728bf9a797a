import { radiusAt, sectionArea } from '@mblp/geometry';
import { isPinned, type Model, type Range } from '../../model/index.js';
import { AREA_MARGIN, type Padding } from '../padding.js';
import { widestFirst } from '../pair-list.js';
import { sectionAt } from '../section.js';
import { widthOf } from '../space/areas.js';
import type { Sheet } from './sheets.js';

/** What a sheet can hold. An offset (u, v) from the system's centre costs α·u² + β·v². */
export interface Room {
  /** At the most: all its area, and the area that costs no more than `cost`. */
  area: number;
  within(cost: number): number;
}

/** A disc that no patch enters, with its greatest distance from the system's centre. */
interface Hole {
  radius: number;
  distance: number;
}

/** The area of a sheet, and the most that a strip of half-width `half` across u or v has of it. */
interface Extent {
  area: number;
  strip(half: number, axis: number): number;
  holes: Hole[];
}

const MOST_HOLES = 8;

const BOUNDLESS: Extent = { area: Infinity, strip: () => Infinity, holes: [] };

/** The area that two discs have in common. */
function lens(a: number, b: number, distance: number): number {
  if (distance >= a + b) return 0;
  if (distance <= Math.abs(a - b)) return Math.PI * Math.min(a, b) ** 2;
  const chord = (distance ** 2 + a * a - b * b) / (2 * distance);
  return beyond(a, chord) + beyond(b, distance - chord);
}

/** The area of a disc beyond a line at an offset from its centre. */
function beyond(radius: number, offset: number): number {
  const cos = Math.max(-1, Math.min(1, offset / radius));
  return radius ** 2 * (Math.acos(cos) - cos * Math.sqrt(1 - cos * cos));
}

/** The rooms of a model's sheets, for patches with this padding and a centre within these ranges. */
export class Rooms {
  constructor(
    private readonly model: Model,
    private readonly padding: Padding,
    private readonly centre: readonly Range[],
    private readonly slack: number,
  ) {}

  of(sheet: Sheet, prices: readonly [number, number]): Room {
    const { isLevel } = sheet.seats[0].frame;
    const { area, strip, holes } = isLevel ? this.level(sheet.level) : this.vertical(sheet);
    const free = holes.reduce((left, { radius }) => left - Math.PI * radius ** 2, area);
    return {
      area: AREA_MARGIN * free,
      within(cost) {
        const [u, v] = [Math.sqrt(cost / prices[0]), Math.sqrt(cost / prices[1])];
        let most = Math.min(Math.PI * u * v, strip(u, 0), strip(v, 1));
        for (const { radius, distance } of holes) most -= lens(Math.min(u, v), radius, distance);
        return AREA_MARGIN * Math.min(free, most);
      },
    };
  }

  private vertical({ seats: [seat] }: Sheet): Extent {
    const { model } = this;
    const pad = this.padding.greatestPad;
    const { floor, ceiling } = model.bays[seat.bay - 1];
    const width = widthOf(model, seat, model.radius ?? Infinity) ?? Infinity;
    const spans = [width + 2 * pad, ceiling - floor + 2 * pad];
    return {
      area: spans[0] * spans[1],
      strip: (half, axis) => 2 * half * spans[1 - axis],
      holes: [],
    };
  }

  private level(z: number): Extent {
    const { model } = this;
    const { inset } = this.padding;
    if (model.radius === undefined) return { ...BOUNDLESS, holes: this.holes(z, Infinity) };
    const { area, inner } = sectionAt(model, model.radius, z, inset);
    const outer = radiusAt(model.container, z) - inset;
    const { container } = model.problem;
    const spans =
      container.shape === 'box' &&
      [container.length, container.width].map((side) => side / model.lengthUnit - 2 * inset);
    return {
      area,
      strip: (half, axis) =>
        spans ? 2 * half * spans[1 - axis] : Math.PI * outer ** 2 - 2 * beyond(outer, half),
      holes: this.holes(z, inner),
    };
  }

  /** Of the upright keep-outs, those that are clear of each other and within `inner` of the axis. */
  private holes(z: number, inner: number): Hole[] {
    const { model, centre, padding, slack } = this;
    const found: (Hole & { x: number; y: number })[] = [];
    for (const keepOut of widestFirst(model.keepOuts).filter(isPinned)) {
      const { x, y, collider, seats } = keepOut;
      const dz = z - seats[0].z;
      if (!seats[0].stance.isUpright || collider.shape.shape === 'torus') continue;
      if (Math.abs(dz) >= collider.half - slack) continue;
      const core =
        collider.outline.length > 1
          ? collider.origin.depth
          : Math.sqrt(sectionArea(collider.shape, dz) / Math.PI);
      const radius = core + keepOut.clearance - padding.greatestPad - slack;
      if (core <= 0 || radius <= 0 || Math.hypot(x, y) + radius > inner) continue;
      if (found.some((hole) => Math.hypot(hole.x - x, hole.y - y) < hole.radius + radius)) continue;
      const [dx, dy] = [x, y].map((at, k) => Math.max(at - centre[k].min, centre[k].max - at));
      if (found.push({ x, y, radius, distance: Math.hypot(dx, dy) }) === MOST_HOLES) break;
    }
    return found;
  }
}
