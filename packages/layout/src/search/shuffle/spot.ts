import { LEAST_X, LEAST_Y, MOST_X, MOST_Y, type Posture } from './postures.js';

/** The places in `at` after the origin. */
export const FRAME_X = 3;
export const FRAME_Y = 4;

/** Where a body is, or is proposed to be. */
export class Spot {
  /** The origin in the container's axes, and then x and y in the frame. */
  readonly at = new Float64Array(5);

  constructor(
    public body: number,
    public posture: Posture,
  ) {}

  /** Takes x and y to the nearest that the posture allows, and sets the origin. False if that fails. */
  settle(): boolean {
    const { at } = this;
    const { plane, lines } = this.posture;
    const x = (at[FRAME_X] = Math.min(Math.max(at[FRAME_X], plane[LEAST_X]), plane[MOST_X]));
    const y = (at[FRAME_Y] = Math.min(Math.max(at[FRAME_Y], plane[LEAST_Y]), plane[MOST_Y]));
    for (let k = 0; k < 3; k++) at[k] = plane[k] * x + plane[k + 3] * y + plane[k + 6];
    for (let k = 0; k < lines.length; k += 3) {
      if (lines[k] * x + lines[k + 1] * y < lines[k + 2]) return false;
    }
    return true;
  }

  copy({ body, posture, at }: Spot): void {
    this.body = body;
    this.posture = posture;
    for (let k = 0; k < 5; k++) this.at[k] = at[k];
  }
}
