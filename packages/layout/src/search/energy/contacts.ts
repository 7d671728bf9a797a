import { RuledPairs, type Circles } from '../../model/index.js';
import { BodySet } from '../body-set.js';
import { ROOM } from '../figures.js';
import type { Scene } from '../scene.js';
import { sortByEdge } from '../sort-by-edge.js';
import type { Collisions } from './collisions.js';
import { flatWallEnergy } from './flat-walls.js';
import { Occupancy } from './occupancy.js';
import type { PairList } from './pair-list.js';
import { PlanarPairs } from './planar-pairs.js';
import { RoomEnergy } from './room.js';
import { wallEnergy } from './wall.js';

/** The occupancy's 32 cells span the width that the objects fill. */
const LEAST_CELL = 1 / 16;

/** The collisions of a planar model, which its outlines decide. */
export class Contacts implements Collisions {
  private readonly pairs: PlanarPairs;
  private readonly lists: PairList[];
  private readonly wallEnergies: Float64Array;
  private readonly room?: RoomEnergy;
  /** How much farther apart than its least gap a pair is still listed. */
  private widening = 0;
  padding = 0;
  holesClosed = false;
  /** All bodies by their left edges, as of the last time that all were swept. */
  private readonly order: Int32Array;
  private readonly nearby: Int32Array;
  private readonly left: Float64Array;
  private readonly occupancy: Occupancy;
  /** Each body's bounding circle, widened by half a skin. */
  private readonly bounds: Circles & { radius: Float64Array };
  private readonly ruled: RuledPairs;
  private readonly active: BodySet;
  /** For each bound of a rule, the partners that the part in hand has been listed with. */
  private readonly listed: Record<'min' | 'max', BodySet>;

  /** `isWidened` where the room exceeds the model's least. */
  constructor(
    private readonly scene: Scene,
    active: BodySet,
    isWidened: boolean,
  ) {
    const { count, typicalSize, extent, skin, size, isTethered, tuning } = scene.flat;
    this.pairs = new PlanarPairs(scene, size, isTethered, tuning);
    this.room = isWidened ? new RoomEnergy(scene) : undefined;
    this.lists = [...this.pairs.lists, ...(this.room ? [this.room.pairs] : [])];
    this.wallEnergies = new Float64Array(count);
    this.active = active;
    this.bounds = { x: scene.x, y: scene.y, radius: extent.map((own) => own + skin / 2) };
    this.ruled = new RuledPairs(scene.flat.model, this.bounds, scene.z, scene.flat.shortRule);
    this.listed = { min: new BodySet(count), max: new BodySet(count) };
    this.occupancy = new Occupancy(1 / Math.max(typicalSize, LEAST_CELL));
    this.order = Int32Array.from({ length: count }, (_, body) => body);
    this.nearby = new Int32Array(count);
    this.left = new Float64Array(count);
  }

  rebuild(): void {
    const { active } = this;
    for (const list of this.lists) list.count = 0;
    const { count, model } = this.scene.flat;
    if (this.room) this.widen(this.scene.shared[ROOM]);
    if (active.count === model.parts.length) this.sweep(this.order, count, active.has);
    else this.sweep(this.nearby, this.gatherNearby(active), active.has);
    this.ruled.refresh();
    for (let k = 0; k < active.count; k++) {
      if (!this.ruled.has(active.list[k])) continue;
      this.listed.min.clear();
      this.listed.max.clear();
      this.ruled.visit(active.list[k], this.addRuledPair);
    }
  }

  evaluate(walled: BodySet): number {
    const { scene, padding, room } = this;
    const ofWalls = scene.flat.model.hasRoundWall ? wallEnergy : flatWallEnergy;
    const energy = ofWalls(scene, walled, padding, this.wallEnergies) + this.pairs.evaluate();
    return room ? energy + room.evaluate(walled, padding) : energy;
  }

  recordOverlaps(overlaps: Float64Array): void {
    const { list, has, count } = this.active;
    for (let k = 0; k < count; k++) overlaps[list[k]] = this.wallEnergies[list[k]];
    for (const pairs of this.lists) {
      for (let k = 0; k < pairs.count; k++) {
        if (has[pairs.a[k]]) overlaps[pairs.a[k]] += pairs.energy[k];
        if (has[pairs.b[k]]) overlaps[pairs.b[k]] += pairs.energy[k];
      }
    }
  }

  /** The room may grow by a skin before the lists are stale. */
  private widen(room: number): void {
    const { extent, skin } = this.scene.flat;
    this.widening = Math.max(0, room) + skin;
    for (let i = 0; i < extent.length; i++)
      this.bounds.radius[i] = extent[i] + (skin + this.widening) / 2;
  }

  /** Once for each pair, however many rules reach it, and unless the sweep has it already. */
  private readonly addRuledPair = (a: number, b: number, bound: 'min' | 'max'): void => {
    if ((b < a && this.active.has[b]) || this.listed[bound].has[b]) return;
    this.listed[bound].add(b);
    if (bound === 'max') this.addGreatestGap(a, b);
    else if (!this.areNear(a, b)) this.addLeastGap(a, b);
  };

  private areNear(a: number, b: number): boolean {
    const { x, y, low, high, flat } = this.scene;
    const dx = x[b] - x[a];
    const dy = y[b] - y[a];
    const near = flat.extent[a] + flat.extent[b] + (flat.skin + this.widening);
    return dx * dx + dy * dy < near * near && low[a] < high[b] && low[b] < high[a];
  }

  /** Lists the bodies that may be near an active one, and returns how many. */
  private gatherNearby(active: BodySet): number {
    const { order, nearby, occupancy } = this;
    const { x, y, low, high, flat } = this.scene;
    const { extent, skin } = flat;
    const crowded = order.length > 2 * flat.tuning.wholeLayer;
    let lowest = Infinity;
    let highest = -Infinity;
    occupancy.clear();
    for (let k = 0; k < active.count; k++) {
      const i = active.list[k];
      if (crowded) occupancy.add(x[i], y[i], extent[i] + skin + this.widening);
      if (low[i] < lowest) lowest = low[i];
      if (high[i] > highest) highest = high[i];
    }
    let count = 0;
    for (let k = 0; k < order.length; k++) {
      const i = order[k];
      if (low[i] >= highest || high[i] <= lowest) continue;
      if (!crowded || occupancy.meets(x[i], y[i], extent[i])) nearby[count++] = i;
    }
    return count;
  }

  private sweep(bodies: Int32Array, count: number, isActive: Uint8Array): void {
    const { left } = this;
    const { x, y, low, high, flat } = this.scene;
    const { extent } = flat;
    const margin = flat.skin + this.widening;
    for (let k = 0; k < count; k++) left[k] = x[bodies[k]] - extent[bodies[k]];
    sortByEdge(bodies, left, count);
    for (let k = 0; k < count; k++) {
      const a = bodies[k];
      const span = extent[a] + margin;
      const ax = x[a];
      const ay = y[a];
      for (let next = k + 1; next < count && left[next] < ax + span; next++) {
        const b = bodies[next];
        const dx = x[b] - ax;
        const dy = y[b] - ay;
        const near = extent[a] + extent[b] + margin;
        if (dx * dx + dy * dy >= near * near) continue;
        if (!(isActive[a] | isActive[b]) || low[a] >= high[b] || low[b] >= high[a]) continue;
        this.addLeastGap(a, b);
      }
    }
  }

  private addLeastGap(a: number, b: number): void {
    const { pairs, scene } = this;
    const { seat, flat } = scene;
    const place = flat.gaps.find(a, seat[a], b, seat[b]);
    const closed = this.holesClosed && Math.max(a, b) < flat.model.parts.length;
    pairs.outer = flat.gaps.values[place];
    pairs.inner = closed ? -1 : flat.gaps.values[place + 1];
    if (flat.reach[a] > 0) this.room?.add(b, a);
    else this.room?.add(a, b);
    if (!Number.isNaN(pairs.outer)) pairs.addLeastGap(a, b, this);
  }

  private addGreatestGap(a: number, b: number): void {
    const { pairs, scene } = this;
    const { tetherGaps } = scene.flat;
    const place = tetherGaps.find(a, scene.seat[a], b, scene.seat[b]);
    pairs.outer = tetherGaps.values[place];
    pairs.inner = tetherGaps.values[place + 1];
    pairs.addGreatestGap(a, b);
  }
}
