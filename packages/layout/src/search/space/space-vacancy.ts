import { radiusAt, vec3 } from '@mblp/geometry';
import type { Seat } from '../../model/index.js';
import type { Random } from '../../random.js';
import { RADIUS } from '../figures.js';
import type { Appraiser } from '../moves/appraiser.js';
import type { Vacancies } from '../moves/vacancy.js';
import { Poses } from '../poses.js';
import type { Scene } from '../scene.js';
import { Footprints, GIRTH } from './footprints.js';

/** Half the width of the patch about a part that is searched, in typical sizes. */
const PATCH = 3;

/** Looks for the spot on a face at which a body's crowding and its price are least. */
export class SpaceVacancyFinder implements Vacancies {
  x = NaN;
  y = NaN;
  angle = NaN;
  score = NaN;
  private readonly footprints: Footprints;
  private readonly trial: Poses;
  /** For each part, those that it has a link with. */
  private readonly partners: number[][];
  private readonly anchor = new Float64Array(3);
  /** Where the body was, if it stays on its seat. */
  private fromX = NaN;
  private fromY = NaN;
  private trialAngle = NaN;

  constructor(
    private readonly scene: Scene,
    private readonly random: Random,
    private readonly appraiser: Appraiser,
  ) {
    const { parts, resolved } = scene.flat.model;
    this.footprints = new Footprints(scene);
    this.trial = new Poses(scene);
    this.partners = parts.map(() => []);
    for (const { a, b } of resolved.links) {
      this.partners[a].push(b);
      this.partners[b].push(a);
    }
  }

  search(body: number, seat: number): void {
    const { scene, random, trial, appraiser } = this;
    const { typicalSize, tuning } = scene.flat;
    const { samples, refinements } = tuning.vacancy;
    this.fromX = scene.seat[body] === seat ? scene.x[body] : Infinity;
    this.fromY = scene.y[body];
    trial.clear();
    trial.reseat(trial.add(body), seat);
    appraiser.begin(trial);
    appraiser.take(trial);
    this.footprints.gatherFor(body);
    this.score = Infinity;
    this.sample(body, samples);
    this.trialAngle = this.angle;
    for (let k = 0, step = typicalSize; k < refinements; k++, step *= 0.85) {
      scene.x[body] = this.x + step * random.signed();
      scene.y[body] = this.y + step * random.signed();
      this.consider(body);
    }
    appraiser.end();
  }

  /** Anywhere on the face, or in a patch about some part: one that the body is linked to, if there is one. */
  private sample(body: number, count: number): void {
    const { scene, random, anchor } = this;
    const { model, typicalSize, size, tuning } = scene.flat;
    const { frame, bay, angles } = scene.seatOf(body);
    const { floor, ceiling } = model.bays[bay - 1];
    const partners = this.partners[body];
    const part =
      partners.length > 0
        ? partners[random.below(partners.length)]
        : random.below(model.parts.length);
    const isAnywhere = random.chance(tuning.farVacancy);
    const patch = isAnywhere ? scene.shared[RADIUS] : PATCH * typicalSize + size[part];
    if (isAnywhere) anchor.fill(0);
    else scene.locate(part, anchor, 0);
    const x = frame.u[0] * anchor[0] + frame.u[1] * anchor[1];
    const y = frame.isLevel ? anchor[1] : anchor[2];
    const spans = !frame.isLevel && (isAnywhere || ceiling - floor < 2 * patch);
    for (let k = 0; k < count; k++) {
      scene.x[body] = x + patch * random.signed();
      scene.y[body] = spans
        ? floor + (ceiling - floor) * random.next()
        : y + patch * random.signed();
      // Where walls are flat, most good layouts have their parts square to them.
      const quarters = random.chance(0.5) ? 4 * random.next() : random.below(4);
      this.trialAngle = angles?.[random.below(angles.length)] ?? (Math.PI / 2) * quarters;
      this.consider(body);
    }
  }

  /** Moves the body so that its footprint is within its seat's bounds, as far as one pass does it. */
  private pullInside(body: number, seat: Seat): void {
    const { scene } = this;
    const { own } = this.footprints;
    const { hasRoundWall, container } = scene.flat.model;
    const { u, v, w, isLevel } = seat.frame;
    const { wallClearance } = seat.body;
    const radius = scene.shared[RADIUS];
    const halfX = (own[3] - own[0]) / 2;
    const halfY = (own[4] - own[1]) / 2;
    let x = scene.x[body];
    let y = scene.y[body];
    if (hasRoundWall) {
      const wall = (radiusAt(container, isLevel ? scene.z[body] : y) * radius) / container.radius;
      const limit = Math.max(0, wall - (isLevel ? seat.collider.size : halfX) - wallClearance) || 0;
      const shrink = Math.min(1, limit / Math.sqrt(x * x + (isLevel ? y * y : 0)) || 0);
      x *= shrink;
      if (isLevel) y *= shrink;
    }
    for (let k = 0; k < seat.bounds.length; k++) {
      const { normal, offset, perRadius, kind } = seat.bounds[k];
      const alongX = vec3.dot(normal, u);
      const alongY = vec3.dot(normal, v);
      const square = alongX * alongX + alongY * alongY;
      const half = Math.min(Math.abs(alongX) * halfX + Math.abs(alongY) * halfY, own[GIRTH]);
      const need = kind === 'pin' ? 0 : half + (kind === 'wall' ? wallClearance : 0);
      const depth =
        offset +
        perRadius * radius +
        need -
        alongX * x -
        alongY * y -
        vec3.dot(normal, w) * scene.z[body];
      if (depth <= 0 || square < 0.01) continue;
      x += (depth * alongX) / square;
      y += (depth * alongY) / square;
    }
    x = seat.x ?? x;
    y = seat.y ?? y;
    for (let k = 0; k < 6; k += 3) {
      own[k] += x - scene.x[body];
      own[k + 1] += y - scene.y[body];
    }
    scene.x[body] = x;
    scene.y[body] = y;
  }

  /** Keeps the body's pose in the scene, at the trial's angle, if it is the best so far. */
  private consider(body: number): void {
    const { scene, footprints } = this;
    const { size, tuning } = scene.flat;
    const seat = scene.seatOf(body);
    scene.cos[body] = Math.cos(this.trialAngle);
    scene.sin[body] = Math.sin(this.trialAngle);
    footprints.enclose(body, seat.frame);
    this.pullInside(body, seat);
    const { stiffness } = tuning.vacancy;
    const moved = Math.sqrt((scene.x[body] - this.fromX) ** 2 + (scene.y[body] - this.fromY) ** 2);
    let score = this.appraiser.price() + stiffness * Math.max(0, 2 * size[body] - moved) ** 2;
    if (score < this.score)
      score += stiffness * footprints.crowding((this.score - score) / stiffness);
    if (score >= this.score) return;
    this.score = score;
    this.x = scene.x[body];
    this.y = scene.y[body];
    this.angle = this.trialAngle;
  }
}
