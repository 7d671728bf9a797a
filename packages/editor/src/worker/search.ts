import { solve } from '@mblp/layout';
import { checkLayout } from '@mblp/problem';
import type { GivenLayout, Layout, Problem, Result, Verdict } from '@mblp/problem';
import { pinned } from './editing-desk.js';
import { workerQueue } from './worker-queue.js';

export interface SearchRequest {
  problem: Problem;
  pins: string[];
  layout?: GivenLayout;
  seed: number;
}

export interface News {
  /** The share of the effort that is spent. */
  fraction: number;
  /** Where they have changed: the best layouts, and the verdict on the first. */
  best?: { layouts: Layout[]; verdict: Verdict };
}

/** The full search around the pins. This thread plans it, and those behind the ports do its tasks. */
export function search(
  { problem, pins, layout: start, seed }: SearchRequest,
  ports: MessagePort[],
  tell: (news: News) => void,
): Promise<Result> {
  const asPinned = pinned(problem, pins, start);
  let told: readonly Layout[] = [];
  return solve(asPinned, {
    start,
    seed,
    queue: workerQueue(ports),
    onProgress({ fraction, layouts }) {
      const isNew = layouts.length > 0 && layouts !== told;
      told = layouts;
      const best = isNew && { layouts: [...layouts], verdict: checkLayout(asPinned, layouts[0]) };
      tell({ fraction, best: best || undefined });
    },
  });
}
