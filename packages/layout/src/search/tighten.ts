import { now, type Pause } from '../clock.js';
import type { Relaxer } from './relaxer.js';

/** The factor by which the objective's weight falls at each step. */
const RELEASE = 6;
/** The most steps of a descent on the way, and at the end. */
const STEPS = 300;
const LAST_STEPS = 1500;
/** The gain at which a descent ends, as a share of about the energy that the overlaps hold. */
const PRECISION = 1e-7;
/** Overlaps are stuck if a step leaves this share of their energy, and that of one this many sizes deep. */
const STUCK = { share: 0.95, depth: 1e-3 };
/** Tried in turn, in units of a typical overlap. */
const PADDINGS = [3, 12];
/** The energy of violations that are well within the check's tolerance. */
const SETTLED = 1e-22;

/** `beaten`: the objective will not get below the cutoff. `stuck`: the overlaps do not give way at all. */
export type Tightening = 'promising' | 'beaten' | 'stuck';

/** Lowers the objective's weight by at least one step, and on until the overlaps all but vanish or the time is up. */
export async function tighten(
  relaxer: Relaxer,
  weight: number,
  { cutoff, until, pause }: { cutoff: number; until: number; pause: Pause },
): Promise<Tightening> {
  const { energy, scene } = relaxer;
  const { leastWeight } = scene.flat.tuning;
  let penalty = Infinity;
  do {
    await pause();
    weight = Math.max(weight / RELEASE, leastWeight);
    relaxer.setWeights(weight, 'firm');
    relaxer.relaxQuickly(weight > leastWeight ? STEPS : LAST_STEPS, PRECISION * weight ** 2);
    if (!(relaxer.estimate < cutoff)) return 'beaten';
    const isDeep = energy.penalty > (STUCK.depth * scene.flat.typicalSize) ** 2;
    if (isDeep && energy.penalty > STUCK.share * penalty) return 'stuck';
    penalty = energy.penalty;
  } while (weight > leastWeight && now() < until);
  return 'promising';
}

/**
 * Removes the last overlaps without a backend, at a small cost in the objective: first opens every
 * gap by more than they are deep, then lets the bodies meet the other limits in that slack.
 */
export async function settle(
  relaxer: Relaxer,
  { weight, penalty, pause }: { weight: number; penalty: number; pause: Pause },
): Promise<void> {
  const { energy, scene } = relaxer;
  const depth = Math.sqrt(penalty / scene.flat.count);
  for (const padding of PADDINGS) {
    await pause();
    energy.contacts.padding = padding * depth;
    relaxer.setWeights(weight, 'firm');
    relaxer.relax(STEPS, PRECISION * weight ** 2);
    energy.contacts.padding = 0;
    await pause();
    relaxer.setWeights(0, 'firm');
    relaxer.relax(LAST_STEPS, 1e-4 * SETTLED);
    if (energy.penalty < SETTLED) return;
  }
}
