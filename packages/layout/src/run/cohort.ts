import type { Arrangement } from '../model/index.js';
import type { Tuning } from '../tuning.js';

/** Where a member stands after a leg. A start has no estimate. */
export interface Standing {
  from: Arrangement | Int32Array;
  estimate?: number;
}

/** One leg of one member. */
export interface Turn {
  from: Arrangement | Int32Array;
  stage: number;
  stages: number;
  hops: number;
  /** Of the members that set out from this stage, the first, which goes on from the best. */
  leads: boolean;
  /** The share of the time that is left which this leg may take, with so many workers at it. */
  timeShare(workers: number): number;
  report(standing: Standing): void;
}

/** The members' legs through some stages. */
interface Round {
  stages: number;
  begun: number;
  /** Best first, each with the number of members that have gone on from it. */
  ends: (Standing & { heirs: number })[];
}

/**
 * The members of one episode, which go through the cooling schedule side by side. After each leg the
 * worst give way to copies of the best: population annealing (Hukushima and Iba, AIP Conf. Proc. 690,
 * 2003), by rank. That is about as good as one member with all the hops, and keeps many workers busy.
 */
export class Cohort {
  readonly size: number;
  /** The ends of the round before, which this one goes on from. */
  private parents: Round['ends'];
  private round: Round;
  /** In stages of one member: those that are not handed out yet, and those that have not ended. */
  private unbegun: number;
  private unended: number;

  constructor(
    private readonly tuning: Tuning,
    starts: Standing['from'][],
    private stage: number,
    /** For the legs that are not handed out yet. */
    public hops: number,
  ) {
    this.size = starts.length;
    this.unbegun = this.unended = this.size * (tuning.stages - stage);
    this.parents = starts.map((from) => ({ from, heirs: 0 }));
    this.round = this.nextRound();
  }

  get isHandedOut(): boolean {
    return this.unbegun === 0;
  }

  /** Undefined while too few members have ended the leg before. */
  next(): Turn | undefined {
    const { round, stage, size, tuning } = this;
    const parent = this.isHandedOut ? undefined : this.parentIn(this.parents);
    if (!parent) return undefined;
    const { stages } = round;
    const hops = Math.round((this.hops * stages) / this.unbegun);
    const leads = round.begun === 0;
    parent.heirs++;
    this.unbegun -= stages;
    this.hops -= hops;
    if (++round.begun === size) {
      this.stage += stages;
      this.parents = round.ends;
      this.round = this.nextRound();
    }
    return {
      from: parent.from,
      stage,
      stages,
      hops,
      leads,
      timeShare: (workers) =>
        stages * Math.min(Math.min(size, workers) / this.unended, 1 / (tuning.stages - stage)),
      report: (standing) => {
        this.unended -= stages;
        round.ends.push({ ...standing, heirs: 0 });
        round.ends.sort((a, b) => (a.estimate ?? 0) - (b.estimate ?? 0) || 0);
      },
    };
  }

  private nextRound(): Round {
    const legHops = Math.max(this.tuning.legHops, this.tuning.cohort.legHops * this.size);
    const wanted = Math.floor((legHops * this.unbegun) / this.hops) || 0;
    const stages = Math.min(this.tuning.stages - this.stage, Math.max(1, wanted));
    return { stages, begun: 0, ends: [] };
  }

  /** The best of the survivors that has fewest heirs. */
  private parentIn(ends: Round['ends']): Round['ends'][number] | undefined {
    const { quorum, survivors } = this.tuning.cohort;
    if (ends.some(({ estimate }) => estimate === undefined)) {
      return ends.find(({ heirs }) => heirs === 0);
    }
    if (ends.length <= quorum * this.size) return undefined;
    const kept = ends.slice(0, Math.max(1, Math.round(survivors * this.size)));
    return kept.reduce((best, end) => (end.heirs < best.heirs ? end : best));
  }
}
