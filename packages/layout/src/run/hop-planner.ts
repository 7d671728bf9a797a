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
  finish: Finish;
  /** It has the rest of the lane's budget. */
  last: boolean;
  /** It holds the limits firmly, for problems where only a change of face or angle can meet them. */
  strict: boolean;
}

interface Lane {
  episodes: number;
  episode?: Episode;
  hopsLeft: number;
  /** A factor on the pressure, which falls while the overlaps will not go. */
  gentleness: number;
  /** As last measured. */
  hopsPerSecond: number;
}

/** Episode 0 has no hops: it only relaxes, and moves a given layout least. */
function firstStageOf(episode: number, fromLayout: boolean): number {
  if (episode > 0) return fromLayout ? TUNING.reheatStage : 0;
  return TUNING.stages - 1 - (fromLayout ? 0 : TUNING.quenchStages);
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
  /** A packing of middle size: its first episodes are quick, and sure to be beaten. */
  private readonly warmsUp: boolean;
  private readonly started = now();
  /** Valid arrangements that the backend has not seen. */
  private readonly unrefined = new WeakSet<Arrangement>();
  private finishSeconds = 0;
  private lanesDone = 0;

  constructor(private readonly situation: Situation) {
    const { objectCount, budget, workers } = situation;
    const hops = budget.effort * HOPS_PER_EFFORT;
    this.longest = Math.max(TUNING.shortestEpisode, TUNING.longestEpisode * objectCount ** 4);
    this.large = objectCount > TUNING.largeProblem;
    this.warmsUp = situation.packsTightly && objectCount > TUNING.smallProblem && !this.large;
    const byEffort = 2 * Math.floor(hops / Math.max(4 * this.longest, LEAST_HOPS_PER_LANE_PAIR));
    this.lanes = hops < Infinity ? Math.min(Math.max(2, byEffort), MOST_LANES) : workers;
    const hopsAtOnce = this.warmsUp && situation.starts.length === 0;
    this.states = Array.from({ length: this.lanes }, () => ({
      episodes: hopsAtOnce ? 1 : 0,
      hopsLeft: hops / this.lanes,
      gentleness: 1,
      hopsPerSecond: Infinity,
    }));
  }

  next(index: number): Step | undefined {
    const lane = this.states[index];
    if (lane.episode && lane.episode.stage < TUNING.stages) return this.leg(lane, lane.episode);
    if (lane.episode && (lane.hopsLeft < 1 || (this.large && lane.episode.last))) {
      return ++this.lanesDone === this.lanes ? this.refinement() : undefined;
    }
    const episode = (lane.episode = this.begin(lane, index));
    lane.episodes++;
    return (episode.finish === 'exact' && this.refinement()) || this.leg(lane, episode);
  }

  absorb(index: number, outcome: Outcome): number {
    const { hops, state, hopSeconds, finishSeconds, jammed, found } = outcome;
    const lane = this.states[index];
    const episode = lane.episode as Episode;
    if (!state) return 0;
    episode.from = state;
    if (found && !found.refined) this.unrefined.add(found.arrangement);
    if (hops > 0) lane.hopsPerSecond = hops / hopSeconds;
    this.finishSeconds = Math.max(finishSeconds, (this.large ? 1 : 0.9) * this.finishSeconds);
    if (episode.stage === TUNING.stages && jammed !== undefined) {
      const gentleness = lane.gentleness * (jammed ? 0.3 : 1.5);
      lane.gentleness = Math.min(1, Math.max(gentleness, LEAST_GENTLENESS));
    }
    return hops / HOPS_PER_EFFORT;
  }

  private leg(lane: Lane, episode: Episode): Step {
    const { from, stage, hopsPerStage, strict } = episode;
    const stagesLeft = TUNING.stages - stage;
    const stages = Math.min(stagesLeft, Math.max(1, Math.floor(TUNING.legHops / hopsPerStage)));
    const hops = Math.ceil(stages * hopsPerStage);
    const until = now() + this.secondsLeft() * (lane.hopsLeft < Infinity ? 1 : stages / stagesLeft);
    const gentleness = lane.gentleness * (strict ? TUNING.strictPressure : 1);
    const expected = hops < Infinity ? hops : (until - now()) * lane.hopsPerSecond;
    episode.stage += stages;
    lane.hopsLeft -= hops;
    return {
      from,
      leg: { firstStage: stage, stages, hops, until, gentleness, strict },
      finish: stages < stagesLeft ? this.interimFinish(episode, expected) : episode.finish,
    };
  }

  /** The backend's turn at the best layout, in a task of its own that the clock may cut short. */
  private refinement(): Step | undefined {
    const { best } = this.situation;
    return best && this.unrefined.delete(best) ? { from: best, finish: 'exact' } : undefined;
  }

  /** For hopping: the last finish needs the rest. */
  private secondsLeft(): number {
    const { deadline } = this.situation.budget;
    if (deadline === Infinity) return Infinity;
    const whole = deadline - this.started;
    const reserve = 2 * this.finishSeconds + (this.large ? 0.08 : 0.003) * whole;
    return Math.max(0, deadline - Math.min(reserve, 0.3 * whole) - now());
  }

  private begin(lane: Lane, index: number): Episode {
    const { objectCount, starts, best, faces, hasChoices } = this.situation;
    const { episodes, hopsLeft } = lane;
    const first = Math.max(TUNING.firstEpisode * Math.min(objectCount, 60), objectCount);
    const planned = episodes && Math.min(first * TUNING.growth ** (episodes - 1), this.longest);
    const left = hopsLeft < Infinity ? hopsLeft : this.secondsLeft() * lane.hopsPerSecond;
    const needed = Math.min((1 + TUNING.growth / 2) * planned, 1.5 * this.longest);
    const last = episodes > 0 && !(left > needed);
    // Where there is time for many episodes, some can afford to differ.
    const spare = episodes > 1 && left > TUNING.spareEpisodes * this.longest;
    const fresh = spare && episodes % 4 >= 2 ? faces.map(() => ANY_FACE) : (best?.face ?? faces);
    const start = episodes < 2 ? starts[index % starts.length] : undefined;
    const reheats = this.reheats(episodes + index, last, spare);
    const again = start ?? (reheats ? best : undefined);
    const stage = firstStageOf(episodes, again !== undefined);
    return {
      from: again ?? fresh,
      stage,
      hopsPerStage: (last ? hopsLeft : planned) / (TUNING.stages - stage),
      finish: this.finishOf(planned, last),
      last,
      strict:
        (episodes === 0 && start !== undefined) || (spare && hasChoices && episodes % 2 === 1),
    };
  }

  /** Whether an episode begins at the best layout. With time to spare, fresh starts gain more. */
  private reheats(turn: number, last: boolean, spare: boolean): boolean {
    if (spare) return turn % 7 === 0;
    if (this.situation.starts.length > 0) return true;
    return this.large ? last || turn % 2 === 0 : turn % 3 === 0 && !last;
  }

  /** After a leg of so many hops, with more to come. */
  private interimFinish({ stage, finish }: Episode, hops: number): Finish {
    const { objectCount } = this.situation;
    if (this.large) return hops > TUNING.hopsPerFinish * objectCount ? 'rough' : 'none';
    return this.warmsUp && stage < TUNING.stages - 1 ? 'tight' : finish;
  }

  private finishOf(hops: number, last: boolean): Finish {
    const { objectCount } = this.situation;
    if (this.large) return last || hops > TUNING.hopsPerFinish * objectCount ? 'tight' : 'rough';
    return this.warmsUp && !last && hops < TUNING.legHops ? 'tight' : 'exact';
  }
}
