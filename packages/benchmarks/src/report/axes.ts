import { max, min, range } from 'd3-array';
import { scaleLinear, scaleLog, scaleSymlog } from 'd3-scale';
import type { Axis } from './chart.js';
import { formatShare } from './format.js';

/** The least gap with a tick of its own. Nearer to 0 the gap axis turns linear. */
const LEAST_GAP = 1e-4;
const MOST_TICKS = 9;

/** The powers of ten from the one at or below `low` to the one at or above `high`; two at least. */
function decades(low: number, high: number): number[] {
  const first = Math.floor(Math.log10(low));
  const last = Math.max(Math.ceil(Math.log10(high)), first + 1);
  return range(first, last + 1).map((exponent) => Number(`1e${exponent}`));
}

/** Leaves out ticks evenly where there are too many to read, but never 0. */
function thinned(ticks: number[]): number[] {
  const stride = Math.ceil(ticks.length / MOST_TICKS);
  const anchor = Math.max(ticks.indexOf(0), 0);
  return ticks.filter((_, index) => (index - anchor) % stride === 0);
}

const endsOf = (ticks: number[]): number[] => [ticks[0], ticks[ticks.length - 1]];

/** Spans whole decades around positive `values`. */
export function logAxis(label: string, values: number[]): Axis {
  const ticks = decades(min(values) ?? 1, max(values) ?? 1);
  return { label, scale: scaleLog(endsOf(ticks), [0, 1]), ticks: thinned(ticks), format: String };
}

/** Logarithmic on both sides of 0, since a gap can be tiny, large or negative. */
export function gapAxis(label: string, gaps: number[]): Axis {
  const side = (reach: number): number[] => decades(LEAST_GAP, Math.max(reach, LEAST_GAP));
  const lowest = min(gaps) ?? 0;
  const below = lowest < -LEAST_GAP ? side(-lowest) : [LEAST_GAP];
  const ticks = [...below.map((tick) => -tick).reverse(), 0, ...side(max(gaps) ?? 0)];
  const scale = scaleSymlog(endsOf(ticks), [0, 1]).constant(LEAST_GAP / 10);
  return { label, scale, ticks: thinned(ticks), format: formatShare };
}

/** From 0 to 100%, with room for a curve that runs along either end. */
export function shareAxis(label: string): Axis {
  const ticks = [0, 0.25, 0.5, 0.75, 1];
  return { label, scale: scaleLinear([-0.03, 1.03], [0, 1]), ticks, format: formatShare };
}
