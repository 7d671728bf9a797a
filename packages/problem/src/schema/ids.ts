import type { DistanceRule, Problem } from '../problem.js';
import { didYouMean, nearest, quote } from '../suggest.js';
import { idsOf, type CountedObject } from './counts.js';
import { isRecord, listAt, type Finding, type Soundness, type Source } from './findings.js';

/** Each suggestion looks at every id, so a file with a wrong id in every rule gets only these. */
const MOST_SUGGESTIONS = 50;

/** The index of the first entry of a list for each id, and a finding for each later one. */
function indexIds(
  source: Source,
  list: 'objects' | 'keepOuts',
  sound: Soundness,
): { firsts: Map<string, number>; findings: Finding[] } {
  const firsts = new Map<string, number>();
  const findings: Finding[] = [];
  listAt(source.data, list).forEach((entry, i) => {
    if (!isRecord(entry) || typeof entry.id !== 'string') return;
    const counted = list === 'objects' && sound(list, i, 'count') && Number.isInteger(entry.count);
    for (const id of idsOf({ id: entry.id, count: counted ? Number(entry.count) : 1 })) {
      const first = firsts.get(id);
      if (first === undefined) {
        firsts.set(id, i);
        continue;
      }
      const { line } = source.locate([list, first, 'id']);
      const where = line === undefined ? `as entry ${first + 1}` : `on line ${line}`;
      findings.push({
        path: [list, i, 'id'],
        message: `duplicate id ${quote(id)}, first used ${where}`,
      });
    }
  });
  return { firsts, findings };
}

function unknownId(id: string, problem: Problem, ids: Iterable<string>): string {
  const named = (list: string): unknown =>
    listAt(problem, list).find((entry) => isRecord(entry) && entry.id === id);
  const repeated = named('objects') as CountedObject | undefined;
  if (repeated) return `; with its count, its copies are "${id}-1" to "${id}-${repeated.count}"`;
  if (named('keepOuts')) return '; a rule cannot name a keep-out';
  return didYouMean(nearest(id, ids));
}

function* boundFindings(
  { min, max }: DistanceRule,
  i: number,
  sound: Soundness,
): Generator<Finding> {
  if (!sound('distances', i, 'min') || !sound('distances', i, 'max')) return;
  if (min === undefined && max === undefined) {
    yield { path: ['distances', i], message: 'needs min, max or both' };
  } else if ((min ?? 0) > (max ?? Infinity)) {
    yield { path: ['distances', i, 'min'], message: `min ${min} is above max ${max}` };
  }
}

/** Ids are unique, and each distance rule joins its own pair of two known objects. */
export function* idFindings(source: Source, sound: Soundness): Generator<Finding> {
  const problem = source.data as Problem;
  const { firsts, findings } = indexIds(source, 'objects', sound);
  yield* findings;
  yield* indexIds(source, 'keepOuts', sound).findings;
  const pairs = new Set<string>();
  let unknown = 0;
  for (const [i, rule] of (listAt(problem, 'distances') as DistanceRule[]).entries()) {
    if (!isRecord(rule)) continue;
    yield* boundFindings(rule, i, sound);
    const path = ['distances', i, 'between'];
    if (!sound(...path)) continue;
    for (const [k, id] of rule.between.entries()) {
      if (firsts.has(id) || firsts.size === 0) continue;
      const hint = unknown++ < MOST_SUGGESTIONS ? unknownId(id, problem, firsts.keys()) : '';
      yield { path: [...path, k], message: `unknown id ${quote(id)}${hint}` };
    }
    const [a, b] = rule.between.toSorted();
    const pair = JSON.stringify([a, b]);
    if (a === b) yield { path, message: `names ${quote(a)} twice; a rule joins two objects` };
    else if (pairs.has(pair)) {
      yield {
        path,
        message: `${quote(a)} and ${quote(b)} already have a rule; give min and max in one`,
      };
    }
    pairs.add(pair);
  }
}
