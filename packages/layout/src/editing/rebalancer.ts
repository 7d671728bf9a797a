import type { Arrangement, Model } from '../model/index.js';
import { Random } from '../random.js';
import { FlatModel, hasDearHops } from '../search/flat-model.js';
import type { Tuning } from '../tuning.js';
import { Guide } from './guide.js';
import { withVacancy } from './vacancy.js';
import { Yielder, type Descent, type State } from './yielder.js';

/**
 * Longer descents than the search's remember more. Parts should slide rather than twist or widen
 * the container, and must not give way to a gap that only a quick estimate finds too narrow.
 */
const RETUNING = { memory: 8, lever: 1.4, radiusScale: 0.25, wideGap: 0 };

/** A step of a drag: towards home, and then out of what overlaps that leaves. */
const HOMING = { stiffness: 0.02, steps: 20, precision: 1e-9 };
const PARTING = { stiffness: 0, steps: 40, precision: 1e-13 };
/** A fresh try from home must be this much better, or parts would flicker between the two. */
const PREFERENCE = 0.9;

/** The way to an exact finish, and the finish. */
const APPROACH: Descent[] = [
  { stiffness: 0.01, steps: 60, precision: 1e-10 },
  { stiffness: 0.001, steps: 60, precision: 1e-11 },
];
const OPENING = { stiffness: 0, steps: 150, precision: 1e-11 };
const CLOSING = { stiffness: 0, steps: 600, precision: 1e-28 };
/** Energies: of violations that a finish may remove, and of those that the check cannot see. */
const NEARLY = 1e-6;
const SETTLED = 1e-22;

/** The work that a release may spend on moving parts to vacancies, where evaluations are cheap or dear. */
const MOST_WORK = { cheap: 1.4e6, dear: 1e5 };
const MOST_TRIES = 170;
/** Of its size: how far a moved part may back out of a jam, as a last resort. */
const MOST_RETREAT = 0.5;

/** Far travel is better than a slight overlap. */
const costOf = ({ penalty, travel }: State): number => penalty + 1e-3 * travel;

/** Finds the arrangement nearest to a home in which some parts are still and all constraints hold. */
export class Rebalancer {
  /** 1 for each body that must not give way. */
  readonly still: Uint8Array;
  readonly guide: Guide;
  private readonly flat: FlatModel;
  private readonly plain: Yielder;
  private readonly random = new Random(1);
  /** The same, unless it also holds the imbalance. */
  private balancing: Yielder;

  constructor(
    private readonly model: Model,
    tuning: Tuning,
  ) {
    this.flat = new FlatModel(model, { ...tuning, ...RETUNING });
    this.still = new Uint8Array(model.bodies.length);
    this.guide = new Guide(model, this.flat.tuning, this.still);
    this.balancing = this.plain = new Yielder(this.flat, this.still);
  }

  /** From now on the imbalance stays at most this, in the problem's units, wherever it can. */
  holdImbalance(imbalance: number): void {
    this.balancing = new Yielder(this.flat, this.still, { imbalance });
  }

  /** The arrangement with a still part at a free place near by, if its seat has one. */
  toVacancy(at: Arrangement, part: number): Arrangement {
    this.plain.anchorAt(at);
    return withVacancy(this.model, this.plain, at, part, this.random);
  }

  /**
   * A bounded piece of work. Going on from `last` is smooth, but ploughs parts ahead of the one that
   * moves, so a fresh try from home competes with it.
   */
  follow(home: Arrangement, last: Arrangement): Arrangement {
    const { balancing, plain } = this;
    this.anchorAt(home);
    const [onward, fresh] = [last, home].map((from) => balancing.relax(from, HOMING, PARTING));
    const best = costOf(fresh) < PREFERENCE * costOf(onward) ? fresh : onward;
    if (best.penalty < NEARLY) return best.at;
    // The imbalance yields to a jam. A part that is pressed against its own face must jump.
    const jammed = plain.relax(best.at, plain === balancing ? { ...PARTING, steps: 0 } : PARTING);
    const part = jammed.penalty < NEARLY ? undefined : this.pickSqueezed(plain.overlaps());
    if (part === undefined) return jammed.at;
    const freed = plain.relax(
      withVacancy(this.model, plain, jammed.at, part, this.random),
      PARTING,
    );
    return (costOf(freed) < costOf(jammed) / 2 ? freed : jammed).at;
  }

  /** Arrangements that may pass the check, the nearest first. The last is the best attempt of all. */
  *finish(home: Arrangement, last: Arrangement, moved: number[]): Generator<Arrangement> {
    const { balancing, plain } = this;
    this.anchorAt(home);
    if (balancing !== plain) {
      const balanced = balancing.relax(last, ...APPROACH, OPENING);
      yield* this.exact(balancing, balanced);
      last = balanced.at;
    }
    let best = plain.relax(last, ...(balancing === plain ? APPROACH : []), OPENING);
    let overlaps = plain.overlaps();
    yield* this.exact(plain, best);
    const most = MOST_WORK[hasDearHops(this.model, this.flat.tuning) ? 'dear' : 'cheap'];
    const limit = plain.work + most;
    let from: Arrangement | undefined = home;
    for (let tries = 0; from && tries < MOST_TRIES && plain.work < limit; tries++) {
      const state = plain.relax(from, HOMING, OPENING);
      if (state.penalty < best.penalty - NEARLY || state.penalty < NEARLY) {
        [best, overlaps] = [state, plain.overlaps()];
        yield* this.exact(plain, best);
      }
      const part = this.pickSqueezed(overlaps);
      from =
        part === undefined
          ? part
          : withVacancy(this.model, plain, best.at, part, this.random, tries % 2 === 1);
    }
    yield* this.retreats(best.at, moved);
    yield best.at;
  }

  private retreats(from: Arrangement, moved: number[]): Arrangement[] {
    const { plain, still, flat } = this;
    for (const part of moved) still[part] = 0;
    const found = [...this.exact(plain, plain.relax(from, OPENING))];
    for (const part of moved) still[part] = 1;
    return found.filter(({ x, y }) =>
      moved.every(
        (i) => Math.hypot(x[i] - from.x[i], y[i] - from.y[i]) <= MOST_RETREAT * flat.size[i],
      ),
    );
  }

  private anchorAt(home: Arrangement): void {
    for (const yielder of new Set([this.plain, this.balancing])) yielder.anchorAt(home);
  }

  /** A descent nears a crowd's contacts slowly, so the second try first opens every gap a little. */
  private *exact(yielder: Yielder, { at, penalty }: State): Generator<Arrangement> {
    if (penalty > NEARLY) return;
    const closed = yielder.relax(at, CLOSING);
    yield closed.at;
    if (closed.penalty < SETTLED) return;
    const padding = 3 * Math.sqrt(closed.penalty);
    yield yielder.relax(closed.at, { ...CLOSING, padding }, CLOSING).at;
  }

  /** A part that may move, by chance in proportion to how it is squeezed for its size. */
  private pickSqueezed(overlaps: Float64Array): number | undefined {
    const { size } = this.flat;
    const squeezed = this.model.parts.flatMap(({ index }) =>
      this.still[index] || overlaps[index] < SETTLED
        ? []
        : {
            index,
            key: (-Math.log(this.random.next()) * size[index]) / Math.sqrt(overlaps[index]),
          },
    );
    return squeezed.sort((a, b) => a.key - b.key).at(0)?.index;
  }
}
