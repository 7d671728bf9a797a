import { copyArrangement } from '../model/arrangement.js';
import type { Arrangement } from '../model/model.js';
import { wallLimitOf } from '../model/wall.js';
import type { Task } from './local-program.js';

/** A free radius starts at this multiple of about the radius that the objects need. */
const ROOMY = 1.25;

/** Puts each free coordinate and angle at random, evenly over the room that the wall leaves. */
export function randomStart(
  { model, radii }: Task,
  given: Arrangement,
  random: () => number,
): Arrangement {
  const start = copyArrangement(given);
  const longest = model.rules.reduce((most, { min = 0 }) => Math.max(most, min), 0);
  const farthestFixed = model.bodies
    .slice(0, model.objectCount)
    .reduce((most, { x = 0, y = 0 }) => Math.max(most, Math.hypot(x, y)), 0);
  const needed = Math.max(1, radii.least + Math.max(farthestFixed, longest / model.lengthUnit / 2));
  start.radius = Math.min(ROOMY * needed, radii.greatest);
  model.bodies.slice(0, model.objectCount).forEach(({ x, y, angles, reach }, i) => {
    const room = wallLimitOf(model, i, start.face[i], start.radius).value - reach;
    const distance = Math.max(room, 0) * Math.sqrt(random());
    const bearing = 2 * Math.PI * random();
    start.x[i] = x ?? distance * Math.cos(bearing);
    start.y[i] = y ?? distance * Math.sin(bearing);
    start.angle[i] = angles ? angles[Math.floor(random() * angles.length)] : 2 * Math.PI * random();
  });
  return start;
}
