import { conflictOf } from '../proofs/conflict.js';
import type { Pair } from '../proofs/pair-list.js';
import type { Study } from '../proofs/study.js';

/** A pair with this few ways to choose is tried in advance, and dropped if it never conflicts. */
const FEW_WAYS = 36;

/** Two parts of which some faces may exclude each other. */
export class Clash {
  readonly a: number;
  readonly b: number;
  private readonly known = new Map<number, number>();

  constructor(
    private readonly study: Study,
    private readonly pair: Pair,
  ) {
    this.a = pair.a.index;
    this.b = pair.b.index;
  }

  /** 1 where these faces of a and b conflict, else 0. */
  on(optionA: number, optionB: number): number {
    const { study, a, b } = this;
    const key = optionA * study.faces[b].length + optionB;
    let count = this.known.get(key);
    if (count === undefined) {
      count = conflictOf(study, this.pair, study.faces[a][optionA], study.faces[b][optionB])
        ? 1
        : 0;
      this.known.set(key, count);
    }
    return count;
  }
}

/** For each part, the clashes that its choice of face bears on. */
export function clashesOf(study: Study): Clash[][] {
  const clashes = study.parts.map((): Clash[] => []);
  for (const pair of study.pairs.filter(({ b }) => b.index < study.parts.length)) {
    const [ofA, ofB] = [pair.a, pair.b].map(({ index }) => study.faces[index]);
    const ways = ofA.length * ofB.length;
    if (ways === 1) continue;
    const clash = new Clash(study, pair);
    if (ways <= FEW_WAYS && !ofA.some((_, p) => ofB.some((_, q) => clash.on(p, q)))) continue;
    clashes[clash.a].push(clash);
    clashes[clash.b].push(clash);
  }
  return clashes;
}
