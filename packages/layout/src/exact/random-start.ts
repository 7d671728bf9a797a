import {
  copyArrangement,
  hasWallLimit,
  seatIn,
  wallLimitOf,
  type Arrangement,
} from '../model/index.js';
import type { LocalProblem } from './local-program.js';

/** A free radius starts at this multiple of about the radius that the objects need. */
const ROOMY = 1.25;
/** Of the radius: the room in a square, which stands for any where no wall limit tells. */
const SQUARE = Math.SQRT1_2;

/** Puts each free coordinate and angle at random, evenly over the room that the wall leaves. */
export function randomStart(
  { model, radius }: LocalProblem,
  given: Arrangement,
  random: () => number,
): Arrangement {
  const start = copyArrangement(given);
  const { distances = [] } = model.problem;
  const longest = distances.reduce((most, { min = 0 }) => Math.max(most, min), 0);
  const farthestFixed = model.parts.reduce(
    (most, { x = 0, y = 0 }) => Math.max(most, Math.hypot(x, y)),
    0,
  );
  const needed = Math.max(1, radius.min + Math.max(farthestFixed, longest / model.lengthUnit / 2));
  start.radius = Math.min(ROOMY * needed, radius.max);
  model.parts.forEach((_, i) => {
    const seat = seatIn(model, start, i);
    const { x, y, angles, collider, frame, bay } = seat;
    // Long parts that lie down may start through the wall: heaped on the axis, they could not part.
    const spread = hasWallLimit(model, seat)
      ? Math.max(wallLimitOf(model, seat, start.radius).value - collider.reach, 0)
      : SQUARE * start.radius;
    const distance = spread * Math.sqrt(random());
    const bearing = 2 * Math.PI * random();
    const { floor, ceiling } = model.bays[bay - 1];
    start.x[i] = x ?? distance * Math.cos(bearing);
    start.y[i] =
      y ?? (frame.isLevel ? distance * Math.sin(bearing) : floor + (ceiling - floor) * random());
    start.angle[i] = angles ? angles[Math.floor(random() * angles.length)] : 2 * Math.PI * random();
  });
  return start;
}
