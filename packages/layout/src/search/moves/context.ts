import type { Body } from '../../model/index.js';
import type { Tuning } from '../../tuning.js';
import type { Terms } from '../energy/terms.js';
import { Governor } from '../governor.js';
import { Poses } from '../poses.js';
import type { Random } from '../../random.js';
import type { Scene } from '../scene.js';
import { SpaceVacancyFinder } from '../space/space-vacancy.js';
import { Appraiser } from './appraiser.js';
import { Kinds } from './kinds.js';
import { VacancyFinder, type Vacancies } from './vacancy.js';

/** A kind of hop. */
export interface Move {
  /** Whether it can ever change a layout of these objects. */
  suits(context: MoveContext): boolean;
  /** Fills `context.proposal`, or returns false. It leaves the scene as it was. */
  propose(context: MoveContext): boolean;
}

/** What moves know of the search. */
export class MoveContext {
  readonly tuning: Tuning;
  readonly proposal: Poses;
  /** For a move that tries something in the scene: the means to put that back. */
  readonly before: Poses;
  readonly appraiser: Appraiser;
  readonly vacancies: Vacancies;
  /** Each body's overlap energy. */
  readonly overlaps: Float64Array;
  readonly kinds: Kinds;
  /** A factor on the span of swaps, which grows while too many are kept. */
  readonly stride: Governor;
  /** As in `Kinds`. */
  readonly bySize: Int32Array;
  readonly kind: Int32Array;
  /** The objects that can change in any way. */
  readonly changeable: Int32Array;
  readonly tori: Int32Array;
  /** The radius of a torus's middle circle, within which its hole lies. 0 for other shapes. */
  readonly holes: Float64Array;

  constructor(
    readonly scene: Scene,
    readonly random: Random,
    private readonly terms: Terms,
  ) {
    const { model, count } = scene.flat;
    const { bodies } = model;
    this.tuning = scene.flat.tuning;
    this.proposal = new Poses(scene);
    this.before = new Poses(scene);
    this.appraiser = new Appraiser(scene, terms);
    this.vacancies = model.isPlanar
      ? new VacancyFinder(scene, random)
      : new SpaceVacancyFinder(scene, random, this.appraiser);
    this.overlaps = new Float64Array(count);
    this.holes = Float64Array.from(bodies, ({ collider: { shape } }) =>
      shape.shape === 'torus' ? shape.majorRadius : 0,
    );
    this.tori = Int32Array.from(bodies.keys()).filter((body) => this.holes[body] > 0);
    const objects = Array.from({ length: model.parts.length }, (_, body) => body);
    this.kinds = Kinds.of(scene.flat, terms.readsMass);
    this.stride = new Governor(this.tuning.stride.gain, this.tuning.stride.most);
    this.stride.aimAt(this.tuning.stride.refused);
    this.bySize = this.kinds.bySize;
    this.kind = this.kinds.ofBody;
    this.changeable = Int32Array.from(
      objects.filter(
        (i) => this.kind[i] >= 0 || bodies[i].angles?.length !== 1 || bodies[i].seats.length > 1,
      ),
    );
  }

  get bodies(): Body[] {
    return this.scene.flat.model.bodies;
  }

  /** One of these bodies, and more likely one that is in contact. */
  pick(among: Int32Array): number {
    const { random, overlaps } = this;
    let body = among[random.below(among.length)];
    while (overlaps[body] === 0 && !random.chance(this.tuning.idleChance)) {
      body = among[random.below(among.length)];
    }
    return body;
  }

  /** The seat of `body` on a face, by its present base if it can; or −1. */
  seatOn(body: number, face: number): number {
    const { firstSeat, face: faces, seats } = this.scene.flat;
    let found = -1;
    for (let seat = firstSeat[body]; seat < firstSeat[body + 1]; seat++) {
      if (faces[seat] !== face) continue;
      found = seat - firstSeat[body];
      if (seats[seat].base === this.scene.seatOf(body).base) break;
    }
    return found;
  }

  /** Whether another seat would change anything: a part as tall as its bay hangs as it stands. */
  differs(body: number, seat: number): boolean {
    const { frame, z, stance, bounds } = this.bodies[body].seats[seat];
    const own = this.scene.seatOf(body);
    const isSame = frame === own.frame && z === own.z && stance === own.stance;
    return !isSame || bounds !== own.bounds || this.terms.loads !== undefined;
  }

  /** Whether two bodies move in one frame, and share some of their height in it. */
  shareHeight(a: number, b: number): boolean {
    const { low, high, frame } = this.scene;
    return frame[a] === frame[b] && low[a] < high[b] && low[b] < high[a];
  }
}
