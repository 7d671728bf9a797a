import type { Random } from '../../random.js';
import { RADIUS } from '../figures.js';
import type { Scene } from '../scene.js';

const SAMPLES = 24;
const REFINEMENTS = 12;
/** Half the width of the patch that is searched, in typical sizes. */
const PATCH = 3;

export interface Vacancies {
  /** The pose that the last search found. */
  x: number;
  y: number;
  angle: number;
  /** Lower for a better one, among those of one body. */
  readonly score: number;
  /** The body's present place counts as taken. */
  search(body: number, seat: number): void;
}

/** Looks for the roomiest spot for a body in one random patch, with every outline as a circle. */
export class VacancyFinder implements Vacancies {
  x = NaN;
  y = NaN;
  angle = NaN;
  /** What the body has there: negative where it overlaps. */
  private room = NaN;
  private count = 0;
  private wallLimit = NaN;
  /** How far from a flat wall the body's pivot must be. */
  private inset = NaN;
  private trialX = NaN;
  private trialY = NaN;
  private readonly obstacles: Int32Array;
  private readonly obstacleX: Float64Array;
  private readonly obstacleY: Float64Array;
  private readonly outer: Float64Array;
  private readonly inner: Float64Array;
  /** The radius of the circle that stands for an outline. */
  private readonly girth: Float64Array;
  /** A distance from the axis at which any object is clear of all keep-outs. */
  private readonly keepOutSpan: number;

  constructor(
    private readonly scene: Scene,
    private readonly random: Random,
  ) {
    const { count, reach, core, model, typicalSize } = scene.flat;
    this.obstacles = new Int32Array(count);
    this.obstacleX = new Float64Array(count);
    this.obstacleY = new Float64Array(count);
    this.outer = new Float64Array(count);
    this.inner = new Float64Array(count);
    this.girth = reach.map((far, body) => (far + 2 * Math.max(0, core[body])) / 3);
    this.keepOutSpan = model.keepOuts.reduce(
      (span, { x = 0, y = 0, collider: { extent } }) =>
        Math.max(span, Math.hypot(x, y) + extent + 2 * typicalSize),
      0,
    );
  }

  get score(): number {
    return -this.room;
  }

  search(body: number, seat: number): void {
    const { scene, random } = this;
    const { model, typicalSize, size } = scene.flat;
    const limit = model.hasRoundWall ? scene.wallLimit(body) : Infinity;
    const anchor = random.below(model.parts.length);
    const patch = PATCH * typicalSize + size[anchor];
    this.x = scene.x[anchor];
    this.y = scene.y[anchor];
    if (random.chance(scene.flat.tuning.farVacancy)) {
      const farthest = Math.max(this.keepOutSpan, Math.sqrt(this.x ** 2 + this.y ** 2));
      const distance = Math.min(limit, farthest * random.next() ** 0.25);
      const angle = random.angle();
      this.x = distance * Math.cos(angle);
      this.y = distance * Math.sin(angle);
    }
    const { x: centreX, y: centreY } = this;
    const reach = model.hasRoundWall ? Math.min(limit, scene.shared[RADIUS]) : Infinity;
    this.wallLimit = Math.max(0, reach - this.girth[body]);
    this.inset = this.girth[body] - scene.wallBase[body];
    this.gatherObstacles(body, seat, 1.5 * patch);
    this.room = -Infinity;
    for (let k = 0; k < SAMPLES && this.room < 0; k++) {
      this.trialX = centreX + patch * random.signed();
      this.trialY = centreY + patch * random.signed();
      this.consider();
    }
    for (let k = 0, step = typicalSize / 2; k < REFINEMENTS && this.room < 0; k++, step *= 0.85) {
      this.trialX = this.x + step * random.signed();
      this.trialY = this.y + step * random.signed();
      this.consider();
    }
    this.angle = this.angleFor(body);
  }

  private angleFor(body: number): number {
    const { scene, random, obstacles } = this;
    const { reach, heading, tuning, size } = scene.flat;
    if (reach[body] === 0 || !random.chance(tuning.squareToNeighbour)) return random.angle();
    let nearest = body;
    let least = Infinity;
    for (let k = 0; k < this.count; k++) {
      const other = obstacles[k];
      const distance =
        Math.sqrt((scene.x[other] - this.x) ** 2 + (scene.y[other] - this.y) ** 2) - size[other];
      if (reach[other] === 0 || other === body || distance >= least) continue;
      least = distance;
      nearest = other;
    }
    const along = Math.atan2(scene.sin[nearest], scene.cos[nearest]) + heading[nearest];
    return (
      along - heading[body] + (Math.PI / (scene.flat.stretch[body] > 1 ? 2 : 1)) * random.below(4)
    );
  }

  private gatherObstacles(body: number, seat: number, radius: number): void {
    const { scene, girth } = this;
    const { firstSeat, extent, count, size, gaps } = scene.flat;
    const low = scene.flat.low[firstSeat[body] + seat];
    const high = scene.flat.high[firstSeat[body] + seat];
    this.count = 0;
    for (let other = 0; other < count; other++) {
      if (scene.low[other] >= high || scene.high[other] <= low) continue;
      const dx = scene.x[other] - this.x;
      const dy = scene.y[other] - this.y;
      const near = radius + extent[other] + extent[body];
      if (dx * dx + dy * dy > near * near) continue;
      const k = this.count;
      if (other === body) {
        this.outer[k] = 2 * size[body];
        this.inner[k] = -1;
      } else {
        const place = gaps.find(body, seat, other, scene.seat[other]);
        this.outer[k] = gaps.values[place] + girth[body] + girth[other];
        this.inner[k] = gaps.values[place + 1] - girth[body] - girth[other];
      }
      this.obstacles[k] = other;
      this.obstacleX[k] = scene.x[other];
      this.obstacleY[k] = scene.y[other];
      if (!Number.isNaN(this.outer[k])) this.count++;
    }
  }

  private pullOffFlatWalls(): void {
    const { flat, shared } = this.scene;
    for (let k = 0; k < flat.walls.length; k++) {
      const { normal, offset, perRadius } = flat.walls[k];
      const level = offset + perRadius * shared[RADIUS] + this.inset;
      const depth = Math.max(0, level - normal[0] * this.trialX - normal[1] * this.trialY);
      this.trialX += depth * normal[0];
      this.trialY += depth * normal[1];
    }
  }

  /** Pulls the trial point inside the wall, and keeps it if it has the most room so far. */
  private consider(): void {
    const { obstacleX, obstacleY, outer, inner } = this;
    this.pullOffFlatWalls();
    const fromAxis = Math.sqrt(this.trialX ** 2 + this.trialY ** 2);
    const shrink = fromAxis > this.wallLimit ? this.wallLimit / fromAxis : 1;
    const x = this.trialX * shrink;
    const y = this.trialY * shrink;
    let room = 0;
    for (let k = 0; k < this.count && room > this.room; k++) {
      const square = (x - obstacleX[k]) ** 2 + (y - obstacleY[k]) ** 2;
      if (square >= outer[k] * outer[k]) continue;
      const distance = Math.sqrt(square);
      room = Math.min(room, Math.max(distance - outer[k], inner[k] - distance));
    }
    if (!(room > this.room)) return;
    this.room = room;
    this.x = x;
    this.y = y;
  }
}
