import { TUNING } from '../tuning.js';
import type { Move, MoveContext } from './context.js';

const MOST_RIVALS = 8;

/** The best of a few random objects, or of all: small ones find room, and loaded ones leave relief. */
function pickMisfit(context: MoveContext): number {
  const { random, loads, bySize } = context;
  const { size } = context.scene.parts;
  let best = context.pick(bySize);
  const ofAll = random.chance(TUNING.worstMisfit);
  for (let k = ofAll ? bySize.length : random.below(MOST_RIVALS); k > 0; k--) {
    const rival = ofAll ? bySize[k - 1] : context.pick(bySize);
    if (loads[rival] * size[best] ** 4 > loads[best] * size[rival] ** 4) best = rival;
  }
  return best;
}

function proposeVacancy(context: MoveContext, body: number, face: number): void {
  const { proposal, vacancies, random } = context;
  const entry = proposal.add(body);
  vacancies.search(body, face);
  proposal.face[entry] = face;
  proposal.moveTo(entry, vacancies.x, vacancies.y);
  proposal.turnTo(entry, random.angle());
}

/** Moves an object into a vacancy on its face. */
export const relocate: Move = {
  suits: ({ bySize }) => bySize.length > 0,
  propose(context) {
    const body = pickMisfit(context);
    proposeVacancy(context, body, context.scene.face[body]);
    return true;
  },
};

/** Moves an object into a vacancy on another face. */
export const changeFace: Move = {
  suits: ({ bodies }) => bodies.some(({ faces }) => faces.length > 1),
  propose(context) {
    const body = context.pick(context.changeable);
    const { length } = context.bodies[body].faces;
    if (length === 1) return false;
    const face = (context.scene.face[body] + 1 + context.random.below(length - 1)) % length;
    proposeVacancy(context, body, face);
    return true;
  },
};
