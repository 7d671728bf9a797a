import { now } from '../clock.js';
import type { Arrangement } from '../model/index.js';
import type { Leg } from '../search/anneal.js';
import { ANY_SEAT } from '../search/starts.js';
import type { Finish, Outcome, Step } from '../tasks/task.js';
import type { Tuning } from '../tuning.js';
import { Climates } from './climates.js';
import { Cohort, type Turn } from './cohort.js';
import { MOST_TASKS, type Plan, type Planner, type SearchState } from './planner.js';
import { sizeClassOf, type SizeClass } from './size-classes.js';

const HOPS_PER_EFFORT = 100;
const LEAST_HOPS_PER_TASK_PAIR = 20_000;
const LEAST_WEIGHT_FACTOR = 0.01;

/** One pass through the cooling schedule. */
interface Episode {
  cohort: Cohort;
  finish: Finish;
  /** A strict one suits problems where only a change of face or angle can meet the limits. */
  manner: Pick<Leg, 'strict' | 'shuffles' | 'climate'>;
  /** Takes the estimate with which a member ends. */
  onEnd?: (estimate: number) => void;
}

/** Episodes of one length that keep all workers busy together. */
interface Wave {
  /** Wave 0 has no hops: it only relaxes, and moves a given layout least. */
  number: number;
  /** The episodes that it has yet to begin, and the members and hops of each. */
  episodes: number;
  members: number;
  hops: number;
  /** The hops that each will have time for. */
  expected: number;
  /** It has the rest of the budget. */
  isLast: boolean;
  /** There is time for many of the longest, so some can afford to differ. */
  isSpare: boolean;
}

function firstStageOf(tuning: Tuning, wave: number, fromLayout: boolean): number {
  if (wave > 0) return fromLayout ? tuning.reheatStage : 0;
  return tuning.stages - 1 - (fromLayout ? 0 : tuning.quenchStages);
}

/**
 * Basin hopping in episodes that grow, so that a good layout comes early and the best one late.
 * An episode is cut into legs, each one task.
 */
export class HopPlanner implements Planner {
  static defaultEffort(partCount: number): number {
    return Math.min(Math.max(100, 4 * partCount ** 2), 1500);
  }

  private readonly tuning: Tuning;
  private readonly size: SizeClass;
  /** The hops of one member, beyond which starting afresh gains more. */
  private readonly longest: number;
  private readonly climates: Climates;
  private readonly started = now();
  /** Valid arrangements that the backend has not seen. */
  private readonly unrefined = new WeakSet<Arrangement>();
  /** Those that have legs to hand out, oldest first. */
  private episodes: Episode[] = [];
  private wave?: Wave;
  private turns = 0;
  private underWay = 0;
  /** Of a budget of effort, what no episode has been given. */
  private hopsLeft: number;
  /** The tries at any layout at all that are left, and where the last ended, unless it is under way. */
  private dashes: number;
  private dashFrom?: Step['from'];
  /** A factor on the objective's weight, which falls while the overlaps will not go. */
  private weightFactor = 1;
  /** As last measured, for one worker. */
  private hopsPerSecond = Infinity;
  private finishSeconds = 0;

  constructor(private readonly state: SearchState) {
    const { partCount, sizeCount, budget, tuning, starts, seats } = state;
    const sizes = Math.max(sizeCount, Math.min(partCount, tuning.smallProblem));
    this.tuning = tuning;
    this.size = sizeClassOf(state);
    this.climates = new Climates(tuning, sizeCount);
    this.longest = Math.max(
      tuning.shortestEpisode,
      tuning.longestEpisode * (partCount * sizes) ** 2,
    );
    this.hopsLeft = budget.effort * HOPS_PER_EFFORT;
    this.dashes = state.dashes ? tuning.dash.tries : 0;
    this.dashFrom = starts[0] ?? seats;
  }

  get width(): number {
    const { budget, workers } = this.state;
    const hops = budget.effort * HOPS_PER_EFFORT;
    if (hops === Infinity) return workers;
    const apart = 2 * Math.floor(hops / Math.max(4 * this.longest, LEAST_HOPS_PER_TASK_PAIR));
    return Math.min(MOST_TASKS, Math.max(2, this.size.selects ? this.membersFor(hops) : apart));
  }

  next(): Plan | undefined {
    if (this.dashes > 0 && this.dashFrom && !this.state.best && this.hopsLeft >= 1) {
      return this.dash(this.dashFrom);
    }
    this.episodes = this.episodes.filter(({ cohort }) => !cohort.isHandedOut);
    for (const episode of this.episodes) {
      const turn = episode.cohort.next();
      if (turn) return this.leg(episode, turn);
    }
    const refinement =
      this.wave?.isLast &&
      this.episodes.length === 0 &&
      this.size.name !== 'large' &&
      this.refinement();
    if (refinement) return refinement;
    const members = this.episodes.reduce((sum, { cohort }) => sum + cohort.size, 0);
    const wave = members < this.width ? this.openWave() : undefined;
    if (!wave) return this.underWay === 0 ? this.refinement() : undefined;
    const episode = this.begin(wave);
    this.episodes.push(episode);
    return (this.size.refinesBefore(wave.expected) && this.refinement()) || this.next();
  }

  /** More members find more, but each needs hops enough to settle. An even number suits most machines. */
  private membersFor(hops: number): number {
    const { partCount, sizeCount } = this.state;
    const { hops: perPart, manySizes } = this.tuning.cohort;
    const unit =
      perPart * Math.sqrt(partCount * sizeCount) * Math.max(1, sizeCount / manySizes) ** 2;
    return 2 * Math.floor(Math.sqrt(hops / unit) / 2);
  }

  /** The wave that the next episode belongs to. Undefined once the budget is given out. */
  private openWave(): Wave | undefined {
    const { wave, size } = this;
    if (wave && wave.episodes > 0) return wave;
    const isOver = this.hopsLeft < 1 || (this.state.best !== undefined && this.secondsLeft() === 0);
    if (wave && (isOver || (wave.isLast && size.name === 'large'))) return undefined;
    return (this.wave = this.planWave(wave ? wave.number + 1 : 0));
  }

  private planWave(number: number): Wave {
    const { tuning, width, size } = this;
    const { partCount } = this.state;
    const first = Math.max(tuning.firstEpisode * Math.min(partCount, 60), partCount);
    const most = this.longest * Math.max(width, size.selects ? tuning.cohort.longest : 1);
    const planned = number && Math.min(width * first * tuning.growth ** (number - 1), most);
    const left = this.hopsLeft < Infinity ? this.hopsLeft : this.hopsInTimeLeft();
    const isLast = number > 0 && !(left > Math.min(tuning.lastEpisode * planned, 1.5 * most));
    const hops = isLast ? Math.min(this.hopsLeft, 1.5 * most) : planned;
    const episodes = size.selects ? 1 : width;
    const wanted = this.membersFor(isLast ? left : planned);
    const members = size.selects ? width * Math.max(1, Math.round(wanted / width)) : 1;
    const isSpare = number > 1 && left > tuning.spareEpisodes * most;
    this.hopsLeft -= hops;
    return {
      number,
      episodes,
      members,
      hops: hops / episodes,
      expected: Math.min(hops, left) / episodes,
      isLast,
      isSpare,
    };
  }

  private begin(wave: Wave): Episode {
    const { starts, best, seats, hasChoices, tuning } = this.state;
    const { number, members, hops, expected, isLast, isSpare } = wave;
    const place = --wave.episodes;
    const turn = number + place;
    const kind = tuning.spareCycle[isSpare ? number % tuning.spareCycle.length : 0];
    const fresh = kind.seats === 'random' ? seats.map(() => ANY_SEAT) : (best?.seat ?? seats);
    const isGiven = number < 2 && starts.length > 0;
    const again = this.reheats(wave, turn) ? best : undefined;
    const from = Array.from({ length: members }, () =>
      isGiven ? starts[this.turns++ % starts.length] : (again ?? fresh),
    );
    const stage = firstStageOf(tuning, number, isGiven || again !== undefined);
    const climate = isSpare ? this.climates.draw() : number && this.climates.favourite;
    const isTelling = !again && hops >= this.longest;
    return {
      onEnd: isTelling ? this.climates.watch(climate) : undefined,
      cohort: new Cohort(tuning, from, stage, hops),
      finish: this.size.afterEpisode(expected, isLast || hops >= this.longest),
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
    const share = state.budget.effort < Infinity ? 1 : turn.timeShare(state.workers);
    const seconds = this.secondsLeft() * share;
    const weightFactor = this.weightFactor * (manner.strict ? tuning.strictWeight : 1);
    const expected = Math.min(
      hops,
      state.budget.effort < Infinity ? hops : seconds * this.hopsPerSecond,
    );
    const step = {
      from,
      leg: {
        firstStage: stage,
        stages,
        hops,
        until: now() + seconds,
        weightFactor,
        ...manner,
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
    const wanted = hopsPerPart * partCount * (2 ** (tries - this.dashes--) - 1);
    const hops = Math.round(Math.min(this.hopsLeft / (4 * this.width), wanted));
    const until = now() + this.secondsLeft() / 4;
    const leg = { firstStage: tuning.stages - 1, stages: 1, hops, until, weightFactor };
    this.hopsLeft -= hops;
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
        const { hops, hopSeconds, finishSeconds, found } = outcome;
        this.underWay--;
        if (found && !found.refined) this.unrefined.add(found.arrangement);
        if (hops > 0) this.hopsPerSecond = hops / hopSeconds;
        this.finishSeconds = Math.max(finishSeconds, this.size.memory * this.finishSeconds);
        then?.(outcome);
        return hops / HOPS_PER_EFFORT;
      },
    };
  }

  private hopsInTimeLeft(): number {
    const given = this.episodes.reduce((sum, { cohort }) => sum + cohort.hops, 0);
    return Math.max(0, this.secondsLeft() * this.hopsPerSecond * this.state.workers - given || 0);
  }

  /** For hopping: the last finish needs the rest. */
  private secondsLeft(): number {
    const { deadline } = this.state.budget;
    if (deadline === Infinity) return Infinity;
    const whole = deadline - this.started;
    const reserve = 2 * this.finishSeconds + this.size.reserve * whole;
    return Math.max(0, deadline - Math.min(reserve, 0.3 * whole) - now());
  }
}
