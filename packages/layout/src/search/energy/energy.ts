import type { Goal } from '../../model/goal.js';
import { BodySet } from '../body-set.js';
import { RADIUS, SHARED_COUNT, type Scene } from '../scene.js';
import { Balance } from './balance.js';
import { circleEnergy, circlePolygonEnergy } from './circles.js';
import { Contacts } from './contacts.js';
import type { GapCache } from './gap-cache.js';
import { distantPolygonEnergy, polygonEnergy } from './polygons.js';
import { Probe } from './probe.js';
import { ringEnergy } from './rings.js';
import { tetherEnergy } from './tethers.js';
import { wallEnergy } from './wall.js';

/**
 * Σ violation² + pressure·objective, less the violations that involve no active body.
 * The goal is in model units.
 */
export class Energy {
  readonly active: BodySet;
  readonly contacts: Contacts;
  readonly balance: Balance;
  readonly radiusWeight: number;
  readonly greatestRadius: number;
  /** Whether the radius is a variable, so that the wall counts for resting bodies too. */
  radiusMoves = false;
  /** The two terms at the last evaluation. */
  penalty = NaN;
  objective = NaN;
  private readonly objects: BodySet;
  private readonly wallEnergies: Float64Array;
  private readonly probe: Probe;

  constructor(
    readonly scene: Scene,
    gaps: GapCache,
    goal: Goal,
  ) {
    const { count, model } = scene.parts;
    this.active = new BodySet(count);
    this.objects = new BodySet(count);
    this.objects.fill(model.objectCount);
    this.contacts = new Contacts(scene, gaps);
    this.balance = new Balance(scene, goal);
    this.radiusWeight = goal.weights.radius ?? 0;
    this.greatestRadius = goal.caps.radius ?? model.greatestRadius;
    this.wallEnergies = new Float64Array(count);
    this.probe = new Probe(scene);
  }

  get pressure(): number {
    return this.balance.pressure;
  }

  /** Needs fresh contacts, and adds to the slopes of the active bodies, which must be zero. */
  evaluate(): number {
    const { scene, contacts, probe, balance, active } = this;
    for (let k = 0; k < SHARED_COUNT; k++) scene.slopeShared[k] = 0;
    balance.evaluate(active);
    const walled = this.radiusMoves ? this.objects : active;
    let penalty = balance.penalty + wallEnergy(scene, walled, contacts.padding, this.wallEnergies);
    penalty += circleEnergy(scene, contacts.circles);
    if (contacts.circlePolygons.count > 0) {
      penalty += circlePolygonEnergy(scene, contacts.circlePolygons, probe);
    }
    if (contacts.polygons.count > 0) penalty += polygonEnergy(scene, contacts.polygons);
    if (contacts.distantPolygons.count > 0) {
      penalty += distantPolygonEnergy(scene, contacts.distantPolygons, probe);
    }
    if (contacts.rings.count > 0) penalty += ringEnergy(scene, contacts.rings, probe);
    if (contacts.tethers.count > 0) penalty += tetherEnergy(scene, contacts.tethers, probe);
    const radius = scene.shared[RADIUS];
    const excess = Math.max(0, radius - this.greatestRadius);
    scene.slopeShared[RADIUS] += 2 * excess + balance.pressure * this.radiusWeight;
    this.penalty = penalty + excess * excess;
    this.objective = balance.objective + this.radiusWeight * radius;
    return this.penalty + balance.pressure * this.objective;
  }

  /** Writes each active body's overlap energy at the last evaluation. */
  recordLoads(loads: Float64Array): void {
    const { list, has, count } = this.active;
    for (let k = 0; k < count; k++) loads[list[k]] = this.wallEnergies[list[k]];
    for (const pairs of this.contacts.lists) {
      for (let k = 0; k < pairs.count; k++) {
        if (has[pairs.a[k]]) loads[pairs.a[k]] += pairs.energy[k];
        if (has[pairs.b[k]]) loads[pairs.b[k]] += pairs.energy[k];
      }
    }
  }
}
