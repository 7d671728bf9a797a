import { describeMargin, type Layout, type Problem } from '@mblp/problem/core';
import { verdictOn } from '@mblp/problem/internal';
import { costsOf, formulate, meetsCaps, toLayout, weightedSum } from '../../model/index.js';
import type { Arrangement, Model } from '../../model/index.js';
import { isNoWorse, justBelow, sizedAs } from '../accept.js';
import { Models } from '../models.js';
import type { Finished, Found, Outcome, Task } from '../task.js';

/** How far, in model units, a layout may lie from the arrangement that it is said to come from. */
const SAME_PLACE = 1e-6;

function demand(holds: boolean, fault: string): void {
  if (!holds) throw new Error(fault);
}

const isAmount = (value: unknown): boolean => Number.isFinite(value) && (value as number) >= 0;

function isArrangementOf({ bodies }: Model, { x, y, angle, seat, radius }: Arrangement): boolean {
  return (
    [x, y, angle].every((list) => list instanceof Float64Array && list.length === bodies.length) &&
    seat instanceof Int32Array &&
    seat.length === bodies.length &&
    seat.every((index, i) => index >= 0 && index < bodies[i].seats.length) &&
    typeof radius === 'number'
  );
}

function comesFrom(model: Model, layout: Layout, arrangement: Arrangement): boolean {
  return toLayout(model, arrangement).placements.every(({ id, x, y, z }, i) => {
    const at = layout.placements[i];
    const apart = Math.hypot(at.x - x, at.y - y, at.z - z);
    return at.id === id && apart <= SAME_PLACE * model.lengthUnit;
  });
}

/** A cutoff below its layout's own value would keep every later task from finishing a better one. */
function leastCutoff(model: Model, { goal }: Task, costs: Found['costs']): number {
  return justBelow(weightedSum(goal.weights, costs) / formulate(model, goal).unit);
}

function spoilsByTidying(
  model: Model,
  { finish, from, goal }: Task,
  costs: Found['costs'],
): boolean {
  if (finish !== 'tidy' || from instanceof Int32Array) return false;
  return !isNoWorse(model, goal, costsOf(model, toLayout(model, from)), costs);
}

function checkedFound(model: Model, task: Task, { found }: Finished): Finished {
  if (!found) return {};
  const { layout, constraints } = verdictOn(model.resolved, found.layout, true);
  const broken = constraints.find(({ holds }) => !holds);
  if (broken) throw new Error(`in its layout, the ${describeMargin(broken, model.problem)}`);
  const costs = costsOf(model, layout);
  demand(meetsCaps(model, task.goal.caps, costs), 'its layout is outside the bounds of its task');
  demand(
    isArrangementOf(model, found.arrangement) && comesFrom(model, layout, found.arrangement),
    'its layout is not the one that its search found',
  );
  demand(
    !spoilsByTidying(model, task, costs),
    'its layout is worse than the one that it was given',
  );
  demand(found.cutoff > -Infinity, 'its figures are not numbers');
  const cutoff = Math.max(found.cutoff, leastCutoff(model, task, costs));
  const arrangement = sizedAs(model, found.arrangement, layout);
  return { found: { ...found, layout, costs, arrangement, cutoff } };
}

function checkedAttempt(model: Model, { attempt }: Finished): Finished {
  if (!attempt) return {};
  const { violation } = attempt;
  demand(typeof violation === 'number' && !(violation < 0), 'its figures are not numbers');
  const { layout } = verdictOn(model.resolved, attempt.layout, true);
  return { attempt: { layout, violation } };
}

/** Judges what another machine says of a run's tasks. */
export class OutcomeCheck {
  private readonly models: Models;

  constructor(problem: Problem) {
    this.models = new Models(problem);
  }

  /**
   * The outcome with every figure of its layouts worked out here, which leaves a true one as it is.
   * Throws the reason where it cannot be true. An estimate is of a state that stays on the worker,
   * so it is taken on trust: it only steers the search.
   */
  checked(task: Task, answer: unknown): Outcome {
    const model = this.models.of(task.variant);
    const outcome = Object(answer) as Outcome;
    const { hops, hopSeconds, finishSeconds, end, estimate = 0 } = outcome;
    demand([hops, hopSeconds, finishSeconds].every(isAmount), 'its figures are not numbers');
    demand(typeof estimate === 'number', 'its figures are not numbers');
    demand(hops <= Math.ceil(task.leg?.hops ?? 0), 'it counts more hops than its task had');
    demand(end ? isArrangementOf(model, end) : !task.leg, 'its search ended nowhere');
    return { ...outcome, ...checkedFound(model, task, outcome), ...checkedAttempt(model, outcome) };
  }
}
