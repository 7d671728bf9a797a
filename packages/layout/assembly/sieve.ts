// Picks out the pairs whose bounding circles meet. Which they are is too irregular to branch on.
import { first, second, square, minus } from './lanes';
import { firstOf, outerOf, PairList, secondOf } from './pairs';

@unmanaged
export class Caught {
  force: v128;
  pair: usize;
}

export const CAUGHT: usize = 32;

export let sieve: usize = 0;
export let sieveEnd: usize = 0;

export function allocateSieve(capacity: i32): void {
  sieve = heap.alloc(CAUGHT * (capacity + 1));
}

export function caughtAt(address: usize): Caught {
  return changetype<Caught>(address);
}

export function endSieve(end: usize): void {
  sieveEnd = end;
}

export function sift(list: PairList): void {
  let end = sieve;
  for (let k = 0, count = list.count; k < count; k++) {
    const pair = list.pair(k);
    const a = firstOf(pair);
    const b = secondOf(pair);
    const squares = square(minus(a.pose, b.pose));
    const near = outerOf(pair) + a.reach + b.reach;
    caughtAt(end).pair = pair;
    end += CAUGHT * <usize>(first(squares) + second(squares) < near * near);
  }
  sieveEnd = end;
}
