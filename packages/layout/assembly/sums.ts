// The sums over all parts that the costs and limits read. The search turns them into an energy.
import {
  BY_SUMS,
  FIRST_MOMENT,
  LINK_SUM,
  MOMENTS_OF_CASE,
  MOST_SUMS,
  SUMS,
} from '../src/search/simd/desk';
import { Body } from './bodies';
import { read, write } from './host';
import { spreadLinks, sumLinks } from './links';
import { enrolMass, spreadMoments, sumFirstMoments, sumSecondMoments } from './moments';

/** Each sum as of the last hop that was kept, and what the resting parts add to it. */
const KEPT = memory.data(8 * MOST_SUMS, 8);
const RESTING = memory.data(8 * MOST_SUMS, 8);

/** A bit for each of the model's cases that is read, and for each whose second moments are. */
let cases = 0;
let secondCases = 0;
let hasLinks = false;

export function chooseSums(ofCases: i32, ofSecondCases: i32, withLinks: bool): void {
  cases = ofCases;
  secondCases = ofSecondCases;
  hasLinks = withLinks;
}

function placeOf(massCase: i32): i32 {
  return FIRST_MOMENT + MOMENTS_OF_CASE * massCase;
}

function hasSecond(massCase: i32): bool {
  return <bool>((secondCases >> massCase) & 1);
}

function sumCount(): i32 {
  return placeOf(32 - clz(cases));
}

export function enrolMasses(body: Body, slot: i32): void {
  for (let bits = cases; bits; bits &= bits - 1)
    enrolMass(ctz(bits), body, slot, hasSecond(ctz(bits)));
}

/** Takes the sums on the desk as those of the scene. */
export function keepSums(): void {
  for (let k = 0; k < sumCount(); k++) store<f64>(KEPT + 8 * k, read(SUMS + k));
}

/** Puts the sums on the desk. The first time in a hop, the active parts are where they were kept. */
export function addUp(isFirst: bool): void {
  const count = sumCount();
  for (let k = 0; k < count; k++) write(SUMS + k, 0);
  if (hasLinks) write(SUMS + LINK_SUM, sumLinks());
  for (let bits = cases; bits; bits &= bits - 1) {
    sumFirstMoments(ctz(bits), SUMS + placeOf(ctz(bits)));
    if (hasSecond(ctz(bits))) sumSecondMoments(ctz(bits), SUMS + placeOf(ctz(bits)));
  }
  for (let k = 0; k < count; k++) {
    if (isFirst) store<f64>(RESTING + 8 * k, load<f64>(KEPT + 8 * k) - read(SUMS + k));
    write(SUMS + k, read(SUMS + k) + load<f64>(RESTING + 8 * k));
  }
}

/** Hands the gradient in the sums on to the active parts. */
export function spread(): void {
  if (hasLinks) spreadLinks(<f32>read(BY_SUMS + LINK_SUM));
  for (let bits = cases; bits; bits &= bits - 1) {
    spreadMoments(ctz(bits), BY_SUMS + placeOf(ctz(bits)), hasSecond(ctz(bits)));
  }
}
