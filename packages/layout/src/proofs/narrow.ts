import type { Face } from '@mblp/problem/core';
import { conflictOf } from './conflict.js';
import { explainMisfit, explainPair, explainWall } from './explain.js';
import type { Pair } from './pair-list.js';
import type { Study } from './study.js';
import { fitsWall } from './wall.js';

/** Pairs of faces that one narrowing may try. */
const MOST_TRIALS = 60_000;

/** Strikes out the faces that leave no face to the other body of a pair, for as long as there are any. */
function* narrowByPairs(study: Study): Generator<string> {
  const { faces } = study;
  const size = ({ a, b }: Pair): number => faces[a.index].length * faces[b.index].length;
  const open = new Set(study.pairs.toSorted((p, q) => size(p) - size(q)));
  let trials = 0;
  for (let struck = true; struck;) {
    struck = false;
    for (const pair of open) {
      if (trials > MOST_TRIALS) return;
      const { a, b } = pair;
      const allowed = (faceA: Face, faceB: Face): boolean => {
        trials++;
        return !conflictOf(study, pair, faceA, faceB);
      };
      const ofA = faces[a.index].filter((p) => faces[b.index].some((q) => allowed(p, q)));
      if (ofA.length === 0) {
        open.delete(pair);
        yield explainPair(study, pair);
        continue;
      }
      const ofB =
        faces[b.index].length === 1
          ? faces[b.index]
          : faces[b.index].filter((q) => ofA.some((p) => allowed(p, q)));
      struck ||= ofA.length * ofB.length < size(pair);
      faces[a.index] = ofA;
      faces[b.index] = ofB;
      if (size(pair) === 1) open.delete(pair);
    }
  }
}

/**
 * Strikes from `study.faces` the faces that no valid layout uses. Where that would leave a part with
 * none, it keeps them and gives the reason why the problem has no layout.
 */
export function* narrowFaces(study: Study): Generator<string> {
  let everyPartFits = true;
  for (const part of study.parts) {
    const faces = study.faces[part.index];
    const fitting = faces.filter((face) => fitsWall(study, part, face));
    if (fitting.length > 0) study.faces[part.index] = fitting;
    else yield faces.length > 0 ? explainWall(study, part) : explainMisfit(study, part);
    everyPartFits &&= fitting.length > 0;
  }
  if (everyPartFits) yield* narrowByPairs(study);
}
