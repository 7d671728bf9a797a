import type { Path } from '../schema/findings.js';

/** What the reader of one syntax makes of a text. */
export interface Parsed {
  data: unknown;
  /** Where a value starts in the text; for an absent one, where its nearest holder does. */
  offsetOf(path: Path): number;
}

/** Stops reading with faults at offsets in the text. */
export type Refuse = (faults: { offset: number; message: string }[]) => never;

/** Far deeper than any problem, and far from the end of the call stack. */
export const MAX_DEPTH = 64;

export const TOO_DEEP = `lists and sets of keys are nested deeper than the limit of ${MAX_DEPTH}`;
