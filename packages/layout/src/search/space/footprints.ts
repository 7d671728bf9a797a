import { vec3 } from '@mblp/geometry';
import type { Frame } from '../../model/index.js';
import type { Scene } from '../scene.js';
import { BOX } from './boxes.js';

/** After the box: the radius of a circle about its middle that stands for the body, or Infinity. */
export const GIRTH = BOX;
/** The distance that the body in hand must keep from it. */
const GAP = BOX + 1;
const WIDTH = BOX + 2;

/** The places in a lie's row: the middle of its box from its pivot, its half sizes, and its ball's radius. */
const HALF = 3;
const BALL = 6;
const LIE = 7;

/**
 * The bodies around one that seeks a place, as boxes in the axes of its frame. They serve to propose
 * moves alone, so they may err either way.
 */
export class Footprints {
  /** The box of the body that `enclose` last had. */
  readonly own = new Float64Array(WIDTH);
  private readonly others: Float64Array;
  private count = 0;
  /** A row for each lie. */
  private readonly local: Float64Array;

  constructor(private readonly scene: Scene) {
    const { count, lies } = scene.flat;
    this.others = new Float64Array(WIDTH * count);
    this.local = Float64Array.from(
      lies.flatMap(({ stance: { low, high }, pivot }) => {
        const half = vec3.scale(vec3.subtract(high, low), 0.5);
        const middle = vec3.subtract(vec3.add(low, half), [...pivot, 0]);
        return [...middle, ...half, vec3.length(middle) + vec3.length(half)];
      }),
    );
  }

  enclose(body: number, frame: Frame): void {
    const { scene, own, local } = this;
    const { axes } = scene;
    const { stance, angles } = scene.seatOf(body);
    const at = LIE * scene.lie[body];
    const from = 9 * scene.frame[body];
    const cos = stance.isRound ? 1 : scene.cos[body];
    const sin = stance.isRound ? 0 : scene.sin[body];
    for (let k = 0, to = 9 * frame.index; k < 3; k++, to++) {
      const x = axes[to];
      const y = axes[to + 3];
      const z = axes[to + 6];
      const alongU = x * axes[from] + y * axes[from + 3] + z * axes[from + 6];
      const alongV = x * axes[from + 1] + y * axes[from + 4] + z * axes[from + 7];
      const w = x * axes[from + 2] + y * axes[from + 5] + z * axes[from + 8];
      const u = alongU * cos + alongV * sin;
      const v = alongV * cos - alongU * sin;
      const pivot = alongU * scene.x[body] + alongV * scene.y[body] + w * scene.z[body];
      const middle = pivot + u * local[at] + v * local[at + 1] + w * local[at + 2];
      const half =
        Math.abs(u) * local[at + HALF] +
        Math.abs(v) * local[at + HALF + 1] +
        Math.abs(w) * local[at + HALF + 2];
      own[k] = middle - half;
      own[k + 3] = middle + half;
    }
    const isCircular = scene.frame[body] === frame.index && (stance.isRound || !angles);
    own[GIRTH] = isCircular ? stance.collider.size : Infinity;
  }

  /** Lists what a body can meet on the seat that it has. */
  gatherFor(body: number): void {
    const { scene, own, local } = this;
    const { count, distances } = scene.flat;
    const { axes } = scene;
    const seat = scene.seatOf(body);
    const { w } = seat.frame;
    const low = scene.z[body] + seat.stance.low[2];
    const high = scene.z[body] + seat.stance.high[2];
    this.count = 0;
    for (let other = 0; other < count; other++) {
      if (other === body) continue;
      const gap =
        distances.values[distances.find(body, scene.seat[body], other, scene.seat[other])];
      if (Number.isNaN(gap)) continue;
      let height = 0;
      for (let k = 0, row = 9 * scene.frame[other]; k < 3; k++, row += 3) {
        height +=
          w[k] *
          (axes[row] * scene.x[other] +
            axes[row + 1] * scene.y[other] +
            axes[row + 2] * scene.z[other]);
      }
      if (Math.max(height - high, low - height) >= gap + local[LIE * scene.lie[other] + BALL])
        continue;
      this.enclose(other, seat.frame);
      if (Math.max(own[2] - high, low - own[5]) >= gap) continue;
      own[GAP] = gap;
      this.add();
    }
  }

  private add(): void {
    for (let k = 0; k < WIDTH; k++) this.others[WIDTH * this.count + k] = this.own[k];
    this.count++;
  }

  /** Σ depth² of the box in `own` in those that are listed. It stops at `enough`. */
  crowding(enough: number): number {
    const { own, others } = this;
    let sum = 0;
    for (let at = 0; at < WIDTH * this.count && sum < enough; at += WIDTH) {
      const gap = others[at + GAP];
      const x = Math.max(others[at] - own[3], own[0] - others[at + 3]);
      const y = Math.max(others[at + 1] - own[4], own[1] - others[at + 4]);
      if (x >= gap || y >= gap) continue;
      const z = Math.max(0, others[at + 2] - own[5], own[2] - others[at + 5]);
      const dx = own[0] + own[3] - others[at] - others[at + 3];
      const dy = own[1] + own[4] - others[at + 1] - others[at + 4];
      const ofBoxes = x > 0 && y > 0 ? Math.sqrt(x * x + y * y) : Math.max(x, y);
      const ofCircles = Math.sqrt(dx * dx + dy * dy) / 2 - own[GIRTH] - others[at + GIRTH];
      const depth = Math.sqrt(Math.max(0, gap * gap - z * z)) - Math.max(ofBoxes, ofCircles);
      if (depth > 0) sum += depth * depth;
    }
    return sum;
  }
}
