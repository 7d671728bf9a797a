import { changesSince } from './fingerprint.js';
import { InputError } from './input-error.js';
import type { Problem } from './problem.js';
import type { GivenLayout, Result } from './result.js';
import { quote } from './suggest.js';
import { listed } from './wording.js';

const NAMES_SHOWN = 8;
const MASS_TOLERANCE = 1e-9;

const ADVICE = 'solve again, or delete the result\'s "fingerprint" to use its layout all the same';

function named(names: string[]): string {
  return listed(names.map(quote), NAMES_SHOWN);
}

function* layoutDifferences(problem: Problem, layout: GivenLayout): Generator<string> {
  const wanted = new Set(problem.objects.map(({ id }) => id));
  const placed = new Set(layout.placements.map(({ id }) => id));
  const missing = [...wanted].filter((id) => !placed.has(id));
  const unknown = [...placed].filter((id) => !wanted.has(id));
  if (missing.length > 0) yield `it does not place ${named(missing)}`;
  if (unknown.length > 0) yield `it places ${named(unknown)}, which the problem lacks`;
  const mass = problem.objects.reduce((sum, { mass }) => sum + mass, problem.container.mass ?? 0);
  const stated = layout.massProperties?.mass ?? mass;
  if (Math.abs(stated - mass) > MASS_TOLERANCE * mass) {
    const [theirs, ours] = [stated, mass].map((value) => Number(value.toPrecision(11)));
    yield `its total mass is ${theirs} and the problem's is ${ours}`;
  }
}

function* problemDifferences(problem: Problem, result: Result<GivenLayout>): Generator<string> {
  if (!result.fingerprint) return;
  const { settings, objects } = changesSince(result.fingerprint, problem);
  if (settings.length > 0) yield `the two differ in ${named(settings)}`;
  const noun = objects.length > 1 ? 'objects' : 'object';
  if (objects.length > 0) yield `the two differ in the ${noun} ${named(objects)}`;
}

/**
 * Throws an `InputError` that says what differs if the result belongs to another problem. A layout
 * whose parts were only moved still belongs to its problem, valid or not.
 */
export function assertResultOf(problem: Problem, result: Result<GivenLayout>): void {
  const { layouts, nearestAttempt } = result;
  const all = nearestAttempt ? [...layouts, nearestAttempt] : layouts;
  const ofLayouts = new Set(all.flatMap((layout) => [...layoutDifferences(problem, layout)]));
  const faults = [...ofLayouts, ...problemDifferences(problem, result)].map(
    (what) => `the result belongs to another problem: ${what}`,
  );
  if (faults.length === 0) return;
  const isUsable = all.length > 0 && ofLayouts.size === 0;
  throw new InputError(isUsable ? [...faults, ADVICE] : faults);
}
