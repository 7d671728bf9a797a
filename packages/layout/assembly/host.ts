// What the kernel asks of the search. Answers are left on the desk.
import { DESK_SIZE } from '../src/search/simd/desk';

/** For two seats: the gaps that keep their outlines apart, and those that hold them together. */
export declare function findLeastGap(first: i32, second: i32): void;
export declare function findGreatestGap(first: i32, second: i32): void;
/** Sets the penalty and the objective from the sums and the shared coordinates, with their gradient. */
export declare function evaluateTerms(): void;

export const DESK: usize = memory.data(8 * DESK_SIZE, 16);

export function read(place: i32): f64 {
  return load<f64>((<usize>place) << 3, DESK);
}

export function write(place: i32, value: f64): void {
  store<f64>((<usize>place) << 3, value, DESK);
}
