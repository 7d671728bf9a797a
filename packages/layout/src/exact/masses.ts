import { vec3, type Rotation, type Vec3, type Vector } from '@mblp/geometry';
import { weightedMoments, type Inertia } from '@mblp/mechanics';
import type { SmoothFunction } from '@mblp/phi';
import { constant, product, quadratic } from '@mblp/solvers/internal';
import { divided, turnedMass, type MassTerms } from '../model/index.js';
import type { Context, Mover } from './movers.js';

export type Axis = keyof Vector;

/** Weights of the second moments about the system's centre of mass: ∫x² dm … ∫xz dm. */
type SecondWeights = Partial<Inertia>;
/** The same with ∫x dm … ∫z dm, about a fixed point. */
type Weights = SecondWeights & Partial<Vector>;

/** Centroids this near to the height of the centre of mass are at that height but for rounding. */
const LEVEL = 1e-14;

/** The weights that give the same sum of the moments in a frame's axes. */
function inFrame(weights: Weights, axes: Rotation): Required<Weights> {
  const { xx = 0, yy = 0, zz = 0, xy = 0, xz = 0, yz = 0 } = weights;
  const matrix: Rotation = [xx, xy / 2, xz / 2, xy / 2, yy, yz / 2, xz / 2, yz / 2, zz];
  const columns = [0, 1, 2].map((k): Vec3 => [axes[k], axes[3 + k], axes[6 + k]]);
  const entry = (i: number, j: number): number =>
    vec3.dot(columns[i], vec3.rotate(matrix, columns[j]));
  const [x, y, z] = vec3.unrotate(axes, vec3.of(weights));
  const products = { xy: 2 * entry(0, 1), xz: 2 * entry(0, 2), yz: 2 * entry(1, 2) };
  return { x, y, z, xx: entry(0, 0), yy: entry(1, 1), zz: entry(2, 2), ...products };
}

/** What no move in the frame changes of a weighted sum. */
function alongNormal({ mass, centroid, second }: MassTerms, { z = 0, zz = 0 }: Weights): number {
  return mass * z * centroid.z + zz * (second.zz + mass * centroid.z ** 2);
}

/**
 * One case's mass properties as terms of a program. The objects' own centre of mass is variables of
 * its own, so that no square of a sum over all objects makes the Hessian dense.
 */
export class Masses {
  /** The objects' share of the system's mass; 1 where they have none. */
  readonly moving: number;
  /** The axes along which the centre of mass can move. It does along z with parts on vertical faces. */
  readonly axes: Axis[];
  /** The height of the system's centre of mass at the start. Moments are taken about it. */
  private readonly height: number;
  private readonly structure: MassTerms;
  /** In their frames' axes, with the centroid's z from that height or from the axis. */
  private readonly parts: MassTerms[];
  private readonly centres: Partial<Record<Axis, number>> = {};
  private readonly sums: Record<string, number> = {};

  constructor(
    private readonly context: Context,
    massCase: number,
  ) {
    const { model, movers, at } = context;
    const { structure, parts: own, moving } = model.cases[massCase];
    const parts = own.map((part, i) => turnedMass(part, movers[i].seat.stance.rotation));
    const isLevel = (i: number): boolean => movers[i].seat.frame.isLevel;
    this.moving = moving || 1;
    this.axes = parts.every((_, i) => isLevel(i)) ? ['x', 'y'] : ['x', 'y', 'z'];
    this.height = parts.reduce((sum, { mass, centroid: { x, y, z } }, i) => {
      const upright = at.y[i] + Math.sin(at.angle[i]) * x + Math.cos(at.angle[i]) * y;
      return sum + mass * (isLevel(i) ? movers[i].z + z : upright);
    }, structure.mass * structure.centroid.z);
    const raised = (terms: MassTerms, by: number): MassTerms => {
      const z = terms.centroid.z + by;
      return { ...terms, centroid: { ...terms.centroid, z: Math.abs(z) > LEVEL ? z : 0 } };
    };
    this.structure = raised(structure, -this.height);
    this.parts = parts.map((part, i) => raised(part, movers[i].z - (isLevel(i) ? this.height : 0)));
  }

  /** The variable of the objects' centre of mass. */
  centre(axis: Axis): number {
    const { builder } = this.context;
    return (this.centres[axis] ??= builder.named(this.objectTerms({ [axis]: 1 / this.moving })));
  }

  /** A target's axes that can move, where the objects' centre hits it, and the miss in a fixed height. */
  offsetFrom(target: Partial<Vector>): { axes: Axis[]; aim: Vector; rise: number } {
    const { mass, centroid } = this.structure;
    const wanted = {
      x: target.x ?? 0,
      y: target.y ?? 0,
      z: (target.z ?? this.height) - this.height,
    };
    const aimAlong = (axis: Axis): number => (wanted[axis] - mass * centroid[axis]) / this.moving;
    return {
      axes: this.axes.filter((axis) => target[axis] !== undefined),
      aim: { x: aimAlong('x'), y: aimAlong('y'), z: aimAlong('z') },
      rise: this.axes.includes('z') ? 0 : wanted.z,
    };
  }

  /** The variable of a weighted sum of second moments, divided by the objects' mass. */
  named(weights: SecondWeights): number {
    const key = JSON.stringify(weights);
    const { builder } = this.context;
    return (this.sums[key] ??= builder.named(this.secondMoments(weights, 1 / this.moving)));
  }

  /** A weighted sum of second moments, as terms. */
  secondMoments(given: SecondWeights, factor: number): SmoothFunction[] {
    const { structure, moving, axes } = this;
    const weights = divided(given, 1 / factor);
    const terms = this.objectTerms(weights);
    let fixed = weightedMoments(structure, weights)(0, 0, 0) + alongNormal(structure, weights);
    // Less the moments of the whole mass at the system's centre, which is structure + moving·centre.
    const held = (axis: Axis): number => structure.mass * structure.centroid[axis];
    axes.forEach((first, i) => {
      for (const second of axes.slice(i)) {
        const weight = weights[`${first}${second}` as keyof Inertia];
        if (!weight) continue;
        const [p, q] = [this.centre(first), this.centre(second)];
        const [slopeP, slopeQ] = [second, first].map((axis) => -weight * moving * held(axis));
        const square = -weight * moving ** 2;
        fixed -= weight * held(first) * held(second);
        if (p === q) terms.push(quadratic(p, slopeP + slopeQ, square));
        else terms.push(quadratic(p, slopeP, 0), quadratic(q, slopeQ, 0), product(square, p, q));
      }
    });
    return [...terms, constant(fixed)];
  }

  private objectTerms(given: Weights): SmoothFunction[] {
    const { model, movers } = this.context;
    const byFrame = model.frames.map(({ axes }) => inFrame(given, axes));
    let fixed = 0;
    const terms = this.parts.flatMap((part, i): SmoothFunction[] => {
      const weights = byFrame[movers[i].seat.frame.index];
      const { x, y, xx, yy, xy, xz, yz } = weights;
      const isTilted = (xz || yz) && (part.centroid.z || part.second.xz || part.second.yz);
      fixed += alongNormal(part, weights);
      return [
        ...(x || y || xx || yy || xy || isTilted ? [this.inPlane(part, weights, movers[i])] : []),
        ...(movers[i].seat.zSlope ? this.withWall(part, weights, movers[i]) : []),
      ];
    });
    return [...terms, constant(fixed)];
  }

  private inPlane(part: MassTerms, weights: Weights, { x, y, angle, seat }: Mover): SmoothFunction {
    const moments = weightedMoments(part, weights);
    const below = seat.frame.isLevel ? 0 : this.height;
    return {
      variables: [x, y, angle],
      evaluate: (at, gradient, hessian) =>
        moments(at[x], at[y] - below, at[angle], gradient, hessian),
    };
  }

  /** What a part's sum gains as its wall takes it along the normal. */
  private withWall(part: MassTerms, weights: Required<Weights>, mover: Mover): SmoothFunction[] {
    const { builder, radius } = this.context;
    const { mass, centroid } = part;
    const { zSlope } = mover.seat;
    const [variable, now] = [radius.variable, builder.start[radius.variable]];
    const slope = zSlope * mass * (weights.z + 2 * weights.zz * centroid.z);
    const own = quadratic(variable, slope, mass * weights.zz * zSlope ** 2, now);
    if (!weights.xz && !weights.yz) return [own];
    const across = this.inPlane(part, { x: zSlope * weights.xz, y: zSlope * weights.yz }, mover);
    const inner = new Float64Array(3);
    const mixed: SmoothFunction = {
      variables: [...across.variables, variable],
      evaluate(at, gradient, hessian) {
        const growth = at[variable] - now;
        const value = across.evaluate(at, inner, hessian);
        for (let k = 0; gradient && k < 4; k++) gradient[k] = k < 3 ? growth * inner[k] : value;
        for (let k = 0; hessian && k < 10; k++)
          hessian[k] = k < 6 ? growth * hessian[k] : (inner[k - 6] ?? 0);
        return growth * value;
      },
    };
    return [own, mixed];
  }
}
