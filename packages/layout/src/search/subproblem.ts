import type { Differentiable } from '@mblp/solvers/internal';
import type { Energy } from './energy/energy.js';
import { FIRST_TILT, RADIUS, ROOM } from './figures.js';

/**
 * Writes the change of each shared coordinate for a unit step: 0 where it is held. The radius moves only
 * with whole layers. The room moves only with all parts, and so does a wall that carries some.
 */
export function scaleShared(
  { terms, radiusIsFree, room, scene }: Energy,
  activeCount: number,
  wholeLayers: boolean,
  scales: Float64Array,
): void {
  const { tuning, model } = scene.flat;
  const isAll = activeCount === model.parts.length;
  const radiusMoves = radiusIsFree && (model.carriesParts ? isAll : wholeLayers);
  scales[RADIUS] = radiusMoves ? tuning.radiusScale / Math.sqrt(Math.sqrt(activeCount)) : 0;
  scales[ROOM] = room.weight < 0 && isAll ? tuning.roomScale / Math.sqrt(activeCount) : 0;
  for (let k = FIRST_TILT; k < scene.shared.length; k++)
    scales[k] = 1 / Math.sqrt(terms.limitWeight);
}

/**
 * The energy as a function of a vector: x and y of each active body, then the turns, then the
 * shared coordinates. Each is scaled so that a unit step costs about as much as any other.
 */
export class Subproblem implements Differentiable {
  size = 0;
  /** The number of bodies that all evaluations so far have moved: a clock that repeats. */
  work = 0;
  private turningCount = 0;
  private readonly turning: Int32Array;
  /** The turn at the vector's origin. A variable t adds the angle 2·atan(t / (2·lever)). */
  private readonly baseCos: Float64Array;
  private readonly baseSin: Float64Array;
  /** Where each body was when the contacts were built. */
  private readonly anchorX: Float64Array;
  private readonly anchorY: Float64Array;
  private anchorRoom = 0;
  private anchorRadius = 0;
  private readonly sharedBase: Float64Array;
  private readonly sharedScale: Float64Array;

  constructor(readonly energy: Energy) {
    const { count } = energy.scene.flat;
    this.sharedBase = energy.scene.shared.slice();
    this.sharedScale = energy.scene.shared.slice();
    this.turning = new Int32Array(count);
    this.baseCos = new Float64Array(count);
    this.baseSin = new Float64Array(count);
    this.anchorX = new Float64Array(count);
    this.anchorY = new Float64Array(count);
  }

  /** Call after a change of the energy's active set. */
  activate(wholeLayers: boolean): void {
    const { active, terms, scene } = this.energy;
    const { turns } = scene.flat;
    this.turningCount = 0;
    for (let k = 0; k < active.count; k++) {
      if (turns[active.list[k]]) this.turning[this.turningCount++] = active.list[k];
    }
    this.size = 2 * active.count + this.turningCount + scene.shared.length;
    scaleShared(this.energy, active.count, wholeLayers, this.sharedScale);
    this.energy.radiusMoves = this.sharedScale[RADIUS] > 0;
    terms.activate(active);
  }

  begin(data: Float64Array, point: number): void {
    const { active, scene } = this.energy;
    for (let k = 0; k < active.count; k++) {
      data[point++] = scene.x[active.list[k]];
      data[point++] = scene.y[active.list[k]];
    }
    for (let k = 0; k < this.turningCount; k++) {
      const body = this.turning[k];
      const length = Math.sqrt(scene.cos[body] ** 2 + scene.sin[body] ** 2);
      this.baseCos[k] = scene.cos[body] / length;
      this.baseSin[k] = scene.sin[body] / length;
      data[point++] = 0;
    }
    for (let k = 0; k < scene.shared.length; k++) {
      this.sharedBase[k] = scene.shared[k];
      data[point++] = 0;
    }
    this.rebuildContacts();
    this.energy.terms.begin();
  }

  evaluate(data: Float64Array, point: number, gradient: number): number {
    if (this.place(data, point)) this.rebuildContacts();
    const value = this.energy.evaluate();
    this.readGradient(data, point, gradient);
    this.work += this.energy.active.count;
    return value;
  }

  /** Moves the scene to the vector, and tells whether the contacts have gone stale. */
  private place(data: Float64Array, point: number): boolean {
    const { anchorX, anchorY, turning, baseCos, baseSin } = this;
    const { active, scene } = this.energy;
    const { perLever } = scene.flat;
    const { x, y, gradientX, gradientY, gradientAngle } = scene;
    const { list, count } = active;
    const allowed = (scene.flat.skin / 2) ** 2;
    let stale = false;
    for (let k = 0; k < count; k++) {
      const body = list[k];
      const dx = (x[body] = data[point++]) - anchorX[body];
      const dy = (y[body] = data[point++]) - anchorY[body];
      if (dx * dx + dy * dy > allowed) stale = true;
      gradientX[body] = gradientY[body] = 0;
    }
    for (let k = 0; k < this.turningCount; k++) {
      const body = turning[k];
      const half = 0.5 * data[point++] * perLever[body];
      const twice = 2 / (1 + half * half);
      const cos = twice - 1;
      const sin = twice * half;
      scene.cos[body] = baseCos[k] * cos - baseSin[k] * sin;
      scene.sin[body] = baseSin[k] * cos + baseCos[k] * sin;
      scene.turnOutline(body);
      gradientAngle[body] = 0;
    }
    for (let k = 0; k < scene.shared.length; k++) {
      scene.shared[k] = this.sharedBase[k] + this.sharedScale[k] * data[point++];
    }
    if (this.energy.radiusMoves && scene.flat.model.carriesParts) {
      scene.followRadius();
      stale ||= Math.abs(scene.shared[RADIUS] - this.anchorRadius) > scene.flat.skin / 2;
    }
    return stale || scene.shared[ROOM] > this.anchorRoom + scene.flat.skin;
  }

  private readGradient(data: Float64Array, point: number, gradient: number): void {
    const { turning } = this;
    const { active, scene } = this.energy;
    const { perLever } = scene.flat;
    const { gradientX, gradientY, gradientAngle } = scene;
    const { freeX, freeY } = scene;
    const { list, count } = active;
    for (let k = 0; k < count; k++) {
      const body = list[k];
      data[gradient++] = freeX[body] ? gradientX[body] : 0;
      data[gradient++] = freeY[body] ? gradientY[body] : 0;
    }
    for (let k = 0; k < this.turningCount; k++) {
      const body = turning[k];
      const half = 0.5 * data[point + 2 * count + k] * perLever[body];
      data[gradient++] = (gradientAngle[body] * perLever[body]) / (1 + half * half);
    }
    for (let k = 0; k < scene.shared.length; k++) {
      data[gradient++] = this.sharedScale[k] * scene.gradientShared[k];
    }
  }

  private rebuildContacts(): void {
    const { active, contacts, scene } = this.energy;
    contacts.rebuild();
    this.anchorRoom = scene.shared[ROOM];
    this.anchorRadius = scene.shared[RADIUS];
    for (let k = 0; k < active.count; k++) {
      const body = active.list[k];
      this.anchorX[body] = scene.x[body];
      this.anchorY[body] = scene.y[body];
    }
  }
}
