import {
  unitOf,
  type CriterionName,
  type Layout,
  type Problem,
  type Quantity,
} from '@mblp/problem/core';
import { headed, readingOf, withoutRounding, withUnit } from '@mblp/problem/internal';

type Subject = Quantity | CriterionName;

/** A number for a person. */
export function figure(value: number, digits = 7): string {
  const rounded = Number(value.toPrecision(digits));
  const isPlain = rounded === 0 || (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e9);
  return isPlain ? String(rounded) : rounded.toExponential();
}

/** Writes the figures of one layout. One that is mere rounding reads as 0. */
export class Figures {
  constructor(
    private readonly problem: Problem,
    private readonly layout: Layout,
    private readonly digits?: number,
  ) {}

  bare(subject: Subject, value: number): string {
    return figure(withoutRounding(this.layout, subject, value), this.digits);
  }

  amount(subject: Subject, value: number): string {
    return withUnit(this.bare(subject, value), unitOf(this.problem, subject));
  }

  /** The same as engineers read it, in brackets. Empty where they read it as it is. */
  reading(subject: Subject, value: number): string {
    const reading = readingOf(this.problem, subject, withoutRounding(this.layout, subject, value));
    if (!reading) return '';
    const amount = withUnit(figure(reading.value, this.digits), reading.unit);
    return `(${reading.name ? `${reading.name} ` : ''}${amount})`;
  }

  heading(name: string, subject: Subject): string {
    return headed(name, unitOf(this.problem, subject));
  }
}
