import { vec3, type Vec3 } from '@mblp/geometry';
import type { MomentsForm } from '@mblp/problem/internal';
import { allowedCentre, type Range, type Seat } from '../../model/index.js';
import { ownMomentsOn, weighted } from '../own-moments.js';
import type { Narrowed } from '../presolve.js';
import { centreHeights } from '../space/heights.js';
import type { Patch } from './patch.js';
import type { Offer } from './transport.js';

/** In model units: the distance from the centre at which a part's eccentricity loses least. */
const TYPICAL_DISTANCE = 0.5;

/** An offer, and what it costs before the height of the system's centre is known. */
export interface SeatOffer extends Offer {
  base: number;
  mass: number;
  heights: Range;
  isLevel: boolean;
}

/** The distance from a range to the points within `play` of `at`. */
export function gapTo({ min, max }: Range, at: number, play = 0): number {
  return Math.max(0, min - at - play, at - play - max);
}

/** The weights of the squared offsets along a frame's axes. A slanting face takes the lesser of x and y. */
export function weightsIn({ frame }: Seat, [xx, yy, zz]: Vec3): Vec3 {
  if (frame.isLevel) return [xx, yy, zz];
  const [along, across] = frame.u[1] === 0 ? [xx, yy] : frame.u[0] === 0 ? [yy, xx] : [];
  return [along ?? Math.min(xx, yy), zz, across ?? Math.min(xx, yy)];
}

/** Makes the offers of one sum of second moments. */
export class Offers {
  readonly axes: Vec3;
  /** Where the system's centre may be in x and y. */
  readonly centre: Range[];

  constructor(
    private readonly narrowed: Narrowed,
    private readonly form: MomentsForm,
  ) {
    const { xx = 0, yy = 0, zz = 0 } = form.weights;
    const { model, slack } = narrowed;
    this.axes = [xx, yy, zz];
    this.centre = (['x', 'y'] as const).map((axis) => {
      const { min, max } = allowedCentre(model, form.massCase, axis);
      return { min: min - slack, max: max + slack };
    });
  }

  of(seat: Seat, sheet: number, patch?: Patch): SeatOffer {
    const { model, slack } = this.narrowed;
    const { massCase, weights } = this.form;
    const { mass, centroid } = model.cases[massCase].parts[seat.body.index];
    const [u, v, w] = vec3.rotate(seat.stance.rotation, vec3.of(centroid));
    const [alpha, beta, gamma] = weightsIn(seat, this.axes);
    const { isLevel } = seat.frame;
    const own = weighted(ownMomentsOn(model, massCase, seat), weights);
    const offer = {
      fixed: 0,
      least: isLevel ? mass * this.planarCost(seat, Math.hypot(u, v) + slack) : 0,
      sheet: -1,
      area: 0,
      density: 0,
      rebate: 0,
      base: own + (isLevel ? 0 : mass * gamma * this.standoff(seat, w) ** 2),
      mass,
      heights: centreHeights(model, seat),
      isLevel,
    };
    if (!patch) return offer;
    const { area, polar, major } = patch;
    const eccentricity = Math.hypot(u - patch.centroid[0], v - patch.centroid[1]);
    const poured = mass / (1 + eccentricity / TYPICAL_DISTANCE);
    offer.sheet = sheet;
    offer.area = area;
    offer.density = poured / area;
    offer.rebate =
      poured * (Math.min(alpha, beta) * polar + Math.abs(alpha - beta) * major) +
      mass * Math.max(alpha, beta) * eccentricity * TYPICAL_DISTANCE;
    return offer;
  }

  /** The least cost of a unit of mass within `play` of a point, in those coordinates that are given. */
  planarCost({ x, y }: { x?: number; y?: number }, play: number): number {
    const { axes, centre } = this;
    return (
      (x === undefined ? 0 : axes[0] * gapTo(centre[0], x, play) ** 2) +
      (y === undefined ? 0 : axes[1] * gapTo(centre[1], y, play) ** 2)
    );
  }

  /** The least distance, across a vertical face, from the system's centre to a part's. */
  private standoff({ frame, z, zSlope }: Seat, w: number): number {
    const { model, slack } = this.narrowed;
    if (zSlope !== 0 && model.radius === undefined) return 0;
    const range = { min: 0, max: 0 };
    this.centre.forEach(({ min, max }, k) => {
      const share = frame.w[k];
      if (share === 0) return;
      range.min += Math.min(share * min, share * max);
      range.max += Math.max(share * min, share * max);
    });
    return gapTo(range, z + zSlope * (model.radius ?? 0) + w, slack);
  }
}
