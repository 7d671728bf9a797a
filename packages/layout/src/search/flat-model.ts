import type { Point } from '@mblp/geometry';
import { aimsOf } from '@mblp/problem/internal';
import { greatestGapOf, leastDistance, leastGapOf, marginsOf } from '../model/index.js';
import type { Body, Bound, Model, Seat, Stance } from '../model/index.js';
import type { Tuning } from '../tuning.js';
import { GapCache } from './energy/gap-cache.js';
import { elongationOf, firstPlaces, isRight, middleOf, Outlines } from './outlines.js';

/** A body in one of its stances. */
export interface Lie {
  body: Body;
  stance: Stance;
  /** The point that it turns about, from its origin: mid-outline, unless a coordinate is fixed. */
  pivot: Point;
}

function liesOf(body: Body): Lie[] {
  const isHeld = body.seats.some(({ x, y }) => x !== undefined || y !== undefined);
  return [...new Set(body.seats.map(({ stance }) => stance))].map((stance) => ({
    body,
    stance,
    pivot: isHeld ? [0, 0] : middleOf(stance.collider.outline),
  }));
}

/** Whether a hop costs many times what it does for plain upright parts. */
export function hasDearHops({ isPlanar, parts }: Model, tuning: Tuning): boolean {
  return !isPlanar || parts.some(({ collider }) => collider.outline.length > tuning.manyCorners);
}

/** What never changes about a model's bodies, in flat arrays. The outlines are of first stances. */
export class FlatModel extends Outlines {
  readonly lies: Lie[];
  /** No two bodies need more clearance than the sum of their margins. */
  readonly margin: Float64Array;
  /** Bodies whose circles of this radius are apart keep the clearance. */
  readonly extent: Float64Array;
  readonly size: Float64Array;
  /** As in `elongationOf`. */
  readonly heading: Float64Array;
  readonly stretch: Float64Array;
  /** 1 where the search may change the angle, else 0. */
  readonly turns: Uint8Array;
  /** The inverse of the arm by which a turn counts as a length. */
  readonly perLever: Float64Array;
  /** A rule with a `min` up to this is kept as a clearance is, by the bodies' extents. */
  readonly shortRule: number;
  /** 1 where a body has a rule with a `max`. */
  readonly isTethered: Uint8Array;
  /** All seats, each at `firstSeat[body] + seat`, and for each its place among the lies. */
  readonly seats: Seat[];
  readonly firstSeat: Int32Array;
  readonly lie: Int32Array;
  /** Seats in one frame can touch only if their spans from `low` to `high` overlap. */
  readonly low: Float64Array;
  readonly high: Float64Array;
  readonly face: Int32Array;
  /** In a planar model: the container's flat walls, if it has no round one. */
  readonly walls: Bound[];
  readonly typicalSize: number;
  /** The margin of the neighbour lists, after Verlet. */
  readonly skin: number;
  /** For a pair, the `outer` and `inner` of its least and of its greatest gap. NaN: it has none. */
  readonly gaps: GapCache;
  private greatestGaps?: GapCache;
  private leastDistances?: GapCache;

  constructor(
    readonly model: Model,
    readonly tuning: Tuning,
  ) {
    const { bodies, bays, rules } = model;
    const lies = bodies.map(liesOf);
    super(lies.map(([{ stance, pivot }]) => ({ collider: stance.collider, pivot })));
    // Where a body's pieces decide its contacts, its own outline need not turn with it.
    if (!model.isPlanar) this.firstVertex.fill(0);
    this.shortRule = tuning.shortRule * model.typicalSize;
    const shortMins = bodies.map((_, i) => {
      let greatest = -Infinity;
      for (const { min = -Infinity } of rules.sides[i]?.flat() ?? []) {
        if (min <= this.shortRule) greatest = Math.max(greatest, min);
      }
      return greatest;
    });
    const margin = (this.margin = Float64Array.from(marginsOf(model), (own, i) =>
      Math.max(own, (shortMins[i] + model.leastRoom) / 2),
    ));
    this.extent = this.reach.map((reach, i) => reach + bodies[i].collider.side + margin[i]);
    this.size = Float64Array.from(
      bodies,
      ({ collider, clearance }) => collider.size + clearance / 2,
    );
    const elongations = lies.map(([{ stance, pivot }]) =>
      elongationOf(stance.collider.outline, pivot),
    );
    this.heading = Float64Array.from(elongations, ({ heading }) => heading);
    this.stretch = Float64Array.from(elongations, ({ stretch }) => stretch);
    this.turns = Uint8Array.from(bodies, (body) => Number(body.angles === undefined));
    this.perLever = this.reach.map((reach, i) => 1 / (tuning.lever * (reach || this.size[i])));
    this.isTethered = Uint8Array.from(bodies, (_, i) => Number(rules.has(i, 'max')));

    const isWidened = aimsOf(model.problem.objective).some(({ name }) => name === 'room');
    const firstLie = firstPlaces(lies.map(({ length }) => length));
    this.lies = lies.flat();
    this.seats = bodies.flatMap(({ seats }) => seats);
    this.firstSeat = firstPlaces(bodies.map((body) => body.seats.length));
    this.lie = Int32Array.from(
      this.seats,
      ({ body: { index }, stance }) =>
        firstLie[index] + lies[index].findIndex((lie) => lie.stance === stance),
    );
    const spans = this.seats.map(({ body, frame, bay, z, stance }) => {
      // A rule reaches through racks.
      const isConfined = shortMins[body.index] < 0 && frame.isLevel && !body.passesRacks;
      const { floor = -Infinity, ceiling = Infinity } = (isConfined && bays[bay - 1]) || {};
      const beyond = isWidened && frame.isLevel ? Infinity : margin[body.index];
      return [
        Math.max(z + stance.low[2] - beyond, floor),
        Math.min(z + stance.high[2] + beyond, ceiling),
      ];
    });
    this.low = Float64Array.from(spans, ([low]) => low);
    this.high = Float64Array.from(spans, ([, high]) => high);
    this.face = Int32Array.from(this.seats, (seat) => seat.face);

    this.walls = model.isPlanar ? this.seats[0].bounds : [];

    const sizes = this.size.subarray(0, model.parts.length);
    this.typicalSize = Math.sqrt(sizes.reduce((sum, size) => sum + size ** 2, 0) / sizes.length);
    this.skin = tuning.skin * this.typicalSize;
    this.gaps = this.cacheOf(leastGapOf);
  }

  /** Whether a body is a rectangle that is square to the axes at each of its angles. */
  isSquared(body: number): boolean {
    const { angles } = this.model.bodies[body];
    return this.halfX[body] > 0 && angles !== undefined && angles.every(isRight);
  }

  get tetherGaps(): GapCache {
    return (this.greatestGaps ??= this.cacheOf(greatestGapOf));
  }

  /** For a pair, its least distance in space. NaN: it has none. */
  get distances(): GapCache {
    const compute = (a: Seat, b: Seat): number[] => [leastDistance(this.model, a, b) ?? NaN];
    return (this.leastDistances ??= new GapCache(this, 1, compute));
  }

  private cacheOf(gapOf: typeof leastGapOf): GapCache {
    return new GapCache(this, 2, (a, b) => {
      const gap = gapOf(this.model, a, b);
      return [gap?.outer ?? NaN, gap?.inner ?? -1];
    });
  }
}
