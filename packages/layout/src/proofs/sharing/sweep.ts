import type { Range } from '../../model/index.js';

const MOST_PROBES = 16;
/** The share of the bound that is not worth another probe. */
const CLOSE_ENOUGH = 1e-3;

/**
 * A lower bound of J, where J + weight·(height − c)² ≥ probe(height) at every height, for some c
 * within a range. It probes where the parabolas under the probes so far leave J lowest.
 */
export function sweep(probe: (height: number) => number, weight: number, range: Range): number {
  if (weight === 0 || range.min >= range.max) return probe(range.min);
  const probes = [range.min, range.max].map((at) => ({ at, value: probe(at) }));
  for (;;) {
    const dips = probes.slice(1).map((high, k) => {
      const low = probes[k];
      const width = high.at - low.at;
      const crossing = width / 2 + ((low.value - high.value) / (2 * weight * width) || 0);
      const rise = Math.max(0, Math.min(width, crossing));
      const value = Math.max(
        low.value - weight * rise ** 2,
        high.value - weight * (width - rise) ** 2,
      );
      return { k, at: low.at + rise, value };
    });
    const { k, at, value } = dips.reduce((lowest, dip) =>
      dip.value < lowest.value ? dip : lowest,
    );
    const least = Math.min(...probes.map((own) => own.value));
    if (probes.length === MOST_PROBES || least - value <= CLOSE_ENOUGH * Math.abs(least))
      return value;
    probes.splice(k + 1, 0, { at, value: probe(at) });
  }
}
