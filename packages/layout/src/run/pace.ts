import { now } from '../clock.js';
import type { Outcome } from '../tasks/task.js';
import type { SizeClass } from './size-classes.js';

/** The most of a search's time that is kept for its last finish. */
const MOST_RESERVE = 0.3;

/** How long hops and finishes take, as last measured, and so how much time is left for hops. */
export class Pace {
  /** For one worker. */
  hopsPerSecond = Infinity;
  private finishSeconds = 0;
  private readonly started = now();

  constructor(
    private readonly deadline: number,
    private readonly size: SizeClass,
  ) {}

  get secondsLeft(): number {
    const { deadline } = this;
    if (deadline === Infinity) return Infinity;
    const whole = deadline - this.started;
    const reserve = 2 * this.finishSeconds + this.size.reserve * whole;
    return Math.max(0, deadline - Math.min(reserve, MOST_RESERVE * whole) - now());
  }

  absorb({ hops, hopSeconds, finishSeconds }: Outcome): void {
    if (hops > 0) this.hopsPerSecond = hops / hopSeconds;
    this.finishSeconds = Math.max(finishSeconds, this.size.memory * this.finishSeconds);
  }
}
