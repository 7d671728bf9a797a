import { now } from '../clock.js';
import type { Arrangement } from '../model/index.js';
import type { Leg } from '../search/anneal.js';
import { ANY_SEAT } from '../search/starts.js';
import type { Finish, Outcome, Step } from '../tasks/task.js';
import type { Tuning } from '../tuning.js';
import { Climates } from './climates.js';
import { Cohort, type Turn } from './cohort.js';
import { Pace } from './pace.js';
import type { Plan, Planner, SearchState } from './planner.js';
import { sizeClassOf, type SizeClass } from './size-classes.js';
import { HOPS_PER_EFFORT, Waves, type Slot, type Wave } from './waves.js';

const LEAST_WEIGHT_FACTOR = 0.01;

/** One pass through the cooling schedule. */
interface Episode {
  cohort: Cohort;
  finish: Finish;
  /** A strict one suits problems where only a change of face or angle can meet the limits.
   * With no climate, each leg takes the favourite. */
  manner: Pick<Leg, 'strict' | 'shuffles' | 'climate'>;
  /** Takes the estimate with which a member ends. */
  onEnd?: (estimate: number) => void;
}

function firstStageOf(tuning: Tuning, wave: number, fromLayout: boolean): number {
  if (wave > 0) return fromLayout ? tuning.reheatStage : 0;
  return tuning.stages - 1 - (fromLayout ? 0 : tuning.quenchStages);
}

/** Basin hopping in episodes. Each member's way through one is cut into legs, and a leg is one task. */
export class HopPlanner implements Planner {
  static defaultEffort(partCount: number): number {
    return Math.min(Math.max(100, 4 * partCount ** 2), 1500);
  }

  private readonly tuning: Tuning;
  private readonly size: SizeClass;
  private readonly pace: Pace;
  private readonly waves: Waves;
  private readonly climates: Climates;
  /** Valid arrangements that the backend has not seen. */
  private readonly unrefined = new WeakSet<Arrangement>();
  /** Those that have legs to hand out, oldest first. */
  private episodes: Episode[] = [];
  private startsTaken = 0;
  private underWay = 0;
  /** The tries at any layout at all that are left, and where the last ended, unless it is under way. */
  private dashes: number;
  private dashFrom?: Step['from'];
  /** A factor on the objective's weight, which falls while the overlaps will not go. */
  private weightFactor = 1;

  constructor(private readonly state: SearchState) {
    const { partCount, sizeCount, budget, tuning, starts, seats } = state;
    this.tuning = tuning;
    this.size = sizeClassOf(state);
    this.pace = new Pace(budget.deadline, this.size);
    this.climates = new Climates(tuning, partCount, sizeCount);
    this.waves = new Waves(state, this.size, this.pace, this.climates.areOpen);
    this.dashes = state.dashes ? tuning.dash.tries : 0;
    this.dashFrom = starts[0] ?? seats;
  }

  get width(): number {
    return this.waves.width;
  }

  next(): Plan | undefined {
    if (this.dashes > 0 && this.dashFrom && !this.state.best && this.waves.hasHops) {
      return this.dash(this.dashFrom);
    }
    this.episodes = this.episodes.filter(({ cohort }) => !cohort.isHandedOut);
    for (const episode of this.episodes) {
      const turn = episode.cohort.next();
      if (turn) return this.leg(episode, turn);
    }
    return this.nextEpisode();
  }

  /** Where no episode has a leg to hand out. The backend has its turn between episodes. */
  private nextEpisode(): Plan | undefined {
    const { episodes, waves, size } = this;
    const isEnding = waves.current?.isLast && episodes.length === 0 && size.name !== 'large';
    const refinement = isEnding && this.refinement();
    if (refinement) return refinement;
    const sum = (key: 'size' | 'hops'): number =>
      episodes.reduce((total, { cohort }) => total + cohort[key], 0);
    const slot = sum('size') < this.width ? waves.next(sum('hops')) : undefined;
    if (!slot) return this.underWay === 0 ? this.refinement() : undefined;
    episodes.push(this.begin(slot));
    return (size.refinesBefore(slot.wave.expected) && this.refinement()) || this.next();
  }

  private begin({ wave, place }: Slot): Episode {
    const { starts, best, seats, hasChoices, tuning } = this.state;
    const { number, members, hops, expected, isLast, isFull, isSpare, isTrial } = wave;
    const turn = number + place;
    const kind = tuning.spareCycle[isSpare && !isTrial ? number % tuning.spareCycle.length : 0];
    const fresh = kind.seats === 'random' ? seats.map(() => ANY_SEAT) : (best?.seat ?? seats);
    const isGiven = number < 2 && starts.length > 0;
    const again = !isTrial && this.reheats(wave, turn) ? best : undefined;
    const from = Array.from({ length: members }, () =>
      isGiven ? starts[this.startsTaken++ % starts.length] : (again ?? fresh),
    );
    const stage = firstStageOf(tuning, number, isGiven || again !== undefined);
    const climate = isTrial ? place : isSpare ? this.climates.draw() : number === 0 ? 0 : undefined;
    const isTelling = climate !== undefined && !again && (isTrial || isFull);
    return {
      onEnd: isTelling ? this.climates.watch(climate, isTrial ? 'trials' : 'full') : undefined,
      cohort: new Cohort(tuning, from, stage, hops),
      finish: this.size.afterEpisode(expected, isLast || isFull),
      manner: {
        climate,
        strict: (number === 0 && isGiven) || (hasChoices && kind.strict),
        shuffles: number > 0 && (this.size.name !== 'small' || turn % tuning.shuffle.cycle > 0),
      },
    };
  }

  /** Whether an episode begins at the best layout. */
  private reheats({ isLast, isSpare }: Wave, turn: number): boolean {
    const { size, state, tuning } = this;
    if (!isSpare && state.starts.length > 0) return true;
    if (!isSpare && isLast) return size.name === 'large' && state.sizeCount > tuning.fewSizes;
    return turn % tuning.reheatEvery[isSpare ? 'spare' : size.name] === 0;
  }

  private leg({ finish, manner, onEnd }: Episode, turn: Turn): Plan {
    const { from, stage, stages, hops, leads } = turn;
    const { tuning, state } = this;
    const isEnd = stage + stages === tuning.stages;
    const byEffort = state.budget.effort < Infinity;
    const share = byEffort ? 1 : turn.timeShare(state.workers);
    const seconds = this.pace.secondsLeft * share;
    const weightFactor = this.weightFactor * (manner.strict ? tuning.strictWeight : 1);
    const expected = byEffort ? hops : Math.min(hops, seconds * this.pace.hopsPerSecond);
    const step = {
      from,
      leg: {
        firstStage: stage,
        stages,
        hops,
        until: now() + seconds,
        weightFactor,
        ...manner,
        climate: manner.climate ?? this.climates.favourite,
      },
      finish: isEnd ? finish : leads ? this.size.afterLeg(expected) : 'none',
    };
    return this.plan(step, ({ end = from, estimate, jammed }) => {
      turn.report({ from: end, estimate });
      if (isEnd && estimate !== undefined) onEnd?.(estimate);
      if (!isEnd || !leads || hops === 0 || jammed === undefined) return;
      const factor = this.weightFactor * (jammed ? 0.3 : 1.5);
      this.weightFactor = Math.min(1, Math.max(factor, LEAST_WEIGHT_FACTOR));
    });
  }

  /** Cold hops towards any layout at all. Each try goes on from the last, for longer. */
  private dash(from: Step['from']): Plan {
    const { partCount, tuning } = this.state;
    const { tries, hopsPerPart, weightFactor } = tuning.dash;
    const hops = this.waves.setAside(hopsPerPart * partCount * (2 ** (tries - this.dashes--) - 1));
    const until = now() + this.pace.secondsLeft / 4;
    const leg = { firstStage: tuning.stages - 1, stages: 1, hops, until, weightFactor };
    this.dashFrom = undefined;
    return this.plan(
      { from, leg: { ...leg, strict: true, shuffles: false }, finish: 'rough', isDash: true },
      ({ end }) => (this.dashFrom = end),
    );
  }

  /** The backend's turn at the best layout, in a task of its own that the clock may cut short. */
  private refinement(): Plan | undefined {
    const { best } = this.state;
    return best && this.unrefined.delete(best)
      ? this.plan({ from: best, finish: 'exact' })
      : undefined;
  }

  private plan(step: Step, then?: (outcome: Outcome) => void): Plan {
    this.underWay++;
    return {
      step,
      absorb: (outcome) => {
        const { hops, found } = outcome;
        this.underWay--;
        if (found && !found.refined) this.unrefined.add(found.arrangement);
        this.pace.absorb(outcome);
        then?.(outcome);
        return hops / HOPS_PER_EFFORT;
      },
    };
  }
}
