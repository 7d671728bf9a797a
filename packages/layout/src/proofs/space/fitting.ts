import { radiusAt, vec3, withRadius, type Container, type Vec3 } from '@mblp/geometry';
import { solidsOf, wallClearanceOf, type Bound, type Model, type Seat } from '../../model/index.js';
import { anglesOn, extentWithin, greatestExtent } from './extents.js';
import { meet, NEGLIGIBLE, type HalfPlane } from './half-planes.js';

/** A round wall lies within this many tangents, which are at most 0.5% farther out. */
const TANGENTS = 32;
/** Of its base radius: where a paraboloid's tangents touch it. */
const TANGENT_RINGS = [0.25, 0.5, 0.75, 1];
/** In radians. A range of angles this narrow is split no further. */
const LEAST_PLAY = 1e-3;
/** Corners that one `Fitting` may look at. After that it rules nothing out. */
const MOST_WORK = 3e6;
/** What a look at a piece costs besides, in corners. */
const WORK_OF_PIECE = 60;

function tangentsOf(container: Container): Bound[] {
  const { radius, height } = container;
  const isCurved = container.shape === 'paraboloid';
  const rise = radius - radiusAt(container, height);
  return (isCurved ? TANGENT_RINGS : [1]).flatMap((share) => {
    const [out, , up] = vec3.unit([isCurved ? 2 * height * share : height, 0, rise]);
    const offset = -out * radius * share - up * height * (1 - share * share);
    return Array.from({ length: TANGENTS }, (_, k): Bound => {
      const turn = (2 * Math.PI * k) / TANGENTS;
      const normal: Vec3 = [-out * Math.cos(turn), -out * Math.sin(turn), -up];
      return { normal, offset, perRadius: 0, kind: 'wall' };
    });
  });
}

function workOf({ stance }: Seat): number {
  return solidsOf(stance).reduce((sum, { shape }) => {
    const sides = 'vertices' in shape ? shape.vertices.length : 'sides' in shape ? shape.sides : 0;
    return sum + WORK_OF_PIECE + ('points' in shape ? shape.points.length : 8 * sides);
  }, 0);
}

/**
 * Decides whether a part fits a seat alone. At one angle each plane that holds it in leaves its
 * origin a half-plane of the face. Free angles are split into ranges until each is ruled out.
 */
export class Fitting {
  private work = 0;
  private radius = Infinity;
  private tangents: Bound[] = [];

  constructor(
    private readonly model: Model,
    private readonly slack: number,
  ) {
    if (model.radius !== undefined) this.upTo(model.radius);
  }

  /** From now on, a free radius is at most this. */
  upTo(radius: number): this {
    const { container, hasRoundWall } = this.model;
    this.radius = radius;
    this.tangents = hasRoundWall ? tangentsOf(withRadius(container, radius)) : [];
    return this;
  }

  /** False only where no allowed angle and place keep the part within the bounds that it `heeds`. */
  holds(seat: Seat, heeds: (bound: Bound) => boolean = () => true): boolean {
    const { container, hasRoundWall } = this.model;
    const { stance, frame, collider } = seat;
    const bounds = [...seat.bounds, ...this.tangents].filter(heeds);
    const outwards = bounds.map(({ normal }) => vec3.scale(vec3.unrotate(frame.axes, normal), -1));
    const ofOrigin = bounds.map((bound, k) => this.forOrigin(seat, bound, outwards[k]));
    const pins = this.pinsOf(seat);
    const flare = Math.max(1, radiusAt(container, container.height) / container.radius);
    const reach = 2 * (flare * this.radius + container.height + collider.extent);
    const fitsWith = (extent: (outward: Vec3) => number): boolean => {
      const planes = ofOrigin.map(({ a, b, c }, k) => ({
        a,
        b,
        c: bounds[k].kind === 'pin' || c === -Infinity ? c : c + extent(outwards[k]),
      }));
      return meet(planes.concat(pins), reach);
    };
    if (fitsWith((outward) => greatestExtent(stance, outward))) return true;

    const work = bounds.length * workOf(seat);
    const fitsAt = (angle: number, play = 0): boolean =>
      (this.work += work) > MOST_WORK ||
      fitsWith((outward) => extentWithin(stance, outward, angle, play));
    const fitsNear = (angle: number, play: number): boolean =>
      fitsAt(angle, play) &&
      (play < LEAST_PLAY ||
        fitsAt(angle) ||
        fitsNear(angle - play / 2, play / 2) ||
        fitsNear(angle + play / 2, play / 2));
    // What fits a round floor at one angle fits it at all.
    const isSymmetric = hasRoundWall && frame.isLevel && pins.length === 0;
    const angles = isSymmetric ? [0] : anglesOn(seat);
    return angles ? angles.some((angle) => fitsAt(angle)) : fitsNear(0, Math.PI);
  }

  /** Each bound is taken at the radius that suits it best. */
  private forOrigin(seat: Seat, { offset, perRadius, kind }: Bound, [u, v, w]: Vec3): HalfPlane {
    const slope = perRadius + seat.zSlope * w;
    const clearance = kind === 'wall' ? wallClearanceOf(this.model, seat.body) : 0;
    const shift = slope < -NEGLIGIBLE ? slope * this.radius : 0;
    return { a: -u, b: -v, c: offset + shift + seat.z * w + clearance - this.slack };
  }

  private pinsOf({ x, y }: Seat): HalfPlane[] {
    return [1, -1].flatMap((sign) => [
      ...(x === undefined ? [] : [{ a: sign, b: 0, c: sign * x - this.slack }]),
      ...(y === undefined ? [] : [{ a: 0, b: sign, c: sign * y - this.slack }]),
    ]);
  }
}
