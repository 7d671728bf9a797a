import { InputError, type Problem } from '@mblp/problem/core';
import { isPareto } from '@mblp/problem/internal';
import { STRATEGIES, type SolveOptions } from './options.js';

const MOST_WORKERS = 256;
const MOST_POINTS = 200;

const isPositive = (value: unknown): boolean => Number.isFinite(value) && (value as number) > 0;
const isWholeFrom = (least: number, most: number) => (value: unknown) =>
  Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
const isOneOf = (names: readonly unknown[]) => (value: unknown) => names.includes(value);
const fieldOf = (value: unknown, name: string): unknown => Object(value)[name];
const isListOf = (value: unknown, holds: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.every(holds);
const isLayout = (value: unknown): boolean =>
  isListOf(fieldOf(value, 'placements'), (item) => typeof fieldOf(item, 'id') === 'string');
const isStart = (value: unknown): boolean =>
  isLayout(value) || isListOf(fieldOf(value, 'layouts'), isLayout);
const isSolver = (value: unknown): boolean =>
  typeof value === 'string' || typeof fieldOf(value, 'solve') === 'function';

const RULES: [keyof SolveOptions, (value: unknown) => boolean, string][] = [
  ['timeLimit', isPositive, 'a positive number of seconds'],
  ['effort', isPositive, 'a positive number'],
  ['target', Number.isFinite, 'a number'],
  ['seed', Number.isSafeInteger, 'a whole number'],
  ['workers', isWholeFrom(1, MOST_WORKERS), `a whole number from 1 to ${MOST_WORKERS}`],
  ['points', isWholeFrom(2, MOST_POINTS), `a whole number from 2 to ${MOST_POINTS}`],
  ['strategy', isOneOf(STRATEGIES), STRATEGIES.join(' or ')],
  ['faceChoice', isOneOf(['glpk', 'native']), 'glpk or native'],
  ['solver', isSolver, 'a name, or an object with a solve function'],
  ['start', isStart, 'a result or a layout'],
];

function describe(value: unknown): string {
  return value && typeof value === 'object' ? 'this object' : String(value);
}

/** Throws an InputError with every fault. */
export function checkOptions({ objective }: Problem, options: SolveOptions): void {
  const faults = RULES.filter(
    ([name, holds]) => options[name] !== undefined && !holds(options[name]),
  ).map(
    ([name, , wanted]) => `The option ${name} must be ${wanted}, not ${describe(options[name])}.`,
  );
  // The value is not quoted, since a URL given here may hold a password.
  if (options.queue !== undefined && typeof fieldOf(options.queue, 'open') !== 'function') {
    faults.push('The option queue must be what redisQueue(url) of @mblp/queue returns.');
  }
  if (options.target !== undefined && isPareto(objective)) {
    faults.push('A Pareto front has no single value, so it takes no target.');
  }
  if (faults.length > 0) throw new InputError(faults);
}
