import { unitOf, type Face, type Problem, type Quantity } from '@mblp/problem/core';

const MOST_NAMES = 6;

/** A figure with the problem's unit for it. */
export function amount(problem: Problem, value: number, quantity: Quantity = 'length'): string {
  return `${Number(value.toPrecision(7))} ${unitOf(problem, quantity)}`.trimEnd();
}

/** A length by which a limit is missed, to fewer digits than the proofs' slack can touch. */
export function shortfallOf(problem: Problem, miss: number): string {
  return amount(problem, Number(miss.toPrecision(4)));
}

/** `a, b and c`. A long list ends in a count. */
export function listOf(items: readonly string[], conjunction = 'and'): string {
  const shown =
    items.length > MOST_NAMES + 1
      ? [...items.slice(0, MOST_NAMES), `${items.length - MOST_NAMES} more`]
      : items;
  return shown.length > 1
    ? `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`
    : shown.join('');
}

export function namesOf(bodies: readonly { name: string }[]): string {
  return listOf(bodies.map(({ name }) => name));
}

export function baysNamed(bays: readonly number[]): string {
  const distinct = [...new Set(bays)].map(String);
  return `${distinct.length > 1 ? 'bays' : 'bay'} ${listOf(distinct)}`;
}

/** `on the floor of bay 2` */
export function placeOf(problem: Problem, { bay, mount, z }: Face): string {
  return mount ? `on the ${mount} of bay ${bay}` : `at z = ${amount(problem, z)}`;
}
