import { nearestAngle } from '../../model/index.js';
import type { Move, MoveContext } from './context.js';

/** Any angle, some quarter turns on, or with the thin end towards the axis. */
function newAngle({ scene, random, tuning }: MoveContext, body: number, angle: number): number {
  const { any, quarters } = tuning.turn;
  const draw = random.next();
  if (draw < any) return random.angle();
  if (draw < any + quarters) return angle + (Math.PI / 2) * (1 + random.below(3));
  return Math.atan2(-scene.y[body], -scene.x[body]) - scene.flat.heading[body];
}

/** Turns an object where it is, or gives it another of its allowed angles. */
export const turn: Move = {
  suits: ({ bodies }) => bodies.some(({ angles }) => angles?.length !== 1),
  propose(context) {
    const { proposal, random, scene } = context;
    const body = context.pick(context.changeable);
    const { angles } = scene.seatOf(body);
    if (angles?.length === 1) return false;
    const entry = proposal.add(body);
    const angle = proposal.angleOf(entry);
    if (!angles) proposal.turnTo(entry, newAngle(context, body, angle));
    else {
      const other = nearestAngle(angles, angle) + 1 + random.below(angles.length - 1);
      proposal.turnTo(entry, angles[other % angles.length]);
    }
    return true;
  },
};
