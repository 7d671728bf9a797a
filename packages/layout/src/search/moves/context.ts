import type { Body } from '../../model/model.js';
import type { GapCache } from '../energy/gap-cache.js';
import { Poses } from '../poses.js';
import type { Random } from '../random.js';
import type { Scene } from '../scene.js';
import { TUNING } from '../tuning.js';
import { VacancyFinder } from './vacancy.js';

/** A kind of hop. */
export interface Move {
  /** Whether it can ever change a layout of these objects. */
  suits(context: MoveContext): boolean;
  /** Fills `context.proposal`, or returns false. It leaves the scene alone. */
  propose(context: MoveContext): boolean;
}

function kindOf({ shape, outline, size, mass, angles }: Body, massMatters: boolean): string {
  const height = 'height' in shape ? shape.height : 0;
  return JSON.stringify([shape.shape, outline, size, height, angles, massMatters && mass]);
}

/** What moves know of the search. */
export class MoveContext {
  readonly proposal: Poses;
  readonly vacancies: VacancyFinder;
  /** Each body's overlap energy. */
  readonly loads: Float64Array;
  /** The objects that can change place, by size, with those of one kind together. */
  readonly bySize: Int32Array;
  /** The kinds in that order: swapping two of a kind changes nothing. */
  readonly kind: Int32Array;
  readonly firstOfKind: Int32Array;
  /** The objects that can change in any way. */
  readonly changeable: Int32Array;
  readonly tori: Int32Array;
  /** The radius of a torus's middle circle, within which its hole lies. 0 for other shapes. */
  readonly holes: Float64Array;

  constructor(
    readonly scene: Scene,
    readonly gaps: GapCache,
    readonly random: Random,
    massMatters: boolean,
  ) {
    const { model, count, size, freeX, freeY, hasRule } = scene.parts;
    const { bodies } = model;
    this.proposal = new Poses(scene);
    this.vacancies = new VacancyFinder(scene, gaps, random);
    this.loads = new Float64Array(count);
    this.holes = Float64Array.from(bodies, ({ shape }) =>
      shape.shape === 'torus' ? shape.majorRadius / model.lengthUnit : 0,
    );
    this.tori = Int32Array.from(bodies.keys()).filter((body) => this.holes[body] > 0);
    const objects = Array.from({ length: model.objectCount }, (_, body) => body);
    const keys = objects.map((i) => (hasRule[i] ? String(i) : kindOf(bodies[i], massMatters)));
    const mobile = objects.filter((body) => freeX[body] || freeY[body]);
    mobile.sort(
      (a, b) => size[a] - size[b] || Number(keys[a] > keys[b]) - Number(keys[a] < keys[b]),
    );
    const starts: number[] = [];
    this.kind = new Int32Array(count).fill(-1);
    mobile.forEach((body, rank) => {
      if (rank === 0 || keys[body] !== keys[mobile[rank - 1]]) starts.push(rank);
      this.kind[body] = starts.length - 1;
    });
    this.bySize = Int32Array.from(mobile);
    this.firstOfKind = Int32Array.from([...starts, mobile.length]);
    this.changeable = Int32Array.from(
      objects.filter(
        (i) => this.kind[i] >= 0 || bodies[i].angles?.length !== 1 || bodies[i].faces.length > 1,
      ),
    );
  }

  get bodies(): Body[] {
    return this.scene.parts.model.bodies;
  }

  /** One of these bodies, and more likely one that is under load. */
  pick(among: Int32Array): number {
    const { random, loads } = this;
    let body = among[random.below(among.length)];
    while (loads[body] === 0 && !random.chance(TUNING.idleChance)) {
      body = among[random.below(among.length)];
    }
    return body;
  }

  /** The face of `body` that lies on a surface, or −1. */
  faceOn(body: number, surface: number): number {
    const { firstSeat, surface: surfaces } = this.scene.parts;
    for (let seat = firstSeat[body]; seat < firstSeat[body + 1]; seat++) {
      if (surfaces[seat] === surface) return seat - firstSeat[body];
    }
    return -1;
  }

  shareHeight(a: number, b: number): boolean {
    const { low, high } = this.scene;
    return low[a] < high[b] && low[b] < high[a];
  }
}
