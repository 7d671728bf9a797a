import { HAS_MIN, INNER, OUTER } from '../src/search/simd/desk';
import { Body, bodyAt } from './bodies';
import { findLeastGap, read } from './host';

/** What keeps two seats apart. `outer` is NaN where nothing does. */
@unmanaged
export class Gap {
  key: u32;
  outer: f32;
  inner: f32;
  /** Whether a rule lists the pair wherever it is. */
  isRuled: bool;
}

const GAP: usize = 16;
const MOST_GAPS: u32 = 1 << 20;

let gaps: usize = 0;
let mask: u32 = 0;

export function allocateGaps(seatCount: u32): void {
  const keys = (<u64>seatCount * (seatCount + 1)) / 2;
  while (mask < keys && mask + 1 < MOST_GAPS) mask = 2 * mask + 1;
  gaps = heap.alloc(GAP * (mask + 1));
}

/** The gaps are kept in a table of fixed size, where a newcomer evicts the old. */
export function gapBetween(a: Body, b: Body): Gap {
  const low = <u32>min(a.seat, b.seat);
  const high = <u32>max(a.seat, b.seat);
  const key = ((high * (high + 1)) >> 1) + low;
  const gap = changetype<Gap>(gaps + GAP * (key & mask));
  if (gap.key !== key) fetchGap(gap, key, a, b);
  return gap;
}

/** A part that is too far from another for their circles to tell, or must stay near it. */
@unmanaged
export class Rule {
  next: usize;
  other: Body;
  bounds: i32;
}

function fetchGap(gap: Gap, key: u32, a: Body, b: Body): void {
  findLeastGap(a.seat, b.seat);
  gap.key = key;
  gap.outer = <f32>read(OUTER);
  gap.inner = <f32>read(INNER);
  gap.isRuled = false;
  for (let at = a.rules; at; at = changetype<Rule>(at).next) {
    const rule = changetype<Rule>(at);
    if (rule.other === b && rule.bounds & HAS_MIN) gap.isRuled = true;
  }
}

/** Call for each of the two parts. */
export function addRule(index: i32, other: i32, bounds: i32): void {
  const rule = changetype<Rule>(heap.alloc(offsetof<Rule>()));
  rule.next = bodyAt(index).rules;
  rule.other = bodyAt(other);
  rule.bounds = bounds;
  bodyAt(index).rules = changetype<usize>(rule);
}
