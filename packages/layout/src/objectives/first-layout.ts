import { radiusOf } from '@mblp/geometry';
import type { Run } from '../run/run.js';
import { search, type SearchRequest } from '../run/search.js';
import { accept } from '../tasks/accept.js';
import type { Found } from '../tasks/task.js';
import { blame, hasRequirements, type Blame } from './blame.js';

/** The share of the budget for a first try: less where the least radius is the same problem. */
const PATIENCE = { usual: 0.25, beforeFitting: 0.03 };
/** The share of the rest for the least radius. */
const FITTING_SHARE = { alone: 0.9, beforeBlame: 0.7 };
/** The share of its own budget after which a search for any radius at all gives up. */
const FITTING_PATIENCE = 0.3;

export interface FirstSearch {
  found?: Found;
  /** Where there is no layout: a container radius that has one, and what stands in the way. */
  fittingRadius?: number;
  blame?: Blame;
}

async function searchLeastRadius(run: Run, { hints }: SearchRequest): Promise<Found | undefined> {
  const { model } = run;
  if (model.radius === undefined) return undefined;
  return search(run, {
    goal: { weights: { radius: 1 }, caps: {} },
    seats: await run.chooseSeats({ radius: 1 }),
    share: FITTING_SHARE[hasRequirements(model) ? 'beforeBlame' : 'alone'],
    enough: radiusOf(model.problem.container),
    patience: FITTING_PATIENCE,
    hints,
    variant: [{ path: ['objective'], value: 'radius' }, { path: ['limits', 'radius'] }],
  });
}

/**
 * The search that decides whether there is a layout at all. Where the first try finds none, it turns
 * to the least radius and then to leaving requirements out. Either may give a layout after all, and
 * otherwise they tell the user what would.
 */
export async function searchFirst(run: Run, request: SearchRequest): Promise<FirstSearch> {
  const { radius, frames } = run.model;
  const patience =
    PATIENCE[radius !== undefined && frames.length === 1 ? 'beforeFitting' : 'usual'];
  const found = await search(run, { ...request, patience: patience / request.share });
  if (found || run.halted) return { found };
  const adopted = (other?: Found): Found | undefined =>
    other && accept(run.model, request.goal, other.arrangement);
  const fitted = await searchLeastRadius(run, request);
  let first = adopted(fitted);
  const blamed = first ? undefined : await blame(run, request);
  first ??= adopted(blamed?.found);
  if (first) request.onFound?.(first, true);
  const near = [fitted, blamed?.found].flatMap((other) => other?.arrangement ?? []);
  const hints = near.length > 0 ? near : request.hints;
  // Any layout is worth the whole budget, but making it better is worth only the request's share.
  first ??= await search(run, { ...request, hints, share: 1, enough: Infinity });
  if (!first) return { fittingRadius: fitted?.layout.criteria.radius, blame: blamed };
  return { found: await search(run, { ...request, hints, known: [first] }) };
}
