import {
  unitOf,
  type CriterionName,
  type Layout,
  type Problem,
  type Verdict,
} from '@mblp/problem/core';
import { aimsOf, isWeighted, readingOf, roundingOf, withoutRounding } from '@mblp/problem/internal';
import type { JSX } from 'preact';
import { criterionTitle, significant } from '#views';
import type { State } from '../session/state.js';

/** Of a figure's rounding: a smaller change is what a step of a drag leaves unfinished. */
const NOISE = 1000;

/** What the figures that are shown are compared with. */
export function baselineOf({ phase, draft, kept, earlier }: State): Verdict | undefined {
  return draft || phase === 'searching' ? kept : earlier;
}

export interface Figure {
  title: string;
  value: number;
  unit: string;
  before?: number;
  /** The least change that is shown. */
  noise: number;
  /** 1 where less is better, −1 where more is, and 0 where neither is asked for. */
  sign: number;
}

/** A criterion as engineers read it: inertia in kg·m², and imbalance as an offset. */
export function criterionFigure(
  problem: Problem,
  name: CriterionName,
  now: Layout,
  before?: Layout,
): Figure {
  const read = (value: number): number => readingOf(problem, name, value)?.value ?? value;
  const reading = readingOf(problem, name, 1);
  const { objective } = problem;
  const aim = aimsOf(objective).find((own) => own.name === name);
  const noise = NOISE * read(roundingOf(now, name));
  const valueIn = (layout: Layout): number => {
    const value = read(withoutRounding(layout, name, layout.criteria[name]));
    return Math.abs(value) < noise ? 0 : value;
  };
  return {
    title: criterionTitle(name) + (reading?.name ? `, as an ${reading.name}` : ''),
    value: valueIn(now),
    unit: reading?.unit ?? unitOf(problem, name),
    before: before && valueIn(before),
    noise,
    sign: isWeighted(objective) ? Math.sign(objective.weighted[name] ?? 0) : (aim?.sign ?? 0),
  };
}

export function noiseOf(layout: Layout, quantity: Parameters<typeof roundingOf>[1]): number {
  return NOISE * roundingOf(layout, quantity);
}

export function Change(
  props: Omit<Figure, 'title' | 'unit'> & { withShare?: boolean },
): JSX.Element {
  const { value, before = value, noise, sign, withShare } = props;
  const change = value - before;
  if (!(Math.abs(change) > noise)) return <span class="change" />;
  const tone = sign === 0 ? '' : sign * change < 0 ? 'better' : 'worse';
  const share = Math.abs((100 * change) / before);
  return (
    <span class={`change ${tone}`}>
      {change > 0 && '+'}
      {significant(change, 3)}
      {withShare &&
        share >= 0.01 &&
        share < 1000 &&
        ` (${significant(share, share < 100 ? 2 : 3)}%)`}
    </span>
  );
}
