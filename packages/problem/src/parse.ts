// Also an entry for mblp's own packages, which then load no parser of text.
import type { Problem } from './problem.js';
import type { GivenLayout, Result } from './result.js';
import { isRecord, plainSource } from './schema/findings.js';
import { validateProblem, validateResult } from './schema/validate.js';

/** The deepest set of keys in a problem is `objects[i].zones[j].pieces[k].axis`. */
const MAX_DEPTH = 7;

/** In code, a key that is set to `undefined` is a key that is absent. The data may be cyclic. */
function withoutUndefined(value: unknown, holders: unknown[] = []): unknown {
  if (typeof value !== 'object' || holders.length > MAX_DEPTH || holders.includes(value))
    return value;
  const inner = [...holders, value];
  if (Array.isArray(value)) return value.map((entry) => withoutUndefined(entry, inner));
  if (!isRecord(value)) return value;
  const given = Object.entries(value).filter(([, entry]) => entry !== undefined);
  return Object.fromEntries(given.map(([key, entry]) => [key, withoutUndefined(entry, inner)]));
}

/** Validates data and returns it as plain format 1. Throws an `InputError` with all its faults. */
export function parseProblem(data: unknown): Problem {
  return validateProblem(plainSource(withoutUndefined(data)));
}

/** Validates the form of a result. `checkLayout` judges its layouts. */
export function parseResult(data: unknown): Result<GivenLayout> {
  return validateResult(plainSource(data));
}
