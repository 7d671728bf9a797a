import { weightedMoments, type MomentWeights } from '@mblp/mechanics';
import type { SmoothFunction } from '@mblp/phi';
import type { MassTerms } from '../model/model.js';
import type { Site } from './pieces.js';
import { constant, product, quadratic } from './terms.js';

/** Weights of the second moments about the system's centre of mass: ∫x² dm … ∫xz dm. */
export type SecondWeights = Partial<Record<'xx' | 'yy' | 'zz' | 'xy' | 'yz' | 'xz', number>>;

/** Centroids this near to the height of the centre of mass are at that height but for rounding. */
const LEVEL = 1e-14;

/**
 * The system's mass properties as terms of a program. The objects' own centre of mass is two
 * variables, so that no square of a sum over all objects makes the Hessian dense.
 */
export class Masses {
  /** The objects' share of the system's mass. */
  readonly moving: number;
  /** The height of the system's centre of mass, which the faces decide. */
  readonly height: number;
  /** The container's own mass, then the objects', with heights taken from the centre of mass. */
  private readonly parts: MassTerms[];
  private readonly centres: Partial<Record<'x' | 'y', number>> = {};
  private readonly sums: Record<string, number> = {};

  constructor(private readonly site: Site) {
    const { model, at } = site;
    const objects = model.bodies.slice(0, model.objectCount);
    const parts = [model.hull, ...objects];
    const origins = [0, ...objects.map(({ faces }, i) => faces[at.face[i]].z / model.lengthUnit)];
    const heights = parts.map(({ centroid }, k) => origins[k] + centroid.z);
    this.moving = objects.reduce((sum, { mass }) => sum + mass, 0);
    this.height = parts.reduce((sum, { mass }, k) => sum + mass * heights[k], 0);
    this.parts = parts.map(({ mass, centroid, second }, k) => {
      const z = heights[k] - this.height;
      return { mass, second, centroid: { ...centroid, z: Math.abs(z) > LEVEL ? z : 0 } };
    });
  }

  /** The variable of the objects' centre of mass. */
  centre(axis: 'x' | 'y'): number {
    return (this.centres[axis] ??= this.site.draft.named(
      this.objectTerms({ [axis]: 1 / this.moving }),
    ));
  }

  /** Where the objects' centre of mass must be for the system's to be at `position`. */
  centreFor(axis: 'x' | 'y', position: number): number {
    const [{ mass, centroid }] = this.parts;
    return (position - mass * centroid[axis]) / this.moving;
  }

  /** The variable of a weighted sum of second moments, divided by the objects' mass. */
  named(weights: SecondWeights): number {
    const key = JSON.stringify(weights);
    const scaled = Object.entries(weights).map(([name, weight]) => [name, weight / this.moving]);
    return (this.sums[key] ??= this.site.draft.named(
      this.secondMoments(Object.fromEntries(scaled)),
    ));
  }

  /** A weighted sum of second moments, as terms. */
  secondMoments({ zz = 0, ...weights }: SecondWeights): SmoothFunction[] {
    const { xx = 0, yy = 0, xy = 0 } = weights;
    const [hull] = this.parts;
    const vertical = this.parts.reduce(
      (sum, { mass, centroid, second }) => sum + second.zz + mass * centroid.z ** 2,
      0,
    );
    // Less the moments of the whole mass at the system's centre, which is hull + moving·centre.
    const [hx, hy] = [hull.mass * hull.centroid.x, hull.mass * hull.centroid.y];
    const { moving } = this;
    const terms = this.objectTerms(weights);
    const addCentre = (axis: 'x' | 'y', square: number, own: number, other: number): void => {
      if (square === 0 && xy === 0) return;
      const slope = -moving * (2 * square * own + xy * other);
      terms.push(quadratic(this.centre(axis), slope, -square * moving ** 2));
    };
    addCentre('x', xx, hx, hy);
    addCentre('y', yy, hy, hx);
    if (xy !== 0) terms.push(product(-xy * moving ** 2, this.centre('x'), this.centre('y')));
    const ofHull =
      weightedMoments(hull, weights)(0, 0, 0) - xx * hx * hx - yy * hy * hy - xy * hx * hy;
    return [...terms, constant(zz * vertical + ofHull)];
  }

  private objectTerms(weights: MomentWeights): SmoothFunction[] {
    const { x, y, xx, yy, xy } = weights;
    const needsHeight = !(x || y || xx || yy || xy);
    return this.parts.slice(1).flatMap((part, i): SmoothFunction[] => {
      if (needsHeight && !(part.centroid.z || part.second.xz || part.second.yz)) return [];
      const moments = weightedMoments(part, weights);
      const { x, y, angle } = this.site.pieces[i];
      return [
        {
          variables: [x, y, angle],
          evaluate: (at, gradient, hessian) => moments(at[x], at[y], at[angle], gradient, hessian),
        },
      ];
    });
  }
}
