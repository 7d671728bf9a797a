import { RuledPairs, type RuleVisitor } from '../../model/index.js';
import { BodySet } from '../body-set.js';
import { cellsBetween } from '../energy/occupancy.js';
import type { Scene } from '../scene.js';
import { sortByEdge } from '../sort-by-edge.js';
import { BOX } from './boxes.js';

/** Finds the pairs with an active body that may be too near or too far, by the bodies' boxes. */
export class Neighbours {
  /** How much more than their margins two bodies may be apart and still be near. */
  slack = 0;
  private readonly order: Int32Array;
  private readonly nearby: Int32Array;
  private readonly left: Float64Array;
  /** For each body and axis, a bit for each of 32 slices that its box and margin meet. */
  private readonly slices: Int32Array;
  /** The same for all that is near an active body. */
  private readonly taken = new Int32Array(3);
  private readonly slicesPerLength: number;
  private readonly balls: {
    x: Float64Array;
    y: Float64Array;
    z: Float64Array;
    radius: Float64Array;
  };
  private readonly ruled: RuledPairs;
  private readonly hasRules: boolean;
  /** For each bound of a rule, the partners that the part in hand has been listed with. */
  private readonly listed: Record<'min' | 'max', BodySet>;

  constructor(
    private readonly scene: Scene,
    private readonly active: BodySet,
    private readonly boxes: Float64Array,
    private readonly visitor: RuleVisitor,
  ) {
    const { count, model, shortRule } = scene.flat;
    const each = (): Float64Array => new Float64Array(count);
    this.order = Int32Array.from({ length: count }, (_, body) => body);
    this.nearby = new Int32Array(count);
    this.left = each();
    this.slices = new Int32Array(3 * count);
    const width = Math.max(model.container.height, 2 * (model.radius ?? 1));
    this.slicesPerLength = 1 / Math.min(model.typicalSize * 4, width / 32);
    this.balls = { x: each(), y: each(), z: each(), radius: each() };
    this.ruled = new RuledPairs(model, this.balls, this.balls.z, shortRule, true);
    this.hasRules = model.parts.some(({ index }) => this.ruled.has(index));
    this.listed = { min: new BodySet(count), max: new BodySet(count) };
  }

  /** Visits each pair once for each bound. */
  visit(): void {
    const { active, ruled } = this;
    if (active.count === this.scene.flat.model.parts.length) this.sweep();
    else this.visitNearActive();
    let isFresh = false;
    for (let k = 0; k < active.count && this.hasRules; k++) {
      if (!ruled.has(active.list[k])) continue;
      if (!isFresh) ruled.refresh();
      isFresh = true;
      this.listed.min.clear();
      this.listed.max.clear();
      ruled.visit(active.list[k], this.visitRuled);
    }
  }

  private readonly visitRuled: RuleVisitor = (a, b, bound) => {
    if ((b < a && this.active.has[b]) || this.listed[bound].has[b]) return;
    this.listed[bound].add(b);
    if (bound === 'max' || !this.areNear(a, b)) this.visitor(a, b, bound);
  };

  /** Call after a body's box has changed. */
  follow(body: number): void {
    const { boxes, balls, slicesPerLength } = this;
    const { margin, model } = this.scene.flat;
    const at = BOX * body;
    let square = 0;
    for (let k = 0; k < 3; k++) {
      const first = Math.floor((boxes[at + k] - margin[body]) * slicesPerLength);
      const last = Math.floor((boxes[at + k + 3] + margin[body]) * slicesPerLength);
      this.slices[3 * body + k] = cellsBetween(first, last);
      square += (boxes[at + k + 3] - boxes[at + k]) ** 2;
    }
    balls.x[body] = (boxes[at] + boxes[at + 3]) / 2;
    balls.y[body] = (boxes[at + 1] + boxes[at + 4]) / 2;
    balls.z[body] = (boxes[at + 2] + boxes[at + 5]) / 2;
    balls.radius[body] = (Math.sqrt(square) + this.slack + model.leastRoom) / 2;
  }

  private areNear(a: number, b: number): boolean {
    const { boxes } = this;
    const { margin } = this.scene.flat;
    const near = margin[a] + margin[b] + this.slack;
    for (let k = 2; k >= 0; k--) {
      if (boxes[BOX * a + k] - boxes[BOX * b + k + 3] >= near) return false;
      if (boxes[BOX * b + k] - boxes[BOX * a + k + 3] >= near) return false;
    }
    return true;
  }

  private visitNearActive(): void {
    const { slices, nearby, boxes, slicesPerLength, taken } = this;
    const { list, has, count } = this.active;
    const { margin } = this.scene.flat;
    for (let k = 0; k < 3; k++) {
      taken[k] = 0;
      for (let i = 0; i < count; i++) {
        const near = margin[list[i]] + this.slack;
        const first = Math.floor((boxes[BOX * list[i] + k] - near) * slicesPerLength);
        taken[k] |= cellsBetween(
          first,
          Math.floor((boxes[BOX * list[i] + k + 3] + near) * slicesPerLength),
        );
      }
    }
    let found = 0;
    for (let b = 0, at = 0; b < has.length; b++, at += 3) {
      if (slices[at] & taken[0] && slices[at + 1] & taken[1] && slices[at + 2] & taken[2])
        nearby[found++] = b;
    }
    for (let i = 0; i < count; i++) {
      const a = list[i];
      for (let k = 0; k < found; k++) {
        const b = nearby[k];
        if ((b > a || !has[b]) && this.areNear(a, b)) this.visitor(a, b, 'min');
      }
    }
  }

  /** Sweeps along x. */
  private sweep(): void {
    const { order, left, boxes } = this;
    const { has } = this.active;
    const { margin } = this.scene.flat;
    for (let k = 0; k < order.length; k++) left[k] = boxes[BOX * order[k]] - margin[order[k]];
    sortByEdge(order, left, order.length);
    for (let k = 0; k < order.length; k++) {
      const a = order[k];
      const right = boxes[BOX * a + 3] + margin[a] + this.slack;
      for (let next = k + 1; next < order.length && left[next] < right; next++) {
        const b = order[next];
        if (has[a] | has[b] && this.areNear(a, b)) this.visitor(a, b, 'min');
      }
    }
  }
}
