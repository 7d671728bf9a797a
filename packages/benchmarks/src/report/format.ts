/** Stands for a figure that is unknown or was never reached. */
const NONE = '–';

/** To so many significant digits, without trailing zeros, and with an exponent where tiny. */
export function significant(value: number, digits: number): string {
  const rounded = Number(value.toPrecision(digits));
  return rounded !== 0 && Math.abs(rounded) < 1e-4 ? rounded.toExponential() : String(rounded);
}

const ifFinite = (value: number | undefined, format: (value: number) => string): string =>
  value !== undefined && Number.isFinite(value) ? format(value) : NONE;

export const formatValue = (value?: number): string =>
  ifFinite(value, (known) => significant(known, 10));

export const formatSeconds = (seconds?: number): string =>
  ifFinite(seconds, (known) => `${significant(known, 3)} s`);

export const formatRatio = (ratio: number): string =>
  ifFinite(ratio, () => `${significant(ratio, 3)} times`);

export const formatShare = (share: number): string =>
  ifFinite(share, () => `${significant(100 * share, 3)}%`);

export const formatMegabytes = (megabytes?: number): string =>
  ifFinite(megabytes, (known) => `${Math.round(known)} MB`);

/** A percentage, unless it is tiny, or absolute because the best value is 0. */
export const formatGap = (gap: number, best?: number): string =>
  ifFinite(gap, () =>
    best === 0 || Math.abs(gap) < 1e-5 ? significant(gap, 2) : `${significant(100 * gap, 3)}%`,
  );
