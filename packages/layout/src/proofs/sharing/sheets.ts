import type { Seat } from '../../model/index.js';
import { quantiles } from '../cuts.js';
import type { Narrowed } from '../presolve.js';
import type { Patches } from './patch.js';

/** A plane parallel to a face, and the seats that count in it. Their patches cannot overlap. */
export interface Sheet {
  /** Along the frame's normal, as a seat's `z`. */
  level: number;
  seats: Seat[];
}

/** Of a part's depth: a plane this near its end still cuts it. */
const SKIM = 1e-4;
/** The parts by which a plane is judged. */
const MOST_JUDGED = 32;

function grouped(seats: Seat[], keyOf: (seat: Seat) => unknown): Seat[][] {
  const groups = new Map<unknown, Seat[]>();
  for (const seat of seats) {
    const key = keyOf(seat);
    if (!groups.get(key)?.push(seat)) groups.set(key, [seat]);
  }
  return [...groups.values()];
}

/**
 * Gives each seat at most one sheet. Any choice is sound. A bay has one for all its level faces
 * where the parts are tall enough to be in each other's way, and otherwise one for each.
 */
export function sheetsOf({ model, seats }: Narrowed, massCase: number, patches: Patches): Sheet[] {
  const masses = model.cases[massCase].parts;

  /** The plane in which the parts would spread most: about (Σ √(mass·area))². */
  const bestSheet = (own: Seat[]): Sheet & { worth: number } => {
    const parts = grouped(own, ({ body }) => body);
    const count = Math.min(parts.length, MOST_JUDGED);
    const judged = Array.from(
      { length: count },
      (_, k) => parts[Math.floor((k * parts.length) / count)],
    );
    const levels = [SKIM, 0.5, 1 - SKIM].flatMap((share) =>
      quantiles(
        judged
          .flat()
          .map(({ z, stance: { low, high } }) => z + low[2] + share * (high[2] - low[2])),
      ),
    );
    const sheets = levels.map((level) => {
      const sum = judged.reduce((sofar, ofPart) => {
        const { index } = ofPart[0].body;
        // A part takes the seat on which the plane cuts least of it.
        const area = Math.min(...ofPart.map((seat) => patches.of(seat, level)?.area ?? 0));
        return sofar + (Math.sqrt(masses[index].mass * area) * ofPart.length) / seats[index].length;
      }, 0);
      return { level, seats: own, worth: ((sum * parts.length) / count) ** 2 };
    });
    return sheets.reduce((best, sheet) => (sheet.worth > best.worth ? sheet : best));
  };

  const confined = model.parts.flatMap((part) => (part.passesRacks ? [] : seats[part.index]));
  const rooms = grouped(confined, ({ frame, bay, face }) => (frame.isLevel ? -bay : face));
  return rooms.flatMap((room) => {
    const apart = grouped(room, ({ mount }) => mount).map(bestSheet);
    if (apart.length === 1) return apart;
    const together = bestSheet(room);
    return together.worth > apart.reduce((sum, { worth }) => sum + worth, 0) ? [together] : apart;
  });
}
