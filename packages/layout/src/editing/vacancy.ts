import { copyArrangement, seatIn, type Arrangement, type Model } from '../model/index.js';
import type { Random } from '../random.js';
import type { Yielder } from './yielder.js';

const SAMPLES = 24;
/** Slack enough that a free place far off beats a tight one near by. */
const SEEKING = { stiffness: 1e-3, steps: 6, precision: 1e-9 };

/**
 * The arrangement with one part at the best of some places on its seat, most of them near by. One that
 * `isBlind` tries a single place, since the best for a part alone may be the one that it is stuck in.
 */
export function withVacancy(
  model: Model,
  yielder: Yielder,
  from: Arrangement,
  part: number,
  random: Random,
  isBlind = false,
): Arrangement {
  const { x, y, angles } = seatIn(model, from, part);
  const trial = copyArrangement(from);
  let best = { at: from, energy: Infinity };
  const samples = isBlind ? [1 + random.below(SAMPLES - 1)] : Array(SAMPLES).keys();
  for (const sample of samples) {
    const distance = 2 * from.radius * (sample / SAMPLES) ** 1.5;
    const bearing = random.angle();
    trial.x[part] = x ?? from.x[part] + distance * Math.cos(bearing);
    trial.y[part] = y ?? from.y[part] + distance * Math.sin(bearing);
    if (sample % 2 && !yielder.still[part]) {
      trial.angle[part] = angles ? angles[random.below(angles.length)] : random.angle();
    } else trial.angle[part] = from.angle[part];
    const { at, penalty, travel } = yielder.relax(trial, { ...SEEKING, only: part });
    const energy = penalty + SEEKING.stiffness * travel;
    if (energy < best.energy) best = { at, energy };
  }
  return best.at;
}
