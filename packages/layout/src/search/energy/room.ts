import { gapArc } from '@mblp/phi';
import { countsAsRoom, isPinned, leastDistance, wallLimitOf } from '../../model/index.js';
import type { Model, Seat } from '../../model/index.js';
import type { BodySet } from '../body-set.js';
import { RADIUS, ROOM } from '../figures.js';
import type { Scene } from '../scene.js';
import { NUDGE } from './circles.js';
import { GapCache } from './gap-cache.js';
import { PairList } from './pair-list.js';
import { polygonsOverlap } from './polygons.js';
import { Probe } from './probe.js';

/** The places in an entry of the cache. */
const [ACROSS, RISE, NEED, RING] = [0, 1, 2, 3];

function entryOf(model: Model, a: Seat, b: Seat): number[] {
  const least = leastDistance(model, a, b, 0);
  if (least === undefined || !countsAsRoom(model, a.body, b.body)) return [NaN, NaN, NaN, NaN];
  const [first, second] = [a.collider.shape, b.collider.shape];
  const { across, rise, radius } = gapArc(first, second, b.z - a.z, least + model.typicalSize / 2);
  const rings = [first, second].map((shape) => (shape.shape === 'torus' ? shape.majorRadius : 0));
  return [across, rise, radius + least, Math.max(...rings)];
}

/**
 * Σ shortfall² of the gaps that `room` counts, each widened by the scene's room. It measures them in
 * space, since a part that hangs over another limits the room and need not move.
 */
export class RoomEnergy {
  /** `outer` holds `ACROSS`, and `inner` the radius of a torus's ring. */
  readonly pairs = new PairList();
  private readonly rises: number[] = [];
  private readonly needs: number[] = [];
  private readonly cache: GapCache;
  private readonly probe: Probe;
  /** For each seat: how much a wall limit falls for each unit of room. */
  private readonly wallFactors: Float64Array;
  /** The room, with any padding, of the evaluation under way. */
  private room = NaN;

  constructor(private readonly scene: Scene) {
    const { flat } = scene;
    this.cache = new GapCache(flat, 4, (a, b) => entryOf(flat.model, a, b));
    this.probe = new Probe(scene);
    const radius = flat.model.radius ?? 1;
    this.wallFactors = Float64Array.from(
      flat.model.parts.flatMap(({ seats }) => seats),
      (seat) => {
        const limit = (room: number): number => wallLimitOf(flat.model, seat, radius, room).value;
        return isPinned(seat.body) ? 0 : (limit(0) - limit(1e-3)) / 1e-3;
      },
    );
  }

  /** If just one of the two is round, it is `a`. */
  add(a: number, b: number): void {
    const { pairs, cache, scene } = this;
    const place = cache.find(a, scene.seat[a], b, scene.seat[b]);
    if (Number.isNaN(cache.values[place])) return;
    const pair = pairs.add(a, b);
    pairs.outer[pair] = cache.values[place + ACROSS];
    pairs.inner[pair] = cache.values[place + RING];
    this.rises[pair] = cache.values[place + RISE];
    this.needs[pair] = cache.values[place + NEED];
  }

  evaluate(walled: BodySet, padding: number): number {
    const { pairs, scene } = this;
    this.room = scene.shared[ROOM] + padding;
    let total = 0;
    for (let k = 0; k < pairs.count; k++) total += pairs.energy[k] = this.pairEnergy(k);
    for (let k = 0; k < walled.count; k++) total += this.wallEnergy(walled.list[k]);
    return total;
  }

  private pairEnergy(k: number): number {
    const { pairs, scene, probe } = this;
    const { firstVertex, reach } = scene.flat;
    const [a, b] = [pairs.a[k], pairs.b[k]];
    const need = this.needs[k] + this.room;
    const rise = this.rises[k];
    const far = pairs.outer[k] + need + reach[a] + reach[b];
    if (
      need <= rise ||
      (scene.x[a] - scene.x[b]) ** 2 + (scene.y[a] - scene.y[b]) ** 2 > far ** 2
    ) {
      return 0;
    }
    const isNested = this.isNested(k);
    if (reach[b] === 0 || (reach[a] === 0 && !isNested)) {
      probe.measure(a, -1, b);
      return this.pointEnergy(k, isNested);
    }
    let sum = 0;
    for (let side = 0; side < 2; side++) {
      const body = side ? a : b;
      for (let v = firstVertex[body]; v < firstVertex[body + 1]; v++) {
        probe.measure(body, v, a + b - body);
        sum += this.pointEnergy(k, isNested);
      }
    }
    // Outlines can cross with no corner near.
    const above = (need - rise) ** 2;
    if (rise === 0 || sum >= above || reach[a] === 0 || !polygonsOverlap(scene, pairs, k))
      return sum;
    scene.gradientShared[ROOM] += 2 * (need - rise);
    return sum + above;
  }

  /** Whether all of one body's outline lies within the ring of the other, a torus. */
  private isNested(k: number): boolean {
    const { pairs, scene, probe } = this;
    const { firstVertex } = scene.flat;
    const b = pairs.b[k];
    let v = firstVertex[b];
    do {
      if (pairs.inner[k] === 0) return false;
      probe.measure(b, v < firstVertex[b + 1] ? v : -1, pairs.a[k]);
      if (probe.distance > pairs.inner[k]) return false;
    } while (++v < firstVertex[b + 1]);
    return true;
  }

  /** For the point that the probe has measured. */
  private pointEnergy(k: number, isNested: boolean): number {
    const { pairs, probe } = this;
    const rise = this.rises[k];
    const across =
      (isNested ? 2 * pairs.inner[k] - probe.distance : probe.distance) - pairs.outer[k];
    const apart = rise > 0 ? Math.max(0, across) : across;
    const distance = rise > 0 ? Math.sqrt(apart * apart + rise * rise) : apart;
    const shortfall = this.needs[k] + this.room - distance;
    if (shortfall <= 0) return 0;
    const slope = (rise > 0 ? apart / distance : 1) * (isNested ? -1 : 1);
    probe.holdAt(probe.distance + shortfall * slope);
    this.scene.gradientShared[ROOM] += 2 * shortfall;
    return shortfall * shortfall;
  }

  private wallEnergy(body: number): number {
    const { scene } = this;
    const { firstVertex, firstSeat, model } = scene.flat;
    const factor = this.wallFactors[firstSeat[body] + scene.seat[body]];
    if (factor === 0) return 0;
    const limit = scene.wallLimit(body) - factor * (this.room - model.leastRoom);
    const end = firstVertex[body + 1];
    let v = firstVertex[body];
    let sum = 0;
    do {
      const ownX = v < end ? scene.vertexX[v] : 0;
      const ownY = v < end ? scene.vertexY[v] : 0;
      const x = scene.x[body] + ownX + NUDGE;
      const y = scene.y[body] + ownY;
      const distance = Math.sqrt(x * x + y * y);
      const excess = distance - limit;
      if (excess <= 0) continue;
      const push = (2 * excess) / distance;
      sum += excess * excess;
      scene.gradientX[body] += push * x;
      scene.gradientY[body] += push * y;
      scene.gradientAngle[body] += push * (ownX * y - ownY * x);
      scene.gradientShared[RADIUS] -= 2 * excess * scene.wallSlope[body];
      scene.gradientShared[ROOM] += 2 * excess * factor;
    } while (++v < end);
    return sum;
  }
}
