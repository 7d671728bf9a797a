import type { Problem } from '@mblp/problem/core';
import { isPinned, type Body, type Part } from './bodies.js';

/** Two bodies, with the distance rule between them if there is one. */
export interface Pair {
  a: Body;
  b: Body;
  min?: number;
  max?: number;
}

/** Leaving pairs out weakens a proof and never falsifies it. */
const MOST_FIXED_PAIRS = 30_000;
const MOST_KEEP_OUT_PAIRS = 2_000;
const WIDEST_COUNT = 12;

export function rulesOf({ distances = [] }: Problem, parts: Part[]): Map<Body, Map<Body, Pair>> {
  const byId = new Map(parts.map((part) => [part.shape.id, part]));
  const rules = new Map<Body, Map<Body, Pair>>();
  for (const { between, min, max } of distances) {
    const [a, b] = between.map((id) => byId.get(id));
    if (!a || !b) continue;
    const pair = { a, b, min, max };
    rules.set(a, (rules.get(a) ?? new Map()).set(b, pair));
    rules.set(b, (rules.get(b) ?? new Map()).set(a, pair));
  }
  return rules;
}

export function widestFirst<B extends Body>(bodies: readonly B[]): B[] {
  return bodies.toSorted((a, b) => b.enclosing + b.side - a.enclosing - a.side);
}

/** Bodies with a fixed x and y whose bounding cylinders come within `clearance`, by a sweep in x. */
function nearPinnedPairs(bodies: Body[], clearance: number): Pair[] {
  const cylinders = bodies
    .filter(isPinned)
    .filter(({ faces }) => faces.length > 0)
    .map((body) => ({
      body,
      x: body.x,
      y: body.y,
      radius: body.far + body.side + clearance / 2,
      low: Math.min(...body.faces.map(({ z }) => z)) - body.half - clearance,
      high: Math.max(...body.faces.map(({ z }) => z)) + body.half,
    }))
    .sort((a, b) => a.x - a.radius - (b.x - b.radius));
  const pairs: Pair[] = [];
  for (let i = 0; i < cylinders.length && pairs.length < MOST_FIXED_PAIRS; i++) {
    const a = cylinders[i];
    for (let j = i + 1; j < cylinders.length; j++) {
      const b = cylinders[j];
      if (b.x - b.radius > a.x + a.radius) break;
      const near = (a.x - b.x) ** 2 + (a.y - b.y) ** 2 < (a.radius + b.radius) ** 2;
      if (near && a.low < b.high && b.low < a.high) pairs.push({ a: a.body, b: b.body });
    }
  }
  return pairs;
}

/** The pairs that may be impossible by themselves: ruled, fixed, with a keep-out, or very wide. */
export function pairsToWatch(
  problem: Problem,
  parts: Part[],
  keepOuts: Body[],
  rules: Map<Body, Map<Body, Pair>>,
): Pair[] {
  const pairs = new Map<number, Pair>();
  const add = (first: Body, second: Body): void => {
    const [a, b] = first.index < second.index ? [first, second] : [second, first];
    const key = b.index * parts.length + a.index;
    if (a.index < parts.length) pairs.set(key, rules.get(a)?.get(b) ?? { a, b });
  };
  for (const [a, others] of rules) for (const b of others.keys()) add(a, b);
  for (const { a, b } of nearPinnedPairs([...parts, ...keepOuts], problem.clearance ?? 0))
    add(a, b);
  const byWidth = widestFirst(parts);
  for (const part of byWidth.slice(0, Math.ceil(MOST_KEEP_OUT_PAIRS / keepOuts.length))) {
    for (const keepOut of keepOuts) add(part, keepOut);
  }
  const widest = byWidth.slice(0, WIDEST_COUNT);
  widest.forEach((a, i) => widest.slice(0, i).forEach((b) => add(a, b)));
  return [...pairs.values()];
}
