import { now } from '../clock.js';
import type { Arrangement } from '../model/model.js';
import { ANY_FACE } from '../search/starts.js';
import { TUNING } from '../search/tuning.js';
import type { Finish, Outcome, Step } from '../tasks/task.js';
import type { Planner, Situation } from './planner.js';

const HOPS_PER_EFFORT = 100;
const MOST_LANES = 16;
const LEAST_HOPS_PER_LANE_PAIR = 20_000;
const LEAST_GENTLENESS = 0.01;

/** One pass through the cooling schedule. */
interface Episode {
  from: Arrangement | Int32Array;
  stage: number;
  hopsPerStage: number;
  /** It has the rest of the lane's budget. */
  last: boolean;
  /** It holds the limits firmly, for problems where only a change of face or angle can meet them. */
  strict?: boolean;
}

interface Lane {
  episodes: number;
  episode?: Episode;
  hopsLeft: number;
  gentleness: number;
  /** As last measured. */
  hopsPerSecond: number;
}

/**
 * Basin hopping in episodes that grow, so that a good layout comes early and the best one late.
 * An episode is cut into legs, each one task.
 */
export class HopPlanner implements Planner {
  static defaultEffort(objectCount: number): number {
    return Math.min(Math.max(100, 4 * objectCount ** 2), 1500);
  }

  readonly lanes: number;
  private readonly states: Lane[];
  private readonly longest: number;
  private readonly large: boolean;
  private finishSeconds = 0;
  private lanesDone = 0;
  private readonly started = now();

  constructor(private readonly situation: Situation) {
    const { objectCount, budget, workers } = situation;
    const hops = budget.effort * HOPS_PER_EFFORT;
    this.longest = Math.max(TUNING.shortestEpisode, TUNING.longestEpisode * objectCount ** 4);
    this.large = objectCount > TUNING.largeProblem;
    const byEffort = 2 * Math.floor(hops / Math.max(4 * this.longest, LEAST_HOPS_PER_LANE_PAIR));
    this.lanes = hops < Infinity ? Math.min(Math.max(2, byEffort), MOST_LANES) : workers;
    this.states = Array.from({ length: this.lanes }, () => ({
      episodes: 0,
      hopsLeft: hops / this.lanes,
      gentleness: 1,
      hopsPerSecond: Infinity,
    }));
  }

  next(index: number): Step | undefined {
    const lane = this.states[index];
    if (!lane.episode || lane.episode.stage === TUNING.stages) {
      const done = lane.episodes > 0 && (lane.hopsLeft < 1 || (this.large && lane.episode?.last));
      if (done) return this.refinement();
      lane.episode = this.begin(lane, index);
      lane.episodes++;
    }
    const { from, stage, hopsPerStage, strict = false } = lane.episode;
    const stagesLeft = TUNING.stages - stage;
    const stages = Math.min(stagesLeft, Math.max(1, Math.floor(TUNING.legHops / hopsPerStage)));
    const hops = Math.ceil(stages * hopsPerStage);
    const byEffort = lane.hopsLeft < Infinity;
    const until = now() + this.secondsLeft() * (byEffort ? 1 : stages / stagesLeft);
    lane.episode.stage += stages;
    lane.hopsLeft -= hops;
    const gentleness = lane.gentleness * (strict ? TUNING.strictPressure : 1);
    const leg = { firstStage: stage, stages, hops, until, gentleness, strict };
    return { from, leg, finish: this.finishOf(lane.episode) };
  }

  absorb(index: number, { hops, state, hopSeconds, finishSeconds, jammed }: Outcome): number {
    const lane = this.states[index];
    const episode = lane.episode as Episode;
    if (!state) return 0;
    episode.from = state;
    if (hops > 0) lane.hopsPerSecond = hops / hopSeconds;
    this.finishSeconds = Math.max(finishSeconds, 0.9 * this.finishSeconds);
    if (episode.stage === TUNING.stages && jammed !== undefined) {
      const gentleness = lane.gentleness * (jammed ? 0.3 : 1.5);
      lane.gentleness = Math.min(1, Math.max(gentleness, LEAST_GENTLENESS));
    }
    return hops / HOPS_PER_EFFORT;
  }

  /** For hopping: the last finish needs the rest. */
  private secondsLeft(): number {
    const { deadline } = this.situation.budget;
    if (deadline === Infinity) return Infinity;
    const whole = deadline - this.started;
    const reserve = Math.min(
      0.3 * whole,
      2 * this.finishSeconds + (this.large ? 0.08 : 0.003) * whole,
    );
    return Math.max(0, deadline - reserve - now());
  }

  private begin(lane: Lane, index: number): Episode {
    const { objectCount, starts, best, faces } = this.situation;
    const start = lane.episodes < 2 ? starts[index % starts.length] : undefined;
    const fresh = best?.face ?? faces;
    if (lane.episodes === 0) {
      return { from: start ?? fresh, stage: TUNING.stages - 1, hopsPerStage: 0, last: false };
    }
    const first = Math.max(TUNING.firstEpisode * Math.min(objectCount, 50), objectCount);
    const planned = Math.min(first * TUNING.growth ** (lane.episodes - 1), this.longest);
    const byEffort = lane.hopsLeft < Infinity;
    const left = byEffort ? lane.hopsLeft : this.secondsLeft() * lane.hopsPerSecond;
    const last = !(left > Math.min((1 + TUNING.growth / 2) * planned, 1.5 * this.longest));
    const hops = last ? lane.hopsLeft : planned;
    const again = start ?? (best && this.reheats(lane.episodes + index, last) ? best : undefined);
    const stage = again ? TUNING.reheatStage : 0;
    // Where there is time for many episodes, some can afford to differ.
    const spare = left > TUNING.spareEpisodes * this.longest;
    const scrambled = spare && lane.episodes % 4 >= 2;
    return {
      from: again ?? (scrambled ? faces.map(() => ANY_FACE) : fresh),
      stage,
      hopsPerStage: hops / (TUNING.stages - stage),
      last,
      strict: spare && lane.episodes % 2 === 1,
    };
  }

  private reheats(turn: number, last: boolean): boolean {
    return this.large ? last || turn % 2 === 0 : turn % 3 === 0 && !last;
  }

  private finishOf({ stage, hopsPerStage, last }: Episode): Finish {
    if (!this.large) return 'exact';
    if (stage < TUNING.stages) return 'none';
    return last || hopsPerStage > this.situation.objectCount ? 'tight' : 'rough';
  }

  /** On a large problem the backend gets one task at the end, which the clock may cut short. */
  private refinement(): Step | undefined {
    const { best } = this.situation;
    if (++this.lanesDone !== this.lanes || !this.large || !best) return undefined;
    return { from: best, finish: 'exact' };
  }
}
