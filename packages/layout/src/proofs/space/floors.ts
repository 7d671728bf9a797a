import type { LinksForm, MomentsForm, OffsetForm } from '@mblp/problem/internal';
import type { Body } from '../../model/index.js';
import { leastOffset, reachableHeights } from '../height.js';
import type { Floors } from '../floors.js';
import { ownMoments, ownMomentsOn, weighted } from '../own-moments.js';
import type { Narrowed } from '../presolve.js';
import { raise } from '../radius.js';
import { verticalSpread } from '../spread.js';
import { demandsOf, exceeds } from './areas.js';
import { coreRadius } from './extents.js';
import { Fitting } from './fitting.js';

/** The parts that are tried alone for the radius, and how finely. */
const WIDEST_COUNT = 8;
const HALVINGS = 24;
/** In typical sizes: where the search for a radius that is too small begins. */
const FIRST_RADIUS = 1e-3;

function leastRadius(narrowed: Narrowed): number {
  const { model, seats, slack } = narrowed;
  const demands = demandsOf(narrowed);
  const first = FIRST_RADIUS * model.typicalSize;
  let bound = raise(first, (radius) => demands.some((demand) => exceeds(demand, radius)));
  const fitting = new Fitting(model, slack);
  const width = ({ collider, x = 0, y = 0 }: Body): number => collider.extent + Math.hypot(x, y);
  for (const { index } of model.parts
    .toSorted((a, b) => width(b) - width(a))
    .slice(0, WIDEST_COUNT)) {
    const isTooSmall = (radius: number): boolean => {
      fitting.upTo(radius);
      return !seats[index].some((seat) => fitting.holds(seat));
    };
    bound = raise(bound, isTooSmall, HALVINGS);
  }
  return bound > first ? bound : 0;
}

function leastMoments(narrowed: Narrowed, { massCase, weights }: MomentsForm): number {
  const { model, seats, tolerance } = narrowed;
  const shell = ownMoments(model.cases[massCase].structure, [0]);
  const least = model.parts.reduce(
    (sum, { index }) =>
      sum +
      Math.min(
        ...seats[index].map((seat) => weighted(ownMomentsOn(model, massCase, seat), weights)),
      ),
    weighted({ ...shell, z: shell.z + verticalSpread(narrowed, massCase) }, weights),
  );
  return least - tolerance * Math.abs(least);
}

/** Each link at the least distance of balls within its two parts. */
function leastHarness({ model, seats, slack }: Narrowed, { links }: LinksForm): number {
  const { parts, rules } = model;
  const cores = parts.map(coreRadius);
  // The one bay of a part that is on no panel. There `clearance` is sure to act.
  const bays = seats.map((own) =>
    own.every(({ bay, panel }) => bay === own[0].bay && panel === undefined) ? own[0].bay : NaN,
  );
  return links.reduce((sum, { a, b, weight }) => {
    const clearance = bays[a] === bays[b] ? Math.max(parts[a].clearance, parts[b].clearance) : 0;
    const gap = rules.between(a, b)?.min ?? clearance;
    return sum + weight * Math.max(0, cores[a] + cores[b] + gap - slack);
  }, 0);
}

function leastOffsetInZ(narrowed: Narrowed, { massCase, target, squared }: OffsetForm): number {
  if (target.z === undefined) return 0;
  const rise = leastOffset(reachableHeights(narrowed, massCase), target.z);
  return Math.max(0, rise - narrowed.slack) ** (squared ? 2 : 1);
}

/** For parts in any pose. */
export function spaceFloors(narrowed: Narrowed): Floors {
  return {
    radius: () => leastRadius(narrowed),
    moments: (form) => leastMoments(narrowed, form),
    offset: (form) => leastOffsetInZ(narrowed, form),
    links: (form) => leastHarness(narrowed, form),
  };
}
