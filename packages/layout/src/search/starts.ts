import { farthest, type Point } from '@mblp/geometry';
import { blankArrangement, leastRadius } from '../model/index.js';
import type { Arrangement, Formulation, Model } from '../model/index.js';
import { hasDearHops, type FlatModel } from './flat-model.js';
import type { Random } from '../random.js';
import { layInRows } from './rows.js';

/** Stands for a seat that is drawn at random. */
export const ANY_SEAT = -1;

/** Sizes within this ratio of each other can form a lattice. */
const LATTICE_SPREAD = 1.1;
const LEAST_LATTICE = 30;
const DENSITY = 0.85;
/** Where overlaps are dear to part, a start has few. */
const MOST_LOOSENING = 2;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The sites of a hexagonal lattice that are nearest to the axis, with the lattice shifted at random. */
function latticeSites(count: number, size: number, random: Random): Point[] {
  const rows = Math.ceil(Math.sqrt(count));
  const [shiftU, shiftV] = [random.next(), random.next()];
  const sites: Point[] = [];
  for (let u = shiftU - rows; u <= rows; u++) {
    for (let v = shiftV - rows; v <= rows; v++) {
      sites.push([size * (2 * u + v), size * Math.sqrt(3) * v]);
    }
  }
  return sites.sort(([ax, ay], [bx, by]) => ax * ax + ay * ay - bx * bx - by * by).slice(0, count);
}

/** Vogel's sunflower spiral, in which each site has the area of its object, from the axis outwards. */
function spiralSites(sizes: number[], random: Random): Point[] {
  const phase = random.angle();
  let filled = 0;
  return sizes.map((size, k) => {
    const radius = Math.sqrt((filled + size ** 2 / 2) / DENSITY);
    const angle = phase + GOLDEN_ANGLE * k;
    filled += size ** 2;
    return [
      radius * Math.cos(angle) + size * random.signed(),
      radius * Math.sin(angle) + size * random.signed(),
    ];
  });
}

/** Parts in one frame, and the mean span of their heights. */
interface Layer {
  parts: number[];
  frame: number;
  low: number;
  high: number;
}

/** The parts of each face. A floor and its ceiling count as one where their parts mostly share a height. */
function layersOf(
  { model, seats: all, firstSeat, low, high }: FlatModel,
  seats: Int32Array,
): number[][] {
  const faces = new Map<number, Layer>();
  for (let part = 0; part < model.parts.length; part++) {
    const seat = firstSeat[part] + seats[part];
    const face = faces.get(all[seat].face) ?? {
      parts: [],
      frame: all[seat].frame.index,
      low: 0,
      high: 0,
    };
    faces.set(all[seat].face, face);
    face.low += (low[seat] - face.low) / face.parts.push(part);
    face.high += (high[seat] - face.high) / face.parts.length;
  }
  const layers: Layer[] = [];
  for (const face of faces.values()) {
    const shared = layers.find(({ frame, low: from, high: to }) => {
      const common = Math.min(to, face.high) - Math.max(from, face.low);
      return frame + face.frame === 0 && common > Math.max(to - from, face.high - face.low) / 2;
    });
    if (shared) shared.parts.push(...face.parts);
    else layers.push(face);
  }
  return layers.map(({ parts }) => parts);
}

/** Dense objects belong near the axis where inertia is to be small. Otherwise any order does. */
function innermostFirst(
  model: Model,
  formulation: Formulation,
  group: number[],
  random: Random,
): number[] {
  const weights = formulation.costs.map(({ form, weight }) =>
    form.kind === 'moments' ? weight : 0,
  );
  const pull = Math.sign(weights.reduce((sum, weight) => sum + weight, 0));
  const keyed = group.map((body) => {
    const { mass } = model.cases[0].parts[body];
    const { size } = model.parts[body].collider;
    return { body, key: pull * Math.log(size ** 2 / mass) + random.next() / 2 };
  });
  return keyed.sort((a, b) => a.key - b.key).map(({ body }) => body);
}

/** Groups that must keep far apart cannot part once they are mixed, so each starts in a band of its own. */
function sortIntoBands(
  { model, shortRule }: FlatModel,
  order: number[],
  sites: Point[],
  random: Random,
): void {
  const bands = new Map<object | undefined, number>();
  let count = 0;
  const bandOf = (part: number): number => {
    const far = model.rules.sides[part].find((sides) =>
      sides.some(({ min = 0, partners }) => min > shortRule && partners.length > 1),
    );
    if (!bands.has(far)) bands.set(far, far ? (-1) ** ++count * count : 0);
    return bands.get(far) as number;
  };
  const keys = new Map(order.map((part) => [part, bandOf(part)]));
  if (bands.size < 2) return;
  const direction = random.angle();
  const [cos, sin] = [Math.cos(direction), Math.sin(direction)];
  sites.sort((p, q) => cos * (p[0] - q[0]) + sin * (p[1] - q[1]));
  order.sort((a, b) => (keys.get(a) as number) - (keys.get(b) as number));
}

/** The factor that spreads sites over the room that a given container has to spare. */
function loosening({ radius = 0, typicalSize }: Model, sites: Point[]): number {
  const filled = farthest(sites) + typicalSize;
  return Math.min(MOST_LOOSENING, Math.max(1, (Math.SQRT1_2 * radius) / filled));
}

export function drawnSeats({ bodies }: Model, given: Int32Array, random: Random): Int32Array {
  return given.map((seat, i) => (seat === ANY_SEAT ? random.below(bodies[i].seats.length) : seat));
}

/** A rough arrangement on the given seats, with overlaps. One that no hop will follow `isOrderly` if it can. */
export function freshStart(
  flat: FlatModel,
  formulation: Formulation,
  given: Int32Array,
  random: Random,
  isOrderly = false,
): Arrangement {
  const { model, tuning } = flat;
  const seats = drawnSeats(model, given, random);
  const isLoose = hasDearHops(model, flat.tuning);
  const start = blankArrangement(model, seats);
  start.radius =
    model.radius ?? Math.min(Math.max(1, leastRadius(model, seats)), model.greatestRadius);
  for (const group of layersOf(flat, seats)) {
    const own = group.map((body) => model.bodies[body].seats[seats[body]]);
    const kinds = new Set(group.map((body) => flat.size[body])).size;
    const triesRows =
      isOrderly ||
      (kinds * tuning.starts.partsOfKind <= group.length && random.chance(tuning.starts.rows));
    if (
      triesRows &&
      group.length >= tuning.starts.partsOfKind &&
      layInRows(flat, own, start, random)
    )
      continue;
    const isRadial = random.chance(tuning.starts.radial);
    const order = innermostFirst(model, formulation, group, random);
    const sizes = order.map((body) => flat.size[body]);
    const largest = Math.max(...sizes);
    const lattice =
      order.length >= LEAST_LATTICE &&
      largest < LATTICE_SPREAD * Math.min(...sizes) &&
      order.every((body) => flat.reach[body] === 0) &&
      random.chance(order.length / (order.length + LEAST_LATTICE));
    const sites = lattice
      ? latticeSites(order.length, largest, random)
      : spiralSites(sizes, random);
    const spread = isLoose ? loosening(model, sites) : 1;
    if (order.length > flat.tuning.wholeLayer) sortIntoBands(flat, order, sites, random);
    order.forEach((body, k) => {
      const { x, y, angles } = model.bodies[body].seats[seats[body]];
      start.x[body] = x ?? spread * sites[k][0];
      start.y[body] = y ?? spread * sites[k][1];
      const inwards = Math.atan2(-start.y[body], -start.x[body]);
      start.angle[body] = angles
        ? angles[random.below(angles.length)]
        : isRadial
          ? inwards - flat.heading[body]
          : random.angle();
    });
  }
  return start;
}
