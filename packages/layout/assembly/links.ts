// Σ weight × the distance between two origins, over the links that have an active part.
import { activeAt, activeCount } from './active';
import { Body, bodyAt, push } from './bodies';
import {
  all,
  allLast,
  allThird,
  first,
  joinLow,
  minus,
  NUDGE,
  plus,
  second,
  square,
  sumOf,
  times,
} from './lanes';
import { settings } from './settings';

/** One end of a link. */
@unmanaged
class Link {
  next: usize;
  other: Body;
  weight: f32;
}

/** For each active part, the gradient of the last sum in its origin. */
let pulls: usize = 0;

export function allocateLinks(): void {
  pulls = heap.alloc(16 * settings.partCount);
}

/** Call for each of the two parts. */
export function addLink(index: i32, other: i32, weight: f32): void {
  const link = changetype<Link>(heap.alloc(offsetof<Link>()));
  link.next = bodyAt(index).links;
  link.other = bodyAt(other);
  link.weight = weight;
  bodyAt(index).links = changetype<usize>(link);
}

/** From a body's pivot to its origin, in the first two lanes. */
function armOf(body: Body): v128 {
  const along = times(allThird(body.pose), f32x4(-body.pivotX, -body.pivotY, 0, 0));
  return plus(along, times(allLast(body.pose), f32x4(body.pivotY, -body.pivotX, 0, 0)));
}

function originOf(body: Body): v128 {
  return joinLow(plus(body.pose, armOf(body)), f32x4(body.z, 0, 0, 0));
}

export function sumLinks(): f64 {
  let sum: f64 = 0;
  for (let slot = 0; slot < activeCount; slot++) {
    const body = activeAt(slot);
    const origin = originOf(body);
    let pull = all(0);
    for (let at = body.links; at; at = changetype<Link>(at).next) {
      const link = changetype<Link>(at);
      const offset = minus(origin, originOf(link.other));
      const length = sqrt(sumOf(square(offset))) + NUDGE;
      pull = plus(pull, times(offset, all(link.weight / length)));
      // A link between two active parts counts at one end.
      if (link.other.slot < slot) sum += link.weight * length;
    }
    v128.store(pulls + 16 * slot, pull);
  }
  return sum;
}

export function spreadLinks(multiplier: f32): void {
  for (let slot = 0; slot < activeCount; slot++) {
    const body = activeAt(slot);
    const pull = times(v128.load(pulls + 16 * slot), all(multiplier));
    const arm = armOf(body);
    const moment = first(arm) * second(pull) - second(arm) * first(pull);
    push(body, joinLow(pull, f32x4(moment, 0, 0, 0)));
  }
}
