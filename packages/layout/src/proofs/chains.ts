import { greatestGap } from '@mblp/phi';
import type { Body } from './bodies.js';
import { leastOutlineGap, nearestApart } from './conflict.js';
import type { Pair } from './pair-list.js';
import type { Study } from './study.js';
import { amount, namesOf, shortfallOf } from './wording.js';

/** Links that all the walks together may follow. */
const MOST_STEPS = 60_000;

/** A way to measure distance for which the triangle inequality holds across a body. */
interface Metric {
  /** The most that the bodies of a rule with this `max` can be apart. */
  link(pair: Pair, max: number): number;
  /** No two points of the body are farther apart. */
  across(body: Body): number;
  /** The least that two bodies can be apart. */
  least(a: Body, b: Body): number;
}

function inSpace({ rules }: Study): Metric {
  return {
    link: (_, max) => max,
    across: ({ shape, enclosing, far, side, half }) => {
      if (shape.shape === 'sphere' || shape.shape === 'torus') return 2 * side;
      return 2 * Math.hypot(Math.min(far, 2 * enclosing) + side, half);
    },
    least: (a, b) => rules.get(a)?.get(b)?.min ?? 0,
  };
}

/** Between outlines, seen from above. */
function inPlan(study: Study): Metric {
  const heights = study.faces.map((faces) => faces.map(({ z }) => z));
  const above = (a: Body, b: Body): number =>
    Math.min(...heights[a.index]) - Math.max(...heights[b.index]);
  return {
    link: ({ a, b }, max) => {
      const dz = Math.max(0, above(a, b), above(b, a));
      return greatestGap(a.shape, b.shape, dz, max + 2 * study.slack)?.outer ?? Infinity;
    },
    across: ({ enclosing, far }) => 2 * Math.min(far, 2 * enclosing),
    least: (a, b) => Math.max(nearestApart({ a, b }), leastOutlineGap(study, a, b)),
  };
}

interface Chain {
  end: Body;
  length: number;
  before?: Chain;
}

type Links = Map<Body, { to: Body; length: number }[]>;

/** The shortest chains of greatest distances from one body, as far as `steps` links find them. */
function chainsFrom(start: Body, links: Links, metric: Metric, steps: number): Iterable<Chain> {
  const queue: Chain[] = [{ end: start, length: 0 }];
  const shortest = new Map([[start, queue[0]]]);
  for (const chain of queue) {
    if (shortest.get(chain.end) !== chain) continue;
    const reached = chain.before ? chain.length + metric.across(chain.end) : 0;
    for (const { to, length } of links.get(chain.end) ?? []) {
      if (steps-- <= 0) return shortest.values();
      if (reached + length >= (shortest.get(to)?.length ?? Infinity)) continue;
      const longer = { end: to, length: reached + length, before: chain };
      shortest.set(to, longer);
      queue.push(longer);
    }
  }
  return shortest.values();
}

function explainChain({ problem, rules }: Study, chain: Chain, miss: number): string {
  const bodies: Body[] = [];
  for (let link: Chain | undefined = chain; link; link = link.before) bodies.push(link.end);
  const [first, last] = [bodies[bodies.length - 1], bodies[0]];
  const min = rules.get(first)?.get(last)?.min;
  const why =
    nearestApart({ a: first, b: last }) > chain.length
      ? 'are fixed apart'
      : `must be at least ${amount(problem, min ?? problem.clearance ?? 0)} apart`;
  const between = namesOf(bodies.slice(1, -1).reverse());
  return `The distance rules contradict each other: ${first.name} and ${last.name} ${why}, but the "max" rules that link them through ${between} fall at least ${shortfallOf(problem, miss)} short of that.`;
}

/** Finds two parts that must be farther apart than a chain of greatest distances lets them be. */
export function* brokenChains(study: Study): Generator<string> {
  for (const metric of [inPlan(study), inSpace(study)]) {
    const links: Links = new Map();
    const starts: Body[] = [];
    for (const [body, others] of study.rules) {
      const tethers = [...others].flatMap(([to, pair]) =>
        pair.max === undefined ? [] : [{ to, length: metric.link(pair, pair.max) + study.slack }],
      );
      links.set(body, tethers);
      const heldOff = [...others.values()].some(({ min }) => min !== undefined);
      if (tethers.length > 0 && (heldOff || (body.x ?? body.y) !== undefined)) starts.push(body);
    }
    for (const start of starts) {
      for (const chain of chainsFrom(start, links, metric, MOST_STEPS / starts.length)) {
        const miss = chain.before?.before ? metric.least(start, chain.end) - chain.length : 0;
        if (miss <= study.slack) continue;
        yield explainChain(study, chain, miss);
        return;
      }
    }
  }
}
