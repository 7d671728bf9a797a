import type { Criterion } from '@mblp/problem/core';
import type { Run } from '../run/run.js';
import { search } from '../run/search.js';
import type { Found } from '../tasks/task.js';
import { Front } from './front.js';
import { GapPicker } from './gaps.js';
import type { Groundwork } from './groundwork.js';
import { searchRanked } from './ranked.js';
import { startsOf } from './starts.js';

const DEFAULT_POINTS = 12;
/** The ends' share of the budget, and the searches between them for each point that is asked. */
const END_SHARE = 0.6;
const SEARCHES_PER_POINT = 2.5;

/** Finds the ends of the front, then fills its widest gaps. The layouts go to the run. */
export async function searchFront(
  run: Run,
  groundwork: Groundwork,
  criteria: Criterion[],
): Promise<{ fittingRadius?: number }> {
  const { model, options } = run;
  const points = options.points ?? DEFAULT_POINTS;
  const front = new Front(model, criteria);
  const onFound = (found: Found): void => {
    if (front.offer(found)) run.show(front.spread(points).map(({ layout }) => layout));
  };
  const facesFor = [];
  for (const name of criteria) facesFor.push(await groundwork.faces({ [name]: 1 }));
  const { known, hints } = startsOf(model, options.start, facesFor[0]);
  known.forEach(onFound);

  const endShare = END_SHARE / criteria.length;
  for (const [k, name] of criteria.entries()) {
    const order = [name, ...criteria.filter((other) => other !== name)];
    const { found, fittingRadius } = await searchRanked(run, groundwork, {
      ranks: order.map((criterion) => ({ [criterion]: 1 })),
      faces: facesFor[k],
      share: endShare / (1 - k * endShare),
      known: front.members.toSorted((a, b) => a.layout.criteria[name] - b.layout.criteria[name]),
      hints,
      onFound,
    });
    if (!found) return { fittingRadius };
  }

  const picker = new GapPicker(front, points);
  for (let left = Math.ceil(SEARCHES_PER_POINT * points); left > 0 && !run.halted; left--) {
    const gap = picker.next();
    if (!gap) break;
    const { goal, ends } = gap;
    await search(run, {
      goal,
      faces: ends[0].arrangement.face,
      share: 1 / left,
      known: ends,
      onFound,
    });
  }
  return {};
}
