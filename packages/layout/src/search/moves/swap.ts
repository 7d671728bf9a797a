import type { Move, MoveContext } from './context.js';

export function canTradeFaces(context: MoveContext, a: number, b: number): boolean {
  const { scene } = context;
  return context.seatOn(a, scene.faceOf(b)) >= 0 && context.seatOn(b, scene.faceOf(a)) >= 0;
}

/** Puts `body` where `other` is: on its face if it may, and lying the same way. */
export function replace(context: MoveContext, body: number, other: number): void {
  const { scene, proposal, random } = context;
  const { heading, reach } = scene.flat;
  const entry = proposal.add(body);
  const seat = context.seatOn(body, scene.faceOf(other));
  if (seat >= 0) proposal.reseat(entry, seat);
  proposal.moveTo(entry, scene.x[other], scene.y[other]);
  if (reach[body] === 0) return;
  const along = Math.atan2(scene.sin[other], scene.cos[other]) + heading[other] - heading[body];
  const flip = random.chance(context.tuning.flip) ? Math.PI : 0;
  proposal.turnTo(entry, reach[other] > 0 ? along + flip : random.angle());
}

/** The body of this kind that `a` can trade places with, searched from a random one; or −1. */
function partnerOfKind(context: MoveContext, a: number, kind: number): number {
  const { bySize, random } = context;
  const { first } = context.kinds;
  const count = first[kind + 1] - first[kind];
  const offset = count > 1 ? random.below(count) : 0;
  for (let k = 0; k < count; k++) {
    const b = bySize[first[kind] + ((offset + k) % count)];
    if (canTradeFaces(context, a, b)) return b;
  }
  return -1;
}

function hasTwoKinds({ kinds }: MoveContext): boolean {
  return kinds.count > 1;
}

/** Trades the places of two objects of much the same shape. */
export const swapSimilar: Move = {
  suits: hasTwoKinds,
  propose(context) {
    const { random, kind, kinds, tuning } = context;
    const a = context.pick(context.bySize);
    const alike = kinds.mostLike(kind[a]);
    let ranks =
      context.stride.factor * tuning.swapRanks * random.next() * random.next() ** -tuning.rankStep;
    for (let k = 0; k < alike.length; k++) {
      const b = partnerOfKind(context, a, alike[k]);
      if (b < 0 || --ranks > 0) continue;
      replace(context, a, b);
      replace(context, b, a);
      return true;
    }
    return false;
  },
};

/** Lets two objects that lie side by side pass each other, within the span that they fill. */
export const swapNeighbours: Move = {
  suits: hasTwoKinds,
  propose(context) {
    const { scene, proposal, random, bySize, kind } = context;
    const { x, y } = scene;
    const { size, typicalSize } = scene.flat;
    const a = context.pick(bySize);
    let b = -1;
    for (let k = 0, seen = 0; k < bySize.length; k++) {
      const other = bySize[k];
      const near = size[a] + size[other] + typicalSize / 2;
      if ((x[other] - x[a]) ** 2 + (y[other] - y[a]) ** 2 > near * near) continue;
      if (kind[other] === kind[a] || !context.shareHeight(a, other)) continue;
      if (random.below(++seen) === 0) b = other;
    }
    if (b < 0) return false;
    const shift = (size[b] - size[a]) / (size[a] + size[b]);
    const shiftX = shift * (x[b] - x[a]);
    const shiftY = shift * (y[b] - y[a]);
    proposal.moveTo(proposal.add(a), x[b] + shiftX, y[b] + shiftY);
    proposal.moveTo(proposal.add(b), x[a] + shiftX, y[a] + shiftY);
    return true;
  },
};
