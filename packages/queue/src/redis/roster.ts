import type { ZodType } from 'zod';
import { read } from '../protocol.js';

const SAMPLES = 8;

/** The cards that can be read, by their owners' ids. */
export function cardsOf<T>(schema: ZodType<T>, entries: [string, string][]): Map<string, T> {
  return new Map(
    entries.flatMap(([id, text]): [string, T][] => {
      const card = read(schema, text);
      return card ? [[id, card]] : [];
    }),
  );
}

/**
 * How far one clock is ahead of another, plus the time that a message takes between them. A delay
 * only raises a sample, so the least of the last few is the truest.
 */
export class ClockLead {
  private samples: number[] = [];

  get seconds(): number {
    return Math.min(...this.samples);
  }

  /** A message left at `sent` by one clock, and arrived at `arrived` by the other. */
  add(sent: number, arrived: number): void {
    this.samples = [arrived - sent, ...this.samples].slice(0, SAMPLES);
  }
}
