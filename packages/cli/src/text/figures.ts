import type { Criterion } from '@mblp/problem/core';

/** Layouts hold to this part of a quantity's scale, so what is smaller is rounding. */
const RESOLUTION = 1e-9;

/** A number for a person. One that is mere rounding beside `scale` reads as 0. */
export function figure(value: number, { digits = 7, scale = 0 } = {}): string {
  if (Math.abs(value) <= RESOLUTION * scale) return '0';
  const rounded = Number(value.toPrecision(digits));
  const isPlain = Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e9;
  return isPlain ? String(rounded) : rounded.toExponential();
}

/** A criterion's scale for `figure`. The imbalance is a square, and so is its rounding. */
export function scaleOf(name: Criterion, radius: number): number {
  return name === 'imbalance' ? RESOLUTION * radius ** 2 : 0;
}

export function withUnit(text: string, unit: string): string {
  return unit === '' || unit === '°' ? text + unit : `${text} ${unit}`;
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
