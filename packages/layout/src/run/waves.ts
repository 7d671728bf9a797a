import type { Pace } from './pace.js';
import { MOST_TASKS, type SearchState } from './planner.js';
import type { SizeClass } from './size-classes.js';

export const HOPS_PER_EFFORT = 100;
const LEAST_HOPS_PER_TASK_PAIR = 20_000;
/** A last wave may be this many times as long as the longest, so that no stub is left. */
const STRETCH = 1.5;
/**
 * A wave is as wide as suits so many times the hops before it, or the least number. The clock may cut
 * a great effort short, and waves as wide as suits all of it would by then have got nowhere.
 */
const HORIZON = { times: 128, least: 250_000 };

/** Episodes of one length that keep all workers busy together. */
export interface Wave {
  /** Wave 0 has no hops: it only relaxes, and moves a given layout least. */
  number: number;
  /** Its episodes, and the members and hops of each. */
  episodes: number;
  members: number;
  hops: number;
  /** The hops that each will have time for. */
  expected: number;
  /** It has the rest of the budget. */
  isLast: boolean;
  /** Its episodes are as long as pays. */
  isFull: boolean;
  /** There is time for many such, so some can afford to differ. */
  isSpare: boolean;
  /** It has one episode for each climate. */
  isTrial: boolean;
}

/** An episode's wave, and its place there, which counts down to 0. */
export interface Slot {
  wave: Wave;
  place: number;
}

/** Shares a search's budget among waves that grow, so that a good layout comes early and the best one late. */
export class Waves {
  current?: Wave;
  /** The episodes that the current wave has yet to begin. */
  private unbegun = 0;
  /** Of a budget of effort, what has not been given out. */
  private hopsLeft: number;
  /** The hops of one member, beyond which starting afresh gains more. */
  private readonly longest: number;
  /** Of a budget of effort, what was given out before the current wave. */
  private earlier = 0;

  constructor(
    private readonly state: SearchState,
    private readonly size: SizeClass,
    private readonly pace: Pace,
    private readonly triesClimates: boolean,
  ) {
    const { partCount, sizeCount, budget, tuning } = state;
    const sizes = Math.max(sizeCount, Math.min(partCount, tuning.smallProblem));
    this.longest = Math.max(
      tuning.shortestEpisode,
      tuning.longestEpisode * (partCount * sizes) ** 2,
    );
    this.hopsLeft = budget.effort * HOPS_PER_EFFORT;
  }

  /** As in `Planner`. */
  get width(): number {
    const { budget, workers } = this.state;
    if (budget.effort === Infinity) return workers;
    const horizon = Math.max(HORIZON.least, HORIZON.times * this.earlier);
    const hops = Math.min(budget.effort * HOPS_PER_EFFORT, horizon);
    const apart = 2 * Math.floor(hops / Math.max(4 * this.longest, LEAST_HOPS_PER_TASK_PAIR));
    return Math.min(MOST_TASKS, Math.max(2, apart, this.size.selects ? this.membersFor(hops) : 0));
  }

  get hasHops(): boolean {
    return this.hopsLeft >= 1;
  }

  /** Gives out hops for a task of no wave: those that it wants, or a quarter of a worker's share. */
  setAside(wanted: number): number {
    const hops = Math.round(Math.min(this.hopsLeft / (4 * this.width), wanted));
    this.hopsLeft -= hops;
    return hops;
  }

  /**
   * Gives out the next episode, or undefined once the budget is given out.
   * `given` is the hops that earlier episodes have yet to hand out.
   */
  next(given: number): Slot | undefined {
    const wave = this.unbegun > 0 ? this.current : this.open(given);
    return wave && { wave, place: --this.unbegun };
  }

  private open(given: number): Wave | undefined {
    const { current, state } = this;
    if (current) {
      if (this.endsWith(current)) return undefined;
      this.earlier = state.budget.effort * HOPS_PER_EFFORT - this.hopsLeft;
    }
    this.current = this.plan(current ? current.number + 1 : 0, given);
    this.unbegun = this.current.episodes;
    return this.current;
  }

  private endsWith({ isLast }: Wave): boolean {
    const isLate = this.state.best !== undefined && this.pace.secondsLeft === 0;
    return !this.hasHops || isLate || (isLast && this.size.name === 'large');
  }

  /** More members find more, but each needs hops enough to settle. An even number suits most machines. */
  private membersFor(hops: number): number {
    const { partCount, sizeCount, tuning } = this.state;
    const evenness = Math.max(1, sizeCount / tuning.cohort.manySizes) ** 2;
    const unit = tuning.cohort.hops * Math.sqrt(partCount * sizeCount) * evenness;
    return 2 * Math.floor(Math.sqrt(hops / unit) / 2);
  }

  private plan(number: number, given: number): Wave {
    const { width, size, pace } = this;
    const { partCount, tuning, workers } = this.state;
    const first = Math.max(tuning.firstEpisode * Math.min(partCount, 60), partCount);
    const most = this.longest * Math.max(width, size.selects ? tuning.cohort.longest : 1);
    const planned = number && Math.min(width * first * tuning.growth ** (number - 1), most);
    const inTime = Math.max(0, pace.secondsLeft * pace.hopsPerSecond * workers - given || 0);
    const left = this.hopsLeft < Infinity ? this.hopsLeft : inTime;
    const isLast = number > 0 && !(left > Math.min(tuning.lastEpisode * planned, STRETCH * most));
    const isSpare = number > 1 && left > tuning.spareEpisodes * most;
    const isTrial = this.triesClimates && size.selects && number > 1 && !isLast && planned < most;
    const wanted = isLast ? STRETCH * most : (isTrial ? STRETCH : 1) * planned;
    const hops = Math.min(this.hopsLeft, wanted);
    const expected = Math.min(hops, left);
    const episodes = isTrial ? tuning.climates.length : size.selects ? 1 : width;
    this.hopsLeft -= hops;
    return {
      number,
      episodes,
      members: size.selects
        ? width * Math.max(1, Math.round(this.membersFor(expected / episodes) / width))
        : 1,
      hops: hops / episodes,
      expected: expected / episodes,
      isLast,
      isFull: expected / episodes >= this.longest,
      isSpare,
      isTrial,
    };
  }
}
