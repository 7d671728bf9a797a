import { messageOf } from '../errors.js';
import type { Solver } from '../program.js';
import { conformanceCases } from './cases.js';

export { type ConformanceCase, conformanceCases } from './cases.js';

export interface ConformanceOutcome {
  name: string;
  passed: boolean;
  /** What went wrong. */
  message?: string;
}

/** Runs every case in turn. */
export async function checkConformance(solver: Solver): Promise<ConformanceOutcome[]> {
  const outcomes: ConformanceOutcome[] = [];
  for (const { name, run } of conformanceCases) {
    try {
      await run(solver);
      outcomes.push({ name, passed: true });
    } catch (error) {
      outcomes.push({ name, passed: false, message: messageOf(error) });
    }
  }
  return outcomes;
}
