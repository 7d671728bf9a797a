import type { Tuning } from '../tuning.js';

/** A climate must beat the usual one in the last so many trials. */
const TELLING_TRIALS = 2;

/** The best estimate of an episode's members so far. */
interface Score {
  best: number;
}

/** Chooses among the tuning's climates, and learns from episodes that start afresh which suits the problem. */
export class Climates {
  /** Whether short episodes should try each. With very few sizes or with many, the usual one is the best bet. */
  readonly areOpen: boolean;
  private readonly usual: number;
  /** For each climate, its full episodes, and its trials, whose lengths grow alike for all climates. */
  private readonly full: Score[][];
  private readonly trials: Score[][];
  private draws = 0;

  constructor({ climates, fewSizes, partsOfSize }: Tuning, partCount: number, sizeCount: number) {
    this.usual = sizeCount <= fewSizes ? climates.length - 1 : 0;
    this.areOpen = sizeCount > fewSizes && sizeCount * partsOfSize <= partCount;
    this.full = climates.map(() => []);
    this.trials = climates.map(() => []);
  }

  /** The one with the best mean, once all have had a full episode. Until then the trials decide. */
  get favourite(): number {
    const { full, trials, usual } = this;
    const meanOf = (scores: Score[]): number =>
      scores.reduce((sum, { best }) => sum + best, 0) / scores.length;
    const leastOf = (means: number[]): number => Math.max(0, means.indexOf(Math.min(...means)));
    if (full.every(({ length }) => length > 0)) return leastOf(full.map(meanOf));
    const count = Math.min(...trials.map(({ length }) => length));
    if (count === 0) return usual;
    const latest = trials.map((own) => own.slice(Math.max(0, count - TELLING_TRIALS), count));
    const holdsItsOwn = (scores: Score[]): boolean =>
      scores.every(({ best }, k) => best <= latest[usual][k].best);
    return leastOf(latest.map((scores) => (holdsItsOwn(scores) ? meanOf(scores) : Infinity)));
  }

  /** By turns the favourite, and each in order. */
  draw(): number {
    const turn = this.draws++;
    return turn % 2 ? this.favourite : (turn / 2) % this.full.length;
  }

  /** Returns what takes the estimates of one episode's members. */
  watch(climate: number, kind: 'full' | 'trials'): (estimate: number) => void {
    let score: Score | undefined;
    return (estimate) => {
      if (!score) this[kind][climate].push((score = { best: estimate }));
      score.best = Math.min(score.best, estimate);
    };
  }
}
