import {
  assertResultOf,
  checkLayout,
  describeLayout,
  InputError,
  parseProblem,
} from '@mblp/problem';
import type { GivenLayout, Layout, Placement, Problem, Verdict } from '@mblp/problem';
import { aimsOf, isWeighted } from '@mblp/problem/internal';
import {
  arrangementOf,
  buildModel,
  seatIn,
  toLayout,
  withPose,
  type Arrangement,
  type Model,
} from '../model/index.js';
import { TUNING } from '../tuning.js';
import { freedomOf, withMove, type Freedom, type Move } from './moves.js';
import { withPins } from './pins.js';
import { Rebalancer } from './rebalancer.js';

/** Of a size: a change that is only the rounding of the model's units. */
const NOISE = 1e-13;

function minimisesImbalance({ objective }: Problem): boolean {
  return isWeighted(objective)
    ? (objective.weighted.imbalance ?? 0) > 0
    : aimsOf(objective).some(({ name, sign }) => name === 'imbalance' && sign > 0);
}

/** The numbers of `known` wherever those of `placement` differ from them by noise alone. */
function withoutNoise(placement: Placement, known: Move, size: number): Placement {
  const exact = { ...placement };
  for (const key of ['x', 'y', 'z', 'angle'] as const) {
    const value = known[key] ?? NaN;
    if (Math.abs(value - exact[key]) <= NOISE * (key === 'angle' ? 360 : size)) exact[key] = value;
  }
  return exact;
}

/**
 * Moves parts of a layout by hand. The others give way and restore the balance, moving as little
 * as they can from the kept layout. It builds its model once, and works on the calling thread.
 */
export class LayoutEditor {
  /** The ids of the parts that do not give way. They can still be moved. */
  readonly pins = new Set<string>();
  private readonly model: Model;
  private readonly rebalancer: Rebalancer;
  private readonly indices: Map<string, number>;
  /** The parts that were moved since the layout was kept, with their last moves. */
  private readonly held = new Map<string, Move>();
  private kept!: Layout;
  /** The kept layout with the held parts where they were put, and the same as the rest gave way. */
  private home!: Arrangement;
  private draft!: Arrangement;

  /** The layout need not be valid. Throws an `InputError` if it does not place the problem's parts. */
  constructor(problem: Problem, layout: GivenLayout) {
    this.model = buildModel(parseProblem(problem));
    const { parts, problem: parsed } = this.model;
    const misfits = parts.filter(({ seats }) => seats.length === 0);
    if (misfits.length > 0) {
      throw new InputError(misfits.map(({ name }) => `${name} fits on none of its faces`));
    }
    this.indices = new Map(parsed.objects.map(({ id }, index) => [id, index]));
    this.rebalancer = new Rebalancer(this.model, TUNING);
    this.reset(layout);
    this.rehearse();
  }

  /** The kept layout: the last that was given, or that passed the check on release. */
  get layout(): Layout {
    // Pins bear on the room, so the figures are worked out afresh.
    return describeLayout(this.problem, this.kept.placements, this.kept.criteria.radius);
  }

  /** The problem with the pinned parts fixed as they are kept, for `solve` or for a file. */
  get problem(): Problem {
    return withPins(this.model.problem, this.kept, this.pins);
  }

  freedomOf(id: string): Freedom {
    return freedomOf(this.model, this.draft, this.indexOf(id));
  }

  /**
   * One step of a drag. The part stops at walls, obstacles and parts that cannot give way, and is
   * held from then on. Sent to another face with no coordinates, it seeks a free place there.
   * The layout that this returns is not checked, and may overlap a little.
   */
  move(id: string, move: Move): Layout {
    const { model, rebalancer } = this;
    const part = this.indexOf(id);
    let draft = withMove(model, this.draft, part, move);
    const isSent =
      seatIn(model, draft, part).face !== seatIn(model, this.draft, part).face &&
      (move.x ?? move.y ?? move.z) === undefined;
    this.held.set(id, move);
    this.markStill();
    rebalancer.guide.clear(draft, part);
    if (isSent) {
      draft = rebalancer.toVacancy(draft, part);
      rebalancer.guide.clear(draft, part);
    }
    this.home = withPose(this.home, draft, part);
    this.draft = rebalancer.follow(this.home, draft);
    return toLayout(model, this.draft);
  }

  /**
   * Finishes the layout exactly, and checks it. A valid one is kept. Otherwise the verdict is on the
   * nearest attempt, and the moved parts stay held, for more moves or a `reset`.
   */
  release(): Verdict {
    this.markStill();
    const moved = [...this.held.keys()].map((id) => this.indexOf(id));
    const standing = moved.length === 0 && checkLayout(this.problem, this.layout);
    if (standing && standing.valid) return standing;
    for (const arrangement of this.rebalancer.finish(this.home, this.draft, moved)) {
      const verdict = this.verdictOn((this.draft = arrangement));
      if (!verdict.valid) continue;
      this.keep(verdict.layout);
      return verdict;
    }
    return this.verdictOn(this.draft);
  }

  /** Gives up the moves since the layout was kept, or keeps another layout in its place. */
  reset(layout: GivenLayout = this.kept): void {
    const { problem } = this.model;
    assertResultOf(problem, { format: 1, status: 'feasible', layouts: [layout] });
    const checked = checkLayout(problem, layout);
    const faults = checked.constraints.filter(({ kind }) => kind === 'placement');
    if (faults.length > 0) throw new InputError(faults.map(({ label }) => `wrong ${label}`));
    this.keep(checked.layout);
  }

  /** The first steps are slow while the engine compiles them, so they are not left to the user. */
  private rehearse(): void {
    const loose = this.kept.placements.find(({ id }) => this.freedomOf(id).slides);
    if (!loose) return;
    const { id, x, y, z } = loose;
    const step = this.model.typicalSize * this.model.lengthUnit;
    for (const far of [step, 2 * step]) this.move(id, { x: x + far, y: y + far, z: z + far });
    this.keep(this.kept);
  }

  private keep(layout: Layout): void {
    const { model } = this;
    const placements = new Map(layout.placements.map((placement) => [placement.id, placement]));
    const arrangement = arrangementOf(model, placements, new Int32Array(model.bodies.length));
    arrangement.radius = model.radius ?? layout.criteria.radius / model.lengthUnit;
    this.kept = layout;
    this.home = this.draft = arrangement;
    this.held.clear();
    if (minimisesImbalance(model.problem)) this.rebalancer.holdImbalance(layout.criteria.imbalance);
  }

  private verdictOn(arrangement: Arrangement): Verdict {
    const { model, held, pins } = this;
    const { placements: found, criteria } = toLayout(model, arrangement);
    const before = new Map(this.kept.placements.map((placement) => [placement.id, placement]));
    const placements = found.map((placement) =>
      [before, held].reduce(
        (sofar, known) => withoutNoise(sofar, known.get(placement.id) ?? {}, model.lengthUnit),
        placement,
      ),
    );
    const layout = { placements, criteria: { radius: criteria.radius } };
    return checkLayout(withPins(model.problem, layout, pins), layout);
  }

  private markStill(): void {
    const still = [...this.pins, ...this.held.keys()].map((id) => this.indexOf(id));
    this.rebalancer.still.fill(0);
    for (const part of still) this.rebalancer.still[part] = 1;
  }

  private indexOf(id: string): number {
    const index = this.indices.get(id);
    if (index === undefined) throw new InputError(`the problem has no object "${id}"`);
    return index;
  }
}
