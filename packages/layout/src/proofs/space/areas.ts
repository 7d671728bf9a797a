import { radiusOf, sectionArea, volumeOf } from '@mblp/geometry';
import { solidsOf, type Body, type Model, type Seat } from '../../model/index.js';
import { quantiles } from '../cuts.js';
import { AREA_MARGIN, paddedArea, paddingOf } from '../padding.js';
import type { Narrowed } from '../presolve.js';
import { sectionAt } from '../section.js';
import { amount, baysNamed, facesNamed, namesOf } from '../wording.js';

/** Of the container's height: a plane this near a face cuts every flat part on it. */
const SKIM = 1e-6;
const MOST_SETS = 24;
/** Planes farther from the faces, for parts that touch them in a point. */
const MOST_DEPTHS = 2;

/** What some parts take of a room at the least, and what it has at a radius at the most. */
export interface Demand {
  taken: number;
  room(radius: number): number;
  explain(room: number): string;
}

/** The area of a section at a depth from the part's face, at the least. */
function sectionOf({ stance, mount }: Seat, depth: number, slack: number): number {
  const z = mount === 'ceiling' ? stance.high[2] - depth : stance.low[2] + depth;
  let most = 0;
  for (const { upright, isZone } of stance.pieces) {
    if (isZone || !upright || Math.abs(z - upright.z) >= upright.collider.half - slack) continue;
    const { outline, area, shape } = upright.collider;
    most = Math.max(most, outline.length > 1 ? area : sectionArea(shape, z - upright.z));
  }
  return most;
}

/** The width of a wall or panel face. Undefined for any other. */
export function widthOf(model: Model, { mount }: Seat, radius: number): number | undefined {
  const face = model.resolved.verticalFaces.get(mount ?? '');
  if (!face) return undefined;
  const [[ax, ay], [bx, by]] = face.ends;
  const scale = face.panel ? 1 / model.lengthUnit : radius / radiusOf(model.problem.container);
  return scale * Math.hypot(bx - ax, by - ay);
}

/** For the commonest sets of faces: the sections, parallel to them, of the parts that can use no other. */
function areaDemands({ model, seats, slack }: Narrowed): Demand[] {
  const mounted = model.parts.filter((part) => !part.passesRacks && seats[part.index][0].mount);
  const { pads, greatestPad: pad, inset } = paddingOf(model);
  const groups = new Map<string, { faces: Map<number, Seat>; parts: Body[] }>();
  for (const part of mounted) {
    const faces = new Map(seats[part.index].map((seat) => [seat.face, seat]));
    const key = [...faces.keys()].join();
    if (!groups.get(key)?.parts.push(part)) groups.set(key, { faces, parts: [part] });
  }
  const all = new Map(
    mounted.flatMap(({ index }) => seats[index].map((seat) => [seat.face, seat])),
  );
  const commonest = [...groups.values()].sort((a, b) => b.parts.length - a.parts.length);
  const sets = [...commonest.slice(0, MOST_SETS).map(({ faces }) => faces), all];
  const halves = quantiles(mounted.map(({ index }) => seats[index][0].collider.half));
  return [SKIM * model.container.height, ...halves.slice(0, MOST_DEPTHS)].flatMap((depth) => {
    const least = seats.map((own, i) => {
      const area = own.reduce(
        (sofar, seat) => Math.min(sofar, sectionOf(seat, depth, slack)),
        Infinity,
      );
      return paddedArea(area, pads[i]);
    });
    const roomOn = (seat: Seat, radius: number): number => {
      const { floor, ceiling } = model.bays[seat.bay - 1];
      const width = widthOf(model, seat, radius);
      if (width !== undefined) return (width + 2 * pad) * (ceiling - floor + 2 * pad);
      const z = seat.mount === 'floor' ? floor + depth : ceiling - depth;
      return radius < Infinity ? sectionAt(model, radius, z, inset).area : Infinity;
    };
    return sets.map((set): Demand => {
      const faces = [...set.values()];
      const parts = commonest
        .filter((group) => [...group.faces.keys()].every((face) => set.has(face)))
        .flatMap((group) => group.parts.filter(({ index }) => least[index] > 0));
      const taken = parts.reduce((sum, { index }) => sum + least[index], 0);
      const padded = pad > 0 ? ' with their clearances' : '';
      return {
        taken,
        room: (radius) => faces.reduce((sum, seat) => sum + roomOn(seat, radius), 0),
        explain: (room) =>
          `There is too little area on ${facesNamed(model, faces, 'and')}: ${namesOf(parts)} can go nowhere else and cover an area of at least ${amount(model, taken, 'area')}${padded}, and at most ${amount(model, room, 'area')} is free.`,
      };
    });
  });
}

/** For each bay, and for the whole: the volume of the parts that cannot leave it. */
function volumeDemands({ model, seats }: Narrowed): Demand[] {
  const { bays, parts, container } = model;
  const volumes = parts.map(({ index }) =>
    Math.max(...solidsOf(seats[index][0].stance).map(({ shape }) => volumeOf(shape))),
  );
  const spaces = bays.map((space, k) => ({
    ...space,
    name: baysNamed([k + 1]),
    held: parts.filter(
      (part) => !part.passesRacks && seats[part.index].every(({ bay }) => bay === k + 1),
    ),
  }));
  spaces.push({ floor: 0, ceiling: container.height, name: 'the container', held: parts });
  return spaces.map(({ floor, ceiling, name, held }): Demand => {
    const taken = held.reduce((sum, { index }) => sum + volumes[index], 0);
    return {
      taken,
      // Simpson's rule is exact for every container.
      room: (radius) => {
        if (radius === Infinity) return radius;
        const [low, middle, high] = [floor, (floor + ceiling) / 2, ceiling].map(
          (z) => sectionAt(model, radius, z).area,
        );
        return ((ceiling - floor) * (low + 4 * middle + high)) / 6;
      },
      explain: (room) =>
        `There is too little room in ${name}: ${namesOf(held)} have at least ${Number((taken / room).toPrecision(7))} times its volume.`,
    };
  });
}

export function demandsOf(narrowed: Narrowed): Demand[] {
  return [...areaDemands(narrowed), ...volumeDemands(narrowed)].filter(({ taken }) => taken > 0);
}

export function exceeds({ taken, room }: Demand, radius: number): boolean {
  return taken > AREA_MARGIN * room(radius);
}

/** Finds faces with too little area for their parts, or else a bay with too little volume. */
export function* overfullSpace(narrowed: Narrowed): Generator<string> {
  const { radius = Infinity } = narrowed.model;
  const demand = demandsOf(narrowed).find((own) => exceeds(own, radius));
  if (demand) yield demand.explain(demand.room(radius));
}
