import { greatestDistance, type RuleVisitor, type Seat } from '../../model/index.js';
import type { BodySet } from '../body-set.js';
import type { Collisions } from '../energy/collisions.js';
import type { PairCache } from '../energy/gap-cache.js';
import type { PairList } from '../energy/pair-list.js';
import { PlanarPairs } from '../energy/planar-pairs.js';
import { ROOM } from '../figures.js';
import type { Scene } from '../scene.js';
import { Boxes, squareBetween } from './boxes.js';
import { Enclosure } from './enclosure.js';
import { Neighbours } from './neighbours.js';
import { DISTANCE, IN_SPACE, INNER, OUTER, WIDENS } from './piece-gaps.js';
import { Rig } from './rig.js';
import { SolidPairs } from './solid-pairs.js';

/** A body's x, y, z, cos, sin and seat. */
const POSE = 6;

function nests({ frame, stance }: Seat): boolean {
  return frame.isLevel && stance.isUpright && Boolean(stance.pieces[0].upright?.nests);
}

/**
 * The collisions of bodies in any pose, piece by piece. Two pieces that are upright in one frame go to
 * the planar kernels, and all others are solids in space.
 */
export class SpaceContacts implements Collisions {
  padding = 0;
  holesClosed = false;
  private readonly rig: Rig;
  private readonly boxes: Boxes;
  private readonly neighbours: Neighbours;
  private readonly gaps: PairCache;
  private readonly planar: PlanarPairs;
  private readonly solid: SolidPairs;
  private readonly lists: PairList[];
  private readonly enclosure: Enclosure;
  /** The pose at which each body's fixtures and boxes are. */
  private readonly followed: Float64Array;

  /** `isWidened` where the room exceeds the model's least. */
  constructor(
    private readonly scene: Scene,
    private readonly active: BodySet,
    private readonly isWidened: boolean,
  ) {
    const { count, size, isTethered, tuning } = scene.flat;
    const rig = (this.rig = new Rig(scene));
    const { body } = rig.fixtures;
    this.boxes = new Boxes(scene, rig.fixtures);
    this.neighbours = new Neighbours(scene, active, this.boxes.ofBodies, this.addPair);
    this.gaps = rig.fixtures.gaps;
    const sizes = Float64Array.from(body, (owner) => size[owner]);
    const tethered = Uint8Array.from(body, (owner) => isTethered[owner]);
    this.planar = new PlanarPairs(rig.figures, sizes, tethered, tuning);
    this.solid = new SolidPairs(scene, rig);
    this.lists = [...this.planar.lists, this.solid.apart, this.solid.tethers];
    this.enclosure = new Enclosure(scene, rig, isWidened);
    this.followed = new Float64Array(POSE * count).fill(NaN);
  }

  rebuild(): void {
    const { count, skin, model } = this.scene.flat;
    for (const list of this.lists) list.count = 0;
    // The room may grow by a skin, and a wall that carries parts may move by half of one.
    const growth = this.isWidened ? Math.max(0, this.widening) + skin : 0;
    const slack = (model.carriesParts ? 2 : 1) * skin + growth;
    if (slack !== this.neighbours.slack) this.followed.fill(NaN);
    this.neighbours.slack = slack;
    for (let body = 0; body < count; body++) this.catchUp(body);
    this.neighbours.visit();
    this.solid.begin();
  }

  evaluate(walled: BodySet): number {
    const { rig, enclosure, widening } = this;
    const { list, count } = this.active;
    for (let k = 0; k < count; k++) {
      rig.follow(list[k]);
      this.followed[POSE * list[k]] = NaN;
    }
    enclosure.padding = this.padding;
    enclosure.widening = widening;
    const energy =
      enclosure.evaluate(walled) + this.planar.evaluate() + this.solid.evaluate(widening);
    for (let k = 0; k < count; k++) rig.gather(list[k]);
    return energy;
  }

  recordOverlaps(overlaps: Float64Array): void {
    const { list, has, count } = this.active;
    const { body } = this.rig.fixtures;
    for (let k = 0; k < count; k++) overlaps[list[k]] = this.enclosure.energies[list[k]];
    for (const { a, b, energy, count: pairs } of this.lists) {
      for (let k = 0; k < pairs; k++) {
        if (has[body[a[k]]]) overlaps[body[a[k]]] += energy[k];
        if (has[body[b[k]]]) overlaps[body[b[k]]] += energy[k];
      }
    }
  }

  /** What the room adds to the distances that it counts. */
  private get widening(): number {
    return this.isWidened ? this.scene.shared[ROOM] - this.scene.flat.model.leastRoom : 0;
  }

  private catchUp(body: number): void {
    const { followed } = this;
    const { x, y, z, cos, sin, seat } = this.scene;
    const at = POSE * body;
    const isPlaced =
      followed[at] === x[body] && followed[at + 1] === y[body] && followed[at + 2] === z[body];
    const isTurned = followed[at + 3] === cos[body] && followed[at + 4] === sin[body];
    if (isPlaced && isTurned && followed[at + 5] === seat[body]) return;
    followed[at] = x[body];
    followed[at + 1] = y[body];
    followed[at + 2] = z[body];
    followed[at + 3] = cos[body];
    followed[at + 4] = sin[body];
    followed[at + 5] = seat[body];
    this.rig.follow(body);
    this.boxes.follow(body);
    this.neighbours.follow(body);
  }

  private readonly addPair: RuleVisitor = (a, b, bound) => {
    if (bound === 'max') return this.addTether(a, b);
    const { lie, seat, flat } = this.scene;
    const { first, firstSeated } = this.rig.fixtures;
    const fromA = firstSeated[flat.firstSeat[a] + seat[a]] - first[lie[a]];
    const fromB = firstSeated[flat.firstSeat[b] + seat[b]] - first[lie[b]];
    for (let p = first[lie[a]]; p < first[lie[a] + 1]; p++) {
      for (let q = first[lie[b]]; q < first[lie[b] + 1]; q++) {
        this.addPieces(p, q, this.gaps.placeOf(fromA + p, fromB + q));
      }
    }
  };

  private addPieces(p: number, q: number, place: number): void {
    const { planar, solid } = this;
    const { values } = this.gaps;
    const near = values[place + DISTANCE] + this.neighbours.slack;
    if (!(squareBetween(this.boxes.ofFixtures, p, q) < near * near)) return;
    // Only the plane knows a torus's hole, so there the exact program alone widens the room.
    const widens = this.isWidened && values[place + INNER] < 0 ? values[place + WIDENS] : 0;
    if (values[place + OUTER] === IN_SPACE || widens) {
      // The order is fixed, so that a pair has one energy however it was found.
      const pair = solid.apart.add(Math.min(p, q), Math.max(p, q));
      solid.apart.outer[pair] = values[place + DISTANCE] + this.padding;
      solid.apart.inner[pair] = widens;
    } else if (!Number.isNaN(values[place + OUTER])) {
      const { body } = this.rig.fixtures;
      const closed = this.holesClosed && body[Math.max(p, q)] < this.scene.flat.model.parts.length;
      planar.outer = values[place + OUTER];
      planar.inner = closed ? -1 : values[place + INNER];
      planar.addLeastGap(p, q, this);
    }
  }

  private addTether(a: number, b: number): void {
    const { scene, planar } = this;
    const { first, isPlanar } = this.rig.fixtures;
    const { model, tetherGaps } = scene.flat;
    const p = first[scene.lie[a]];
    const q = first[scene.lie[b]];
    if (isPlanar[p] & isPlanar[q] && nests(scene.seatOf(a)) && nests(scene.seatOf(b))) {
      const place = tetherGaps.find(a, scene.seat[a], b, scene.seat[b]);
      planar.outer = tetherGaps.values[place];
      planar.inner = tetherGaps.values[place + 1];
      return planar.addGreatestGap(p, q);
    }
    const { tethers } = this.solid;
    const pair = tethers.add(Math.min(p, q), Math.max(p, q));
    tethers.outer[pair] = greatestDistance(model, scene.seatOf(a), scene.seatOf(b)) ?? Infinity;
  }
}
