import type { BackendOptions } from '@mblp/solvers';
import { InvalidArgumentError } from 'commander';

/** Stricter than `Number`, which reads an empty text as 0 and takes `0x10` and `Infinity`. */
function decimalOf(text: string): number {
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : NaN;
}

export function finiteNumber(text: string): number {
  const value = decimalOf(text);
  if (Number.isFinite(value)) return value;
  throw new InvalidArgumentError('It must be a number, such as 2.5 or 1e-6.');
}

export function positiveNumber(text: string): number {
  const value = finiteNumber(text);
  if (value > 0) return value;
  throw new InvalidArgumentError('It must be above 0.');
}

export function wholeNumber(least: number, most = Infinity): (text: string) => number {
  return (text) => {
    const value = decimalOf(text);
    if (Number.isSafeInteger(value) && value >= least && value <= most) return value;
    const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number ${range}.`);
  };
}

/** Adds `KEY=VALUE` to the earlier options. A value is a number, `true`, `false`, or else text. */
export function addSolverOption(text: string, earlier?: BackendOptions): BackendOptions {
  const [, key, value] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (!key) throw new InvalidArgumentError('It must have the form KEY=VALUE.');
  if (value === 'true' || value === 'false') return { ...earlier, [key]: value === 'true' };
  const number = decimalOf(value);
  return { ...earlier, [key]: Number.isFinite(number) ? number : value };
}

/** Gathers a flag that is repeated or holds commas. */
export function addNames(text: string, earlier: string[] = []): string[] {
  const names = text.split(',').map((name) => name.trim());
  if (names.includes('')) throw new InvalidArgumentError('It has an empty name.');
  return [...earlier, ...names];
}
