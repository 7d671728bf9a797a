import { InputError } from './input-error.js';
import type { Problem } from './problem.js';
import type { GivenLayout, Result } from './result.js';

const NAMES_SHOWN = 8;
const MASS_TOLERANCE = 1e-9;

function listed(ids: Iterable<string>): string {
  const names = [...ids].map((id) => `"${id}"`);
  const rest = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : '';
  return names.slice(0, NAMES_SHOWN).join(', ') + rest;
}

function* differences(problem: Problem, layout: GivenLayout): Generator<string> {
  const wanted = new Set(problem.objects.map(({ id }) => id));
  const placed = new Set(layout.placements.map(({ id }) => id));
  const missing = [...wanted].filter((id) => !placed.has(id));
  const unknown = [...placed].filter((id) => !wanted.has(id));
  if (missing.length > 0) yield `it does not place ${listed(missing)}`;
  if (unknown.length > 0) yield `it places ${listed(unknown)}, which the problem lacks`;
  const mass = problem.objects.reduce((sum, { mass }) => sum + mass, problem.container.mass ?? 0);
  const stated = layout.massProperties?.mass ?? mass;
  if (Math.abs(stated - mass) > MASS_TOLERANCE * mass) {
    const [theirs, ours] = [stated, mass].map((value) => Number(value.toPrecision(11)));
    yield `its total mass is ${theirs} and the problem's is ${ours}`;
  }
}

/** Throws an `InputError` that says what differs if the result belongs to another problem. */
export function assertResultOf(problem: Problem, result: Result<GivenLayout>): void {
  const layouts = [...result.layouts, ...(result.nearestAttempt ? [result.nearestAttempt] : [])];
  const found = new Set(layouts.flatMap((layout) => [...differences(problem, layout)]));
  if (found.size === 0) return;
  throw new InputError([...found].map((what) => `the result belongs to another problem: ${what}`));
}
