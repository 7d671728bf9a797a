import { conflictOf } from '../../proofs/conflict.js';
import type { Presolve } from '../../proofs/presolve.js';

/** A pair with this few ways to choose is tried in advance, and dropped if it never conflicts. */
const FEW_WAYS = 36;

/** Two parts of which some faces may exclude each other. */
export interface Clash {
  a: number;
  b: number;
  /** 1 where these options of a and b conflict, else 0. */
  on(optionA: number, optionB: number): number;
}

/** For each part, the clashes that its choice of face bears on. */
export function clashesOf(presolve: Presolve): Clash[][] {
  const clashes = presolve.model.parts.map((): Clash[] => []);
  for (const pair of presolve.pairs.filter(({ b }) => !b.isObstacle)) {
    const [a, b] = [pair.a.index, pair.b.index];
    const [ofA, ofB] = [presolve.seats[a], presolve.seats[b]];
    const ways = ofA.length * ofB.length;
    const known: number[] = [];
    const on = (p: number, q: number): number =>
      (known[p * ofB.length + q] ??= conflictOf(presolve, ofA[p], ofB[q]) ? 1 : 0);
    if (ways === 1 || (ways <= FEW_WAYS && !ofA.some((_, p) => ofB.some((_, q) => on(p, q)))))
      continue;
    for (const part of [a, b]) clashes[part].push({ a, b, on });
  }
  return clashes;
}
