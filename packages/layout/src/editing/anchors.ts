import type { BodySet } from '../search/body-set.js';
import type { Term, Terms } from '../search/energy/terms.js';
import { RADIUS } from '../search/figures.js';
import type { Scene } from '../search/scene.js';

/** A free radius is as loath to change as this many parts are to move. */
const RADIUS_WEIGHT = 16;

/** The objective of an edit: Σ distance² of each active part from its home, a turn counting by its arc. */
export class Anchors implements Term {
  private readonly x: Float64Array;
  private readonly y: Float64Array;
  private readonly cos: Float64Array;
  private readonly sin: Float64Array;
  private readonly armSquared: Float64Array;
  private radius = NaN;

  constructor(
    private readonly scene: Scene,
    private readonly active: BodySet,
  ) {
    const { count, reach, size, tuning } = scene.flat;
    [this.x, this.y, this.cos, this.sin] = [0, 0, 0, 0].map(() => new Float64Array(count));
    this.armSquared = reach.map((own, body) => (tuning.lever * (own || size[body])) ** 2);
  }

  /** Makes each body's present pose its home. */
  drop(): void {
    const { scene } = this;
    for (const key of ['x', 'y', 'cos', 'sin'] as const) this[key].set(scene[key]);
    this.radius = scene.shared[RADIUS];
  }

  addTo(terms: Terms): void {
    const { scene, armSquared } = this;
    const { list, count } = this.active;
    const pull = 2 * terms.objectiveWeight;
    const growth = scene.shared[RADIUS] - this.radius;
    let sum = RADIUS_WEIGHT * growth * growth;
    scene.gradientShared[RADIUS] += pull * RADIUS_WEIGHT * growth;
    for (let k = 0; k < count; k++) {
      const body = list[k];
      const dx = scene.x[body] - this.x[body];
      const dy = scene.y[body] - this.y[body];
      const cos = scene.cos[body] * this.cos[body] + scene.sin[body] * this.sin[body];
      const sin = scene.sin[body] * this.cos[body] - scene.cos[body] * this.sin[body];
      sum += dx * dx + dy * dy + 2 * armSquared[body] * (1 - cos);
      scene.gradientX[body] += pull * dx;
      scene.gradientY[body] += pull * dy;
      scene.gradientAngle[body] += pull * armSquared[body] * sin;
    }
    terms.objective += sum;
  }
}
