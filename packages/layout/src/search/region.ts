import type { BodySet } from './body-set.js';
import type { Poses } from './poses.js';
import type { Scene } from './scene.js';
import { MOST_SINGLE } from './simd/desk.js';

/** The circles, each with a span of height, around which bodies give way to a move. */
export abstract class Surroundings {
  /** Whether every body at the move's heights was taken. */
  wholeLayers = true;
  protected low = NaN;
  protected high = NaN;
  protected x = NaN;
  protected y = NaN;
  protected radius = NaN;

  constructor(protected readonly scene: Scene) {}

  protected abstract clear(): void;
  /** Takes the bodies around the circle in hand, and sets `wholeLayers` to false if it leaves some out. */
  protected abstract addCircle(): void;
  protected abstract addMover(body: number): void;

  surround(move: Poses): void {
    const { scene } = this;
    const { firstSeat, low, high, size } = scene.flat;
    this.clear();
    this.wholeLayers = true;
    const isCluster = move.count > MOST_SINGLE;
    if (isCluster) this.surroundCluster(move);
    for (let entry = 0; entry < move.count && !isCluster; entry++) {
      const body = move.body[entry];
      this.radius = size[body];
      this.x = scene.x[body];
      this.y = scene.y[body];
      this.low = scene.low[body];
      this.high = scene.high[body];
      this.addCircle();
      if (this.wholeLayers && move.seat[entry] === scene.seat[body]) continue;
      this.x = move.x[entry];
      this.y = move.y[entry];
      this.low = low[firstSeat[body] + move.seat[entry]];
      this.high = high[firstSeat[body] + move.seat[entry]];
      this.addCircle();
    }
    for (let entry = 0; entry < move.count; entry++) this.addMover(move.body[entry]);
  }

  /** A cluster stays about where it is. */
  private surroundCluster({ body, count, x, y }: Poses): void {
    const { scene } = this;
    this.x = this.y = this.radius = 0;
    this.low = Infinity;
    this.high = -Infinity;
    for (let entry = 0; entry < count; entry++) {
      this.x += x[entry] / count;
      this.y += y[entry] / count;
      this.low = Math.min(this.low, scene.low[body[entry]]);
      this.high = Math.max(this.high, scene.high[body[entry]]);
    }
    for (let entry = 0; entry < count; entry++) {
      const distance = Math.sqrt((x[entry] - this.x) ** 2 + (y[entry] - this.y) ** 2);
      this.radius = Math.max(this.radius, distance + scene.flat.size[body[entry]]);
    }
    this.addCircle();
  }
}

/** Chooses the bodies that give way to a move: those near it that share some of its height. */
export class Region extends Surroundings {
  private readonly layer: Int32Array;

  constructor(
    scene: Scene,
    private readonly active: BodySet,
  ) {
    super(scene);
    this.layer = new Int32Array(scene.flat.count);
  }

  protected clear(): void {
    this.active.clear();
  }

  protected addMover(body: number): void {
    this.active.add(body);
  }

  protected addCircle(): void {
    const { active, layer, low, high } = this;
    const { x, y, flat, low: lows, high: highs } = this.scene;
    let count = 0;
    for (let body = 0; body < flat.model.parts.length; body++) {
      if (lows[body] < high && highs[body] > low) layer[count++] = body;
    }
    const whole = count <= flat.tuning.wholeLayer;
    const radius = whole ? Infinity : this.radius + flat.tuning.localMargin * flat.typicalSize;
    if (!whole) this.wholeLayers = false;
    for (let k = 0; k < count; k++) {
      const body = layer[k];
      const dx = x[body] - this.x;
      const dy = y[body] - this.y;
      const near = radius + flat.size[body];
      if (dx * dx + dy * dy < near * near) active.add(body);
    }
  }
}
