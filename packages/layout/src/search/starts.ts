import { blankArrangement } from '../model/arrangement.js';
import type { Goal } from '../model/goal.js';
import type { Arrangement, Model } from '../model/model.js';
import { leastRadius } from '../model/wall.js';
import type { Parts } from './parts.js';
import type { Random } from './random.js';

/** Stands for a face that is drawn at random. */
export const ANY_FACE = -1;

type Site = [x: number, y: number];

/** Sizes within this ratio of each other can form a lattice. */
const LATTICE_SPREAD = 1.1;
const LEAST_LATTICE = 30;
const DENSITY = 0.85;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

/** The sites of a hexagonal lattice that are nearest to the axis, with the lattice shifted at random. */
function latticeSites(count: number, size: number, random: Random): Site[] {
  const rows = Math.ceil(Math.sqrt(count));
  const [shiftU, shiftV] = [random.next(), random.next()];
  const sites: Site[] = [];
  for (let u = shiftU - rows; u <= rows; u++) {
    for (let v = shiftV - rows; v <= rows; v++) {
      sites.push([size * (2 * u + v), size * Math.sqrt(3) * v]);
    }
  }
  return sites.sort(([ax, ay], [bx, by]) => ax * ax + ay * ay - bx * bx - by * by).slice(0, count);
}

/** A sunflower spiral in which each site has the area of its object, from the axis outwards. */
function spiralSites(sizes: number[], random: Random): Site[] {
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

function bySurface({ model, surface, firstSeat }: Parts, faces: Int32Array): number[][] {
  const groups = new Map<number, number[]>();
  for (let body = 0; body < model.objectCount; body++) {
    const key = surface[firstSeat[body] + faces[body]];
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(body);
  }
  return [...groups.values()];
}

/** Dense objects belong near the axis where inertia is to be small. Otherwise any order does. */
function innermostFirst(model: Model, goal: Goal, group: number[], random: Random): number[] {
  const { inertiaX = 0, inertiaY = 0, inertiaZ = 0, inertiaSum = 0 } = goal.weights;
  const pull = Math.sign(inertiaX + inertiaY + inertiaZ + inertiaSum);
  const keyed = group.map((body) => {
    const { mass, size } = model.bodies[body];
    return { body, key: pull * Math.log(size ** 2 / mass) + random.next() / 2 };
  });
  return keyed.sort((a, b) => a.key - b.key).map(({ body }) => body);
}

/** A rough arrangement on the given faces, with overlaps. */
export function freshStart(
  parts: Parts,
  goal: Goal,
  given: Int32Array,
  random: Random,
): Arrangement {
  const { model } = parts;
  const faces = given.map((face, i) =>
    face === ANY_FACE ? random.below(model.bodies[i].faces.length) : face,
  );
  const start = blankArrangement(model, faces);
  start.radius =
    model.radius ?? Math.min(Math.max(1, leastRadius(model, faces)), model.greatestRadius);
  for (const group of bySurface(parts, faces)) {
    const order = innermostFirst(model, goal, group, random);
    const sizes = order.map((body) => parts.size[body]);
    const largest = Math.max(...sizes);
    const lattice =
      order.length >= LEAST_LATTICE &&
      largest < LATTICE_SPREAD * Math.min(...sizes) &&
      order.every((body) => parts.reach[body] === 0) &&
      random.chance(order.length / (order.length + LEAST_LATTICE));
    const sites = lattice
      ? latticeSites(order.length, largest, random)
      : spiralSites(sizes, random);
    order.forEach((body, k) => {
      const { x, y, angles } = model.bodies[body];
      start.x[body] = x ?? sites[k][0];
      start.y[body] = y ?? sites[k][1];
      start.angle[body] = angles ? angles[random.below(angles.length)] : random.angle();
    });
  }
  return start;
}
