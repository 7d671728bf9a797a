import { checkLayout, facesOf, type Layout } from '@mblp/problem/core';
import { loadSolver, type Solver } from '@mblp/solvers';
import { now } from '../clock.js';
import { refine, solveFromRandomStart, type Backend } from '../exact/index.js';
import { blankArrangement, toLayout } from '../model/arrangement.js';
import { buildModel, withFreeRadius } from '../model/build.js';
import { toModelGoal } from '../model/goal.js';
import type { Model } from '../model/model.js';
import { anneal, type Leg } from '../search/anneal.js';
import { GapCache } from '../search/energy/gap-cache.js';
import { Parts } from '../search/parts.js';
import { Random } from '../search/random.js';
import { Relaxer } from '../search/relaxer.js';
import { freshStart } from '../search/starts.js';
import { TUNING } from '../search/tuning.js';
import { accept } from './accept.js';
import { Finisher } from './finisher.js';
import type { Finished, Outcome, Setup, Task } from './task.js';

interface Stock {
  parts: Parts;
  gaps: GapCache;
}

function violationOf(model: Model, attempt: Layout): number {
  const { constraints } = checkLayout(model.problem, attempt);
  return constraints.reduce((sum, { holds, margin }) => sum + (holds ? 0 : margin ** 2), 0);
}

async function solveLocally(model: Model, task: Task, backend: Backend): Promise<Finished> {
  const goal = toModelGoal(model, task.goal);
  const random = new Random(task.seed);
  const { from } = task;
  const arrangement =
    from instanceof Int32Array
      ? await solveFromRandomStart(
          model,
          goal,
          blankArrangement(model, from),
          () => random.next(),
          backend,
        )
      : await refine(model, goal, from, backend);
  const layout = toLayout(model, arrangement);
  const found = accept(model, task.goal, arrangement, layout);
  if (found) return { found: { ...found, bar: Infinity, refined: true } };
  return { attempt: { layout, violation: violationOf(model, layout) } };
}

/** Carries out a run's tasks on one thread. It keeps nothing that could change an outcome. */
export class Workbench {
  private readonly stocks = new Map<boolean, Stock>();
  private solver?: Solver;

  /** `pause` is awaited about once a millisecond, for a thread that has other things to do. */
  constructor(
    private readonly setup: Setup,
    private readonly pause: () => Promise<void> | undefined = () => undefined,
  ) {}

  /** Does ahead of time what the first task would. A problem with no model gets no task. */
  prepare(): void {
    const { problem } = this.setup;
    if (problem.objects.every((object) => facesOf(problem, object).length > 0)) this.stock(false);
  }

  async run(task: Task): Promise<Outcome> {
    const { solver, solverOptions, cancelled } = this.setup;
    this.solver ??= typeof solver === 'string' ? await loadSolver(solver) : solver;
    const signal = {
      get aborted(): boolean {
        return Atomics.load(cancelled, 0) >= task.search || now() > task.deadline;
      },
    };
    const backend = { solver: this.solver, options: solverOptions, signal };
    const stock = this.stock(task.freeRadius);
    if (task.leg) return this.hop(stock, task, task.leg, backend);
    const started = now();
    const finished = await solveLocally(stock.parts.model, task, backend);
    return { ...finished, hops: 0, hopSeconds: 0, finishSeconds: now() - started };
  }

  private async hop(
    { parts, gaps }: Stock,
    task: Task,
    leg: Leg,
    backend: Backend,
  ): Promise<Outcome> {
    const started = now();
    const { from } = task;
    const goal = toModelGoal(parts.model, task.goal);
    const random = new Random(task.seed);
    const relaxer = new Relaxer(parts, gaps, goal, backend.signal);
    relaxer.load(from instanceof Int32Array ? freshStart(parts, goal, from, random) : from);
    if (from instanceof Int32Array && parts.count > TUNING.wholeLayer) relaxer.spreadOut();
    const { hops, shortlist } = await anneal(relaxer, random, leg, this.pause);
    const state = relaxer.scene.toArrangement();
    const hopped = now();
    const finished =
      task.finish === 'none' ? {} : await new Finisher(relaxer, task, backend).finish(shortlist);
    return {
      ...finished,
      hops,
      state,
      hopSeconds: hopped - started,
      finishSeconds: now() - hopped,
    };
  }

  private stock(freeRadius: boolean): Stock {
    let stock = this.stocks.get(freeRadius);
    if (!stock) {
      const { problem } = this.setup;
      const parts = new Parts(buildModel(freeRadius ? withFreeRadius(problem) : problem));
      stock = { parts, gaps: new GapCache(parts) };
      this.stocks.set(freeRadius, stock);
    }
    return stock;
  }
}
