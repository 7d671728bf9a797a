import type { Freedom } from '@mblp/layout/editing';
import type { Placement, Verdict } from '@mblp/problem/core';
import type { Step } from './history.js';

/** `kept` shows the step's own layout. In the others a draft stands before it. */
export type Phase = 'starting' | 'kept' | 'moving' | 'checking' | 'blocked' | 'searching';

/** What stays on the page until it is closed. */
export interface Message {
  tone: 'bad' | 'doubtful';
  title: string;
  lines: string[];
}

export interface State {
  phase: Phase;
  step?: Step;
  canUndo: boolean;
  canRedo: boolean;
  /** The check of the step's layout. */
  kept?: Verdict;
  /** The layout that was kept before that one. */
  earlier?: Verdict;
  draft?: Verdict;
  /** The parts that were moved in the draft. */
  held: string[];
  selected?: string;
  /** That of the selected part, once it is known. */
  freedom?: Freedom;
  /** The share of a search that is done. */
  fraction?: number;
  /** What came of the last action, in a sentence. */
  outcome?: string;
  message?: Message;
}

export function placementIn(verdict: Verdict | undefined, id?: string): Placement | undefined {
  return verdict?.layout.placements.find((placement) => placement.id === id);
}
