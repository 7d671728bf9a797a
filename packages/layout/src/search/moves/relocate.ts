import type { Move, MoveContext } from './context.js';

const MOST_RIVALS = 8;

/** The best of a few random objects, or of all: small ones find room, and squeezed ones leave relief. */
function pickMisfit(context: MoveContext): number {
  const { random, overlaps, bySize } = context;
  const { size } = context.scene.flat;
  let best = context.pick(bySize);
  const ofAll = random.chance(context.tuning.worstMisfit);
  for (let k = ofAll ? bySize.length : random.below(MOST_RIVALS); k > 0; k--) {
    const rival = ofAll ? bySize[k - 1] : context.pick(bySize);
    if (overlaps[rival] * size[best] ** 4 > overlaps[best] * size[rival] ** 4) best = rival;
  }
  return best;
}

export function proposeVacancy(context: MoveContext, body: number, seat: number): void {
  const { proposal, vacancies } = context;
  const entry = proposal.add(body);
  vacancies.search(body, seat);
  proposal.reseat(entry, seat);
  proposal.moveTo(entry, vacancies.x, vacancies.y);
  proposal.turnTo(entry, vacancies.angle);
}

/** Moves an object into a vacancy on its face. */
export const relocate: Move = {
  suits: ({ bySize }) => bySize.length > 0,
  propose(context) {
    const body = pickMisfit(context);
    proposeVacancy(context, body, context.scene.seat[body]);
    return true;
  },
};

/** Moves an object into a vacancy on another face, or lays it on another side. */
export const changeFace: Move = {
  suits: ({ bodies }) => bodies.some(({ seats }) => seats.length > 1),
  propose(context) {
    const body = context.pick(context.changeable);
    const { length } = context.bodies[body].seats;
    if (length === 1) return false;
    const seat = (context.scene.seat[body] + 1 + context.random.below(length - 1)) % length;
    const { scene, proposal, random } = context;
    if (!context.differs(body, seat)) return false;
    const staysPut =
      context.bodies[body].seats[seat].face === scene.faceOf(body) && random.chance(0.5);
    if (staysPut) proposal.reseat(proposal.add(body), seat);
    else proposeVacancy(context, body, seat);
    return true;
  },
};
