import { STRATEGIES, type Strategy } from '@mblp/layout';
import { InvalidArgumentError } from 'commander';

/** The flags of the command, as commander parses them. */
export interface Flags {
  solver?: string[];
  strategy?: Strategy[];
  seeds: number;
  firstSeed: number;
  timeLimit?: number;
  workers?: number;
  skip?: string[];
  stopAtGoal?: boolean;
  /** Its URL, or `true` for that in the environment. */
  queue?: string | true;
  problems?: string[];
  /** A commit, or the folder of a built checkout. */
  against?: string;
  fresh?: boolean;
  list?: boolean;
  out: string;
}

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (value > 0 && value < Infinity) return value;
  throw new InvalidArgumentError('It must be a number above 0.');
}

export function count(text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number from 1 to 999999.');
}

/** Gathers a flag that is repeated or holds commas. */
export function list(text: string, earlier: string[] = []): string[] {
  const items = text.split(',').map((item) => item.trim());
  if (items.includes('')) throw new InvalidArgumentError('It has an empty name.');
  return [...new Set([...earlier, ...items])];
}

export function strategies(text: string, earlier: string[] = []): string[] {
  const names = list(text, earlier);
  if (names.every((name) => STRATEGIES.some((known) => known === name))) return names;
  throw new InvalidArgumentError(`The strategies are ${STRATEGIES.join(' and ')}.`);
}
