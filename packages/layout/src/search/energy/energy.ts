import type { Formulation, SharedVariable } from '../../model/index.js';
import { BodySet } from '../body-set.js';
import { RADIUS, ROOM } from '../figures.js';
import type { Scene } from '../scene.js';
import { SpaceContacts } from '../space/space-contacts.js';
import type { Collisions } from './collisions.js';
import { Contacts } from './contacts.js';
import { Terms } from './terms.js';

/**
 * Σ violation² + weight·objective, less the violations that involve no active body: the quadratic
 * penalty method, with the inverse of its penalty weight put on the objective.
 */
export class Energy {
  readonly active: BodySet;
  readonly contacts: Collisions;
  readonly terms: Terms;
  readonly radius: SharedVariable;
  readonly room: SharedVariable;
  /** Whether the search may change the radius at all. Otherwise it is held at its greatest. */
  readonly radiusIsFree: boolean;
  /** Whether the radius is a variable now, so that the wall counts for resting bodies too. */
  radiusMoves = false;
  /** The two terms at the last evaluation. */
  penalty = NaN;
  objective = NaN;
  private readonly parts: BodySet;
  /** Whether the room exceeds the model's least. */
  readonly isWidened: boolean;

  constructor(
    readonly scene: Scene,
    formulation: Formulation,
  ) {
    const { count, model } = scene.flat;
    this.active = new BodySet(count);
    this.parts = new BodySet(count);
    this.parts.fill(model.parts.length);
    this.terms = new Terms(scene, formulation);
    this.radius = formulation.radius;
    this.radiusIsFree = this.radius.weight > 0 || model.carriesParts;
    // The search only widens the room. The exact program closes a gap where it must be small.
    this.room = { ...formulation.room, weight: Math.min(0, formulation.room.weight) };
    this.isWidened = this.room.weight < 0 || this.room.min > model.leastRoom;
    this.contacts = new (model.isPlanar ? Contacts : SpaceContacts)(
      scene,
      this.active,
      this.isWidened,
    );
  }

  get objectiveWeight(): number {
    return this.terms.objectiveWeight;
  }

  /** Needs fresh contacts, and adds to the gradient of the active bodies, which must be zero. */
  evaluate(): number {
    const { scene, contacts, terms, active } = this;
    for (let k = 0; k < scene.shared.length; k++) scene.gradientShared[k] = 0;
    terms.evaluate(active);
    this.penalty = terms.penalty + contacts.evaluate(this.radiusMoves ? this.parts : active);
    this.objective = terms.objective;
    this.addShared(RADIUS, this.radius);
    if (this.isWidened) this.addShared(ROOM, this.room);
    return this.penalty + terms.objectiveWeight * this.objective;
  }

  private addShared(place: number, { weight, min, max }: SharedVariable): void {
    const value = this.scene.shared[place];
    const excess = value - Math.min(Math.max(value, min), max);
    this.scene.gradientShared[place] += 2 * excess + this.terms.objectiveWeight * weight;
    this.penalty += excess * excess;
    this.objective += weight * value;
  }
}
