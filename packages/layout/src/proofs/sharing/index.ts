import type { MomentsForm } from '@mblp/problem/internal';
import { allowedHeights } from '../height.js';
import { ownMoments, weighted } from '../own-moments.js';
import { paddingOf } from '../padding.js';
import type { Narrowed } from '../presolve.js';
import { gapTo, Offers, weightsIn, type SeatOffer } from './offers.js';
import { Patches } from './patch.js';
import { Rings } from './rings.js';
import { Rooms } from './room.js';
import { sheetsOf } from './sheets.js';
import { sweep } from './sweep.js';
import { Transport } from './transport.js';

const RINGS = { inAll: 8192, least: 128, most: 1024 };
/** Of the bound, for rounding in its sums. */
const ROUNDING = 1e-9;

/** Each part's offers, and the rings of the sheets that they name. */
function marketOf(
  narrowed: Narrowed,
  massCase: number,
  offers: Offers,
): { parts: SeatOffer[][]; rings: Rings[] } {
  const { model, seats, slack } = narrowed;
  const padding = paddingOf(model);
  const patches = new Patches(padding.pads, slack);
  const rooms = new Rooms(model, padding, offers.centre, slack);
  const sheets = sheetsOf(narrowed, massCase, patches);
  const count = Math.min(
    RINGS.most,
    Math.max(RINGS.least, Math.floor(RINGS.inAll / sheets.length)),
  );
  const parts = model.parts.map(({ index, passesRacks }) =>
    passesRacks ? seats[index].map((seat) => offers.of(seat, -1)) : [],
  );
  const rings: Rings[] = [];
  for (const sheet of sheets) {
    const [alpha, beta] = weightsIn(sheet.seats[0], offers.axes);
    const room = rooms.of(sheet, [alpha, beta]);
    const isPriced = alpha + beta > 0 && room.within(1) < Infinity;
    let demand = 0;
    for (const seat of sheet.seats) {
      const offer = offers.of(
        seat,
        rings.length,
        isPriced ? patches.of(seat, sheet.level) : undefined,
      );
      parts[seat.body.index].push(offer);
      demand += offer.area;
    }
    if (demand > 0) rings.push(new Rings(room, demand, count));
  }
  return { parts, rings };
}

/**
 * No layout has less of a sum of second moments, since its parts must share the room near the
 * centre of mass. docs/proofs.md has the proof. −∞ claims nothing.
 */
export function leastBySharing(narrowed: Narrowed, form: MomentsForm): number {
  const { model, slack, tolerance } = narrowed;
  const { structure } = model.cases[form.massCase];
  const own = weighted(ownMoments(structure, [0]), form.weights);
  if (own === -Infinity) return -Infinity;
  const offers = new Offers(narrowed, form);
  const { parts, rings } = marketOf(narrowed, form.massCase, offers);
  const transport = new Transport(parts, rings);
  const all = parts.flat();
  const zz = offers.axes[2];
  const shell = own + structure.mass * offers.planarCost(structure.centroid, 0);

  /** With z measured from some height within `play` of this one. */
  const about = (height: number, play = 0): number => {
    for (const offer of all) {
      const rise = zz * offer.mass * gapTo(offer.heights, height, play + slack) ** 2;
      offer.fixed = offer.base + (offer.isLevel ? rise : 0);
      if (!offer.isLevel) offer.least = rise;
    }
    const rise = Math.max(0, Math.abs(structure.centroid.z - height) - play);
    return shell + zz * structure.mass * rise ** 2 + transport.bound();
  };
  const [lowest, highest] = (['min', 'max'] as const).map((end) =>
    parts.reduce(
      (sum, own) => sum + own[0].mass * Math[end](...own.map(({ heights }) => heights[end])),
      structure.mass * structure.centroid.z,
    ),
  );
  const [low, high] = allowedHeights(narrowed, form.massCase);
  const [min, max] = [Math.max(low, lowest), Math.min(high, highest)];
  // Parts on walls, or among many decks, do as well at any height: the worst case for a sweep.
  const anywhere = zz > 0 && min < max ? about((min + max) / 2, (max - min) / 2) : -Infinity;
  const least = Math.max(anywhere, sweep(about, zz, { min, max }));
  return least > 0 ? least * (1 - ROUNDING - 2 * tolerance) : -Infinity;
}
