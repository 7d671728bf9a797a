/** Raises a factor while some event is rarer than it should be, and lowers it back to 1 otherwise. */
export class Governor {
  factor = 1;
  /** The share of the trials that should have the event. At 0 the factor is 1. */
  private share = 0;

  /** A trial without the event multiplies the factor by 1 + `gain`. */
  constructor(
    private readonly gain: number,
    private readonly most: number,
  ) {}

  aimAt(share: number): void {
    this.share = share;
    if (share === 0) this.factor = 1;
  }

  record(hasEvent: boolean): void {
    const { share, gain, factor, most } = this;
    if (share === 0) return;
    const next = hasEvent ? factor / (1 + (gain * (1 - share)) / share) : factor * (1 + gain);
    this.factor = Math.min(most, Math.max(1, next));
  }
}
