import { pairKey } from '../../model/model.js';
import type { BodySet } from '../body-set.js';
import type { Scene } from '../scene.js';
import { TUNING } from '../tuning.js';
import { Footprint } from './footprint.js';
import type { GapCache } from './gap-cache.js';
import { PairList } from './pair-list.js';

/** The footprint's 32 cells span the width that the objects fill. */
const LEAST_CELL = 1 / 16;

/**
 * The pairs that can have energy until an active body has moved half a skin, by kind of energy.
 * Each pair has an active body.
 */
export class Contacts {
  readonly circles = new PairList();
  readonly circlePolygons = new PairList();
  readonly polygons = new PairList();
  /** Polygons whose gap is wide, so that it matters how corner faces corner. */
  readonly distantPolygons = new PairList();
  /** A torus and what may lie in its hole. */
  readonly rings = new PairList();
  /** Pairs with a greatest distance. */
  readonly tethers = new PairList();
  readonly lists = [
    this.circles,
    this.circlePolygons,
    this.polygons,
    this.distantPolygons,
    this.rings,
    this.tethers,
  ];
  /** Added to every least gap. */
  padding = 0;
  /** Whether objects that are tori count as solid. */
  holesClosed = false;
  /** All bodies by their left edges, as of the last time that all were swept. */
  private readonly order: Int32Array;
  private readonly nearby: Int32Array;
  private readonly left: Float64Array;
  private readonly footprint: Footprint;

  constructor(
    private readonly scene: Scene,
    private readonly gaps: GapCache,
  ) {
    const { count, typicalSize } = scene.parts;
    this.footprint = new Footprint(1 / Math.max(typicalSize, LEAST_CELL));
    this.order = Int32Array.from({ length: count }, (_, body) => body);
    this.nearby = new Int32Array(count);
    this.left = new Float64Array(count);
  }

  rebuild(active: BodySet): void {
    for (const list of this.lists) list.count = 0;
    const { count, model } = this.scene.parts;
    if (active.count === model.objectCount) this.sweep(this.order, count, active.has);
    else this.sweep(this.nearby, this.gatherNearby(active), active.has);
    for (const { a, b, max } of model.rules) {
      if (!active.has[a] && !active.has[b]) continue;
      this.addLeastGap(a, b, true);
      if (max !== undefined) this.addGreatestGap(a, b);
    }
  }

  /** Lists the bodies that may be near an active one, and returns how many. */
  private gatherNearby(active: BodySet): number {
    const { order, nearby, footprint } = this;
    const { x, y, low, high, parts } = this.scene;
    const { extent, skin } = parts;
    const crowded = order.length > 2 * TUNING.wholeLayer;
    let lowest = Infinity;
    let highest = -Infinity;
    footprint.clear();
    for (let k = 0; k < active.count; k++) {
      const i = active.list[k];
      if (crowded) footprint.add(x[i], y[i], extent[i] + skin);
      if (low[i] < lowest) lowest = low[i];
      if (high[i] > highest) highest = high[i];
    }
    let count = 0;
    for (let k = 0; k < order.length; k++) {
      const i = order[k];
      if (low[i] >= highest || high[i] <= lowest) continue;
      if (!crowded || footprint.meets(x[i], y[i], extent[i])) nearby[count++] = i;
    }
    return count;
  }

  /** An insertion sort, since the order changes little from one time to the next. */
  private sortByLeftEdge(bodies: Int32Array, count: number): void {
    const { left } = this;
    const { x, parts } = this.scene;
    for (let k = 0; k < count; k++) {
      const body = bodies[k];
      const edge = x[body] - parts.extent[body];
      let place = k;
      for (; place > 0 && left[place - 1] > edge; place--) {
        left[place] = left[place - 1];
        bodies[place] = bodies[place - 1];
      }
      left[place] = edge;
      bodies[place] = body;
    }
  }

  private sweep(bodies: Int32Array, count: number, isActive: Uint8Array): void {
    this.sortByLeftEdge(bodies, count);
    const { left } = this;
    const { x, y, low, high, parts } = this.scene;
    const { extent, hasRule, model } = parts;
    for (let k = 0; k < count; k++) {
      const a = bodies[k];
      const span = extent[a] + parts.skin;
      const ax = x[a];
      const ay = y[a];
      for (let next = k + 1; next < count && left[next] < ax + span; next++) {
        const b = bodies[next];
        const dx = x[b] - ax;
        const dy = y[b] - ay;
        const near = span + extent[b];
        if (dx * dx + dy * dy >= near * near) continue;
        if (!(isActive[a] | isActive[b]) || low[a] >= high[b] || low[b] >= high[a]) continue;
        if (hasRule[a] & hasRule[b] && model.ruleByPair.has(pairKey(a, b))) continue;
        this.addLeastGap(a, b, false);
      }
    }
  }

  private addLeastGap(first: number, second: number, ruled: boolean): void {
    const { face, parts } = this.scene;
    const { reach, size } = parts;
    const { values } = this.gaps;
    const place = this.gaps.least(first, face[first], second, face[second]);
    const outer = values[place];
    const closed = this.holesClosed && Math.max(first, second) < parts.model.objectCount;
    const inner = closed ? -1 : values[place + 1];
    if (Number.isNaN(outer)) return;
    const a = reach[first] > 0 ? second : first;
    const b = first + second - a;
    let list = this.circles;
    if (reach[a] > 0) {
      const wide = ruled || outer > TUNING.wideGap * Math.min(size[a], size[b]);
      list = wide && outer > 0 ? this.distantPolygons : this.polygons;
    } else if (inner >= parts.leastHole[b]) list = this.rings;
    else if (reach[b] > 0) list = this.circlePolygons;
    const pair = list.add(a, b);
    list.outer[pair] = outer + this.padding;
    list.inner[pair] = Math.max(0, inner - this.padding);
  }

  private addGreatestGap(first: number, second: number): void {
    const { face, parts } = this.scene;
    const place = this.gaps.greatest(first, face[first], second, face[second]);
    const a = parts.reach[first] > 0 ? second : first;
    const pair = this.tethers.add(a, first + second - a);
    this.tethers.outer[pair] = this.gaps.values[place];
    this.tethers.inner[pair] = this.gaps.values[place + 1];
  }
}
