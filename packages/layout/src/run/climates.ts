import type { Tuning } from '../tuning.js';

/** Chooses among the tuning's climates, and learns which suits the problem. */
export class Climates {
  /** For each, the best estimate of each of its full episodes from a fresh start. */
  private readonly estimates: { best: number }[][];
  private draws = 0;

  constructor(
    private readonly tuning: Tuning,
    private readonly sizeCount: number,
  ) {
    this.estimates = tuning.climates.map(() => []);
  }

  /** The one with the best mean, once all have been tried. Until then, what suits such parts as a rule. */
  get favourite(): number {
    const { estimates, sizeCount, tuning } = this;
    if (estimates.some(({ length }) => length === 0)) {
      return sizeCount <= tuning.fewSizes ? estimates.length - 1 : 0;
    }
    const means = estimates.map((own) => own.reduce((sum, { best }) => sum + best, 0) / own.length);
    return Math.max(0, means.indexOf(Math.min(...means)));
  }

  /** By turns the favourite, and each in order. */
  draw(): number {
    const turn = this.draws++;
    return turn % 2 ? this.favourite : (turn / 2) % this.estimates.length;
  }

  /** Returns what takes the estimates of one episode's members. */
  watch(climate: number): (estimate: number) => void {
    const episode = { best: Infinity };
    return (estimate) => {
      if (episode.best === Infinity) this.estimates[climate].push(episode);
      episode.best = Math.min(episode.best, estimate);
    };
  }
}
