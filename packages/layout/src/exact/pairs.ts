import { greatestGapOf, leastGapOf } from '../model/gaps.js';
import { pairKey } from '../model/model.js';
import { forNearPairs } from './near-pairs.js';
import type { Site } from './pieces.js';
import { addPolygonPair } from './polygon-pairs.js';
import { addRoundPair } from './round-pairs.js';

function addPair({ model, at, draft, pieces }: Site, i: number, j: number): void {
  const [a, b] = [pieces[i], pieces[j]];
  if (a.travel + b.travel === 0) return;
  const rule = model.ruleByPair.get(pairKey(i, j));
  const gaps = {
    least: leastGapOf(model, i, at.face[i], j, at.face[j]),
    greatest:
      rule?.max === undefined
        ? undefined
        : greatestGapOf(model, rule, at.face[rule.a], at.face[rule.b]),
  };
  if (a.reach === 0) addRoundPair(draft, a, b, gaps);
  else if (b.reach === 0) addRoundPair(draft, b, a, gaps);
  else addPolygonPair(draft, a, b, gaps);
}

/** States every distance rule, and the clearance of each pair that can meet in this program. */
export function addPairs(site: Site): void {
  const { ruleByPair } = site.model;
  for (const { a, b } of ruleByPair.values()) addPair(site, a, b);
  forNearPairs(site, (a, b) => {
    if (!ruleByPair.has(pairKey(a, b))) addPair(site, a, b);
  });
}
