import type { Arrangement } from '../model/model.js';
import { localProgram, type Task } from './local-program.js';

/** An arrangement, judged by the phi-function model. */
export interface Attempt {
  arrangement: Arrangement;
  /** The greatest violation, as a part of the radius. */
  violation: number;
  /** The goal's objective, less a constant. */
  value: number;
}

/** A tenth of what the check of a layout allows, and halved since a line shares out an overlap. */
export const FEASIBLE = 5e-11;

/** Takes in the pairs that touch, and no others. */
const NO_MOVE = 1e-9;

export function judge(task: Task, arrangement: Arrangement): Attempt {
  const { draft, arrangementOf } = localProgram(task, arrangement, 'finish', NO_MOVE);
  const judged = arrangementOf(draft.start);
  const violation = draft.violation() / Math.min(judged.radius, 1);
  return { arrangement: judged, violation, value: draft.value() };
}

/** Feasible attempts rank by their objective, and before the others, which rank by violation. */
export function better(first: Attempt, second: Attempt): Attempt {
  const byValue = first.violation <= FEASIBLE && second.violation <= FEASIBLE;
  return (byValue ? second.value < first.value : second.violation < first.violation)
    ? second
    : first;
}
