import { now } from '../clock.js';
import type { Relaxer } from './relaxer.js';
import { TUNING } from './tuning.js';

/** The factor by which the pressure falls at each step. */
const RELEASE = 6;
/** The most steps of a descent on the way, and at the end. */
const STEPS = 300;
const LAST_STEPS = 1500;
/** The gain at which a descent ends, as a share of about the energy that the overlaps hold. */
const PRECISION = 1e-7;
/** Tried in turn, in units of a typical overlap. */
const PADDINGS = [3, 12];
/** The energy of violations that are well within the check's tolerance. */
const SETTLED = 1e-22;

function relaxAt(relaxer: Relaxer, pressure: number, steps: number): void {
  relaxer.press(pressure, 'firm');
  relaxer.relax(steps, PRECISION * pressure ** 2);
}

/**
 * Lowers the pressure by at least one step, and on until the overlaps all but vanish or the time
 * is up. Returns false as soon as the estimate shows that the objective will not get below `bar`.
 */
export function tighten(relaxer: Relaxer, pressure: number, bar: number, until: number): boolean {
  do {
    pressure = Math.max(pressure / RELEASE, TUNING.leastPressure);
    relaxAt(relaxer, pressure, pressure > TUNING.leastPressure ? STEPS : LAST_STEPS);
    if (!(relaxer.estimate < bar)) return false;
  } while (pressure > TUNING.leastPressure && now() < until);
  return true;
}

/**
 * Removes the last overlaps without a backend, at a small cost in the objective: first opens every
 * gap by more than they are deep, then lets the bodies meet the other limits in that slack.
 */
export function settle(relaxer: Relaxer, pressure: number, penalty: number): void {
  const { energy, scene } = relaxer;
  const depth = Math.sqrt(penalty / scene.parts.count);
  for (const padding of PADDINGS) {
    energy.contacts.padding = padding * depth;
    relaxAt(relaxer, pressure, STEPS);
    energy.contacts.padding = 0;
    relaxer.press(0, 'firm');
    relaxer.relax(LAST_STEPS, 1e-4 * SETTLED);
    if (energy.penalty < SETTLED) return;
  }
}
