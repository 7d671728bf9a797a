import type { Relaxer } from './relaxer.js';
import { TUNING } from './tuning.js';

const RELEASE = 6;
const STEPS = 1500;
const ROUGH_STEPS = 300;
/** Of the gain in a few steps, as a share of the energy that the overlaps hold. */
const PRECISION = 1e-7;
const PADDINGS = [3, 12];
const SETTLED = 1e-22;

/**
 * Lowers the pressure step by step, so that the overlaps all but vanish. Returns false as soon as
 * the estimate shows that the objective will not get below `bar`. A rough job takes one step.
 */
export function tighten(relaxer: Relaxer, bar: number, rough: boolean): boolean {
  let { pressure } = relaxer.energy;
  do {
    pressure = Math.max(pressure / RELEASE, TUNING.polishPressure);
    relaxer.press(pressure, 'firm');
    relaxer.relax(rough ? ROUGH_STEPS : STEPS, PRECISION * pressure ** 2);
    if (!(relaxer.estimate < bar)) return false;
  } while (!rough && pressure > TUNING.polishPressure);
  return true;
}

/**
 * Removes the last overlaps without a backend, at a small cost in the objective: first opens every
 * gap by more than they are deep, then lets the bodies meet the other limits in that slack.
 */
export function settle(relaxer: Relaxer): void {
  const { energy } = relaxer;
  const { pressure } = energy;
  const depth = Math.sqrt(energy.penalty / energy.active.count);
  for (const padding of PADDINGS) {
    energy.contacts.padding = padding * depth;
    relaxer.press(pressure, 'firm');
    relaxer.relax(
      pressure > TUNING.polishPressure ? ROUGH_STEPS : STEPS,
      PRECISION * pressure ** 2,
    );
    energy.contacts.padding = 0;
    relaxer.press(0, 'firm');
    relaxer.relax(STEPS, 1e-4 * SETTLED);
    if (energy.penalty < SETTLED) return;
  }
}
