import type { Layout } from '@mblp/problem/core';
import { verdictOn } from '@mblp/problem/internal';
import { loadSolver, type Solver } from '@mblp/solvers';
import { now, type Pause } from '../clock.js';
import { refine, solveFromRandomStart, type Backend } from '../exact/index.js';
import { blankArrangement, formulate, toLayout, type Model } from '../model/index.js';
import { anneal, type Leg } from '../search/anneal.js';
import { FlatModel } from '../search/flat-model.js';
import { MoveMaker } from '../search/moves/index.js';
import { Random } from '../random.js';
import { Relaxer } from '../search/relaxer.js';
import { drawnSeats, freshStart } from '../search/starts.js';
import { accept } from './accept.js';
import { Finisher } from './finisher.js';
import { Models } from './models.js';
import type { Finished, Outcome, Setup, Task } from './task.js';
import { tidied } from './tidying.js';

function violationOf(model: Model, attempt: Layout): number {
  const { constraints } = verdictOn(model.resolved, attempt, true);
  return constraints.reduce((sum, { holds, margin }) => sum + (holds ? 0 : margin ** 2), 0);
}

async function solveLocally(model: Model, task: Task, backend: Backend): Promise<Finished> {
  const formulation = formulate(model, task.goal);
  const random = new Random(task.seed);
  const { from } = task;
  const arrangement =
    from instanceof Int32Array
      ? await solveFromRandomStart(
          model,
          formulation,
          blankArrangement(model, drawnSeats(model, from, random)),
          () => random.next(),
          backend,
        )
      : await refine(model, formulation, from, backend);
  const layout = toLayout(model, arrangement);
  const found = accept(model, task.goal, arrangement, layout);
  if (found) return { found: { ...found, cutoff: Infinity, refined: true } };
  return { attempt: { layout, violation: violationOf(model, layout) } };
}

/** Carries out a run's tasks on one thread. It keeps nothing that could change an outcome. */
export class TaskRunner {
  private readonly models: Models;
  private readonly flats = new WeakMap<Model, FlatModel>();
  private solver?: Solver;

  constructor(
    private readonly setup: Setup,
    private readonly pause: Pause = () => undefined,
  ) {
    this.models = new Models(setup.problem);
  }

  /** Does ahead of time what the first task would. A problem with a part that has no seat gets no task. */
  prepare(): void {
    const model = this.models.of();
    if (model.parts.some(({ seats }) => seats.length === 0)) return;
    this.flatOf(model);
  }

  async run(task: Task): Promise<Outcome> {
    const { solver, solverOptions, cancelled } = this.setup;
    if (Atomics.load(cancelled, 0) >= task.search)
      return { hops: 0, hopSeconds: 0, finishSeconds: 0 };
    this.solver ??= typeof solver === 'string' ? await loadSolver(solver) : solver;
    const signal = {
      get aborted(): boolean {
        return Atomics.load(cancelled, 0) >= task.search || now() > task.deadline;
      },
    };
    const backend = { solver: this.solver, options: solverOptions, signal };
    const flat = this.flatOf(this.models.of(task.variant));
    if (task.leg) return this.hop(flat, task, task.leg, backend);
    const started = now();
    const finished =
      task.finish === 'tidy' && !(task.from instanceof Int32Array)
        ? tidied(flat, task.goal, task.from, signal)
        : await solveLocally(flat.model, task, backend);
    return { ...finished, hops: 0, hopSeconds: 0, finishSeconds: now() - started };
  }

  private async hop(flat: FlatModel, task: Task, leg: Leg, backend: Backend): Promise<Outcome> {
    const started = now();
    const { from } = task;
    const formulation = { ...formulate(flat.model, task.goal), ...(task.isDash && { costs: [] }) };
    const random = new Random(task.seed);
    const relaxer = new Relaxer(flat, formulation, backend.signal);
    relaxer.load(
      from instanceof Int32Array
        ? freshStart(flat, formulation, from, random, leg.hops === 0)
        : from,
    );
    if (from instanceof Int32Array) {
      // A fresh start gathers parts about the axis, which suits no vertical face.
      if (flat.model.frames.length > 1) {
        relaxer.setWeights(flat.tuning.leastWeight, 'loose');
        new MoveMaker(relaxer.scene, random, relaxer.energy.terms).scatter();
      }
      if (flat.count > flat.tuning.wholeLayer) relaxer.spreadOut();
    }
    const { hops, shortlist, estimate } = await anneal(relaxer, random, leg, this.pause);
    const end = relaxer.scene.toArrangement();
    const hopped = now();
    const finished =
      task.finish === 'none' || shortlist.entries.length === 0
        ? {}
        : await new Finisher(relaxer, task, backend, this.pause).finish(shortlist);
    return {
      ...finished,
      hops,
      end,
      estimate,
      hopSeconds: hopped - started,
      finishSeconds: now() - hopped,
    };
  }

  private flatOf(model: Model): FlatModel {
    const flat = this.flats.get(model) ?? new FlatModel(model, this.setup.tuning);
    this.flats.set(model, flat);
    return flat;
  }
}
