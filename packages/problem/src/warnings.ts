import {
  boundingRadius,
  distanceInSpace,
  extentAlong,
  halfHeight,
  radiusOf,
  reachOf,
  spacePoseOf,
  vec3,
  wallsOf,
  type AnyContainer,
  type AnyShape,
  type Vector,
} from '@mblp/geometry';
import { ownMassProperties, secondMoments, type Inertia } from '@mblp/mechanics';
import type { Form } from './measures/form.js';
import { limitsOf } from './measures/limits-of.js';
import { CRITERION_SPECS } from './measures/registry.js';
import { aimsOf, criteriaOf, isPareto } from './objective.js';
import type { LayoutObject, Problem } from './problem.js';
import { AXES, type Quantity } from './quantities.js';
import { resolve } from './resolved.js';
import { unitOf } from './unit-of.js';
import { isRound, isUprightShape } from './upright.js';
import { listed } from './wording.js';

/** The share by which rounded figures may pass a bound unremarked. */
const SLACK = 0.02;

/** Of a uniform solid's inertia. It takes all the mass within a fifth of the part's size. */
const FAR_BELOW = 1 / 25;

const MOMENTS = ['xx', 'yy', 'zz'] as const;
const ORIGIN = spacePoseOf({});

/** A figure to four digits, with its unit. */
type Show = (value: number, quantity: Quantity) => string;

function short(value: number): number {
  return Number(value.toPrecision(4));
}

function traceOf({ xx = 0, yy = 0, zz = 0 }: Partial<Inertia>): number {
  return xx + yy + zz;
}

/** The least and the greatest coordinate of a part, in its own axes. */
function extentOf(shape: AnyShape, axis: keyof Vector): [number, number] {
  const along = (sign: number): number => extentAlong(shape, ORIGIN, vec3.of({ [axis]: sign }));
  return [-along(-1), along(1)];
}

/**
 * How far a point lies outside a part's convex hull; for a torus, outside the cylinder around it, and
 * for a compound, outside the box around it.
 */
function distanceOutside(shape: AnyShape, point: Vector): number {
  if (shape.shape === 'compound') {
    const beyond = AXES.map((axis) => {
      const [low, high] = extentOf(shape, axis);
      return Math.max(0, low - point[axis], point[axis] - high);
    });
    return Math.hypot(...beyond);
  }
  const solid: AnyShape =
    shape.shape === 'torus'
      ? { shape: 'cylinder', radius: reachOf(shape), height: 2 * halfHeight(shape) }
      : shape;
  return distanceInSpace(solid, ORIGIN, { shape: 'sphere', radius: 0 }, spacePoseOf(point));
}

function centreWarning(object: LayoutObject, show: Show): string | undefined {
  if (!object.centerOfMass) return undefined;
  const { centerOfMass } = ownMassProperties(object);
  const outside = distanceOutside(object, centerOfMass);
  const sizes = AXES.map((axis) => extentOf(object, axis)).map(([low, high]) => high - low);
  const isOutside = outside > SLACK * Math.min(...sizes);
  // A uniform part's centre, measured from a corner or from the base, lands just there.
  const isOnTop = centerOfMass.z >= extentOf(object, 'z')[1] - (SLACK / 2) * sizes[2];
  if (!isOutside && !isOnTop) return undefined;
  const place = isOutside
    ? `${show(outside, 'length')} outside the part`
    : 'at the very top of the part';
  const origin = 'points' in object || 'pieces' in object ? 'its (0, 0, 0)' : 'at half its height';
  return (
    `the centre of mass (${AXES.map((axis) => short(centerOfMass[axis])).join(', ')}) lies ${place}. ` +
    `It may be measured from a corner or in the assembly's axes; give it from the part's own origin, ${origin}.`
  );
}

/**
 * The most that ∫(x − c)² dm can be on each axis, for mass within the part's extent and a centre at c:
 * m·(high − c)(c − low), by the Bhatia–Davis inequality. A centre outside is taken to be midway.
 */
function greatestSpreads(object: LayoutObject): number[] {
  const { mass, centerOfMass } = ownMassProperties(object);
  return AXES.map((axis) => {
    const [low, high] = extentOf(object, axis);
    const product = (high - centerOfMass[axis]) * (centerOfMass[axis] - low);
    return mass * (product >= 0 ? product : (high - low) ** 2 / 4);
  });
}

/** `ratio` is the given inertia over that of a uniform solid. */
function unitCause(ratio: number): string {
  const times = ratio > 1 ? `${short(ratio)} times` : `1/${short(1 / ratio)} of`;
  return `It is ${times} a uniform solid's, so it may be in other units than the mass and the sizes.`;
}

function inertiaWarning(object: LayoutObject, show: Show): string | undefined {
  if (!object.inertia) return undefined;
  const { inertia } = ownMassProperties(object);
  const uniform = ownMassProperties({ ...object, inertia: undefined }).inertia;
  const ratio = traceOf(inertia) / traceOf(uniform);
  if (ratio === 0)
    return 'the inertia is 0, as of a point. Leave it out to have that of a uniform solid.';
  if (ratio < FAR_BELOW)
    return `the inertia is far below what its size suggests. ${unitCause(ratio)}`;

  const [x, y, z] = greatestSpreads(object);
  const reach = isUprightShape(object) ? reachOf(object) : boundingRadius(object);
  const greatest = {
    xx: y + z,
    yy: x + z,
    zz: Math.min(x + y, object.mass * reach ** 2),
  };
  const key = MOMENTS.find((key) => inertia[key] > (1 + SLACK) * greatest[key]);
  if (key) {
    const cause =
      ratio > 100
        ? unitCause(ratio)
        : "It may be about the assembly's origin rather than the part's centre of mass, in other axes, or of several parts together.";
    return `the inertia ${key} is ${show(inertia[key], 'inertia')}, and its size and mass allow at most ${show(greatest[key], 'inertia')}. ${cause}`;
  }
  const spreads = secondMoments(inertia);
  const axis = [x, y, z].findIndex(
    (most, k) => spreads[MOMENTS[k]] > most + SLACK * traceOf(inertia),
  );
  if (axis < 0) return undefined;
  return `the inertia needs mass farther out along ${AXES[axis]} than the part reaches. Its axes may be swapped: here z is up.`;
}

function inertiaMatters(problem: Problem): boolean {
  const resolved = resolve(problem);
  const forms = [
    ...criteriaOf(problem.objective).map((name) => CRITERION_SPECS[name].form(resolved)),
    ...limitsOf(resolved).map(({ form }) => form),
  ];
  return forms
    .flatMap((form): Form[] => (form.kind === 'extreme' ? form.forms : [form]))
    .some(({ kind }) => kind === 'moments' || kind === 'tilt' || kind === 'spin');
}

/** The mean x² and y² around a container's base, about the middle of its outline. */
function tubeSpreads(container: AnyContainer): number[] {
  if (isRound(container)) return [0, 1].map(() => radiusOf(container) ** 2 / 2);
  const sides = wallsOf(container).map(({ ends: [a, b] }) => ({
    a,
    b,
    length: Math.hypot(b[0] - a[0], b[1] - a[1]),
  }));
  const perimeter = sides.reduce((sum, { length }) => sum + length, 0);
  return [0, 1].map((k) => {
    const mean = (f: (a: number, b: number) => number): number =>
      sides.reduce((sum, { a, b, length }) => sum + f(a[k], b[k]) * length, 0) / perimeter;
    return mean((a, b) => (a * a + a * b + b * b) / 3) - mean((a, b) => (a + b) / 2) ** 2;
  });
}

function containerWarning(problem: Problem): string | undefined {
  const { mass, inertia, height } = problem.container;
  if (mass === undefined || !inertiaMatters(problem)) return undefined;
  const [x, y] = tubeSpreads(problem.container);
  const z = height ** 2 / 12;
  const [xx, yy, zz] = [mass * (y + z), mass * (x + z), mass * (x + y)];
  const tube = `{xx: ${short(xx)}, yy: ${short(yy)}, zz: ${short(zz)}}`;
  if (!inertia) {
    return `The container has a mass and no inertia, so it counts as a point and the inertia of the whole comes out too low. Give container.inertia; a thin tube of its size has ${tube}.`;
  }
  // An inertia of 0 says that a point is meant.
  const ratio = traceOf(inertia) / (xx + yy + zz);
  if (ratio === 0 || (ratio > FAR_BELOW / 4 && ratio < 100)) return undefined;
  return `The container's inertia is far ${ratio > 1 ? 'above' : 'below'} that of a thin tube of its size and mass, ${tube}. It may be in other units.`;
}

/** A criterion that is maximised ahead of a free radius, or against it, with nothing to stop either. */
function objectiveWarning({ objective, limits = {} }: Problem): string | undefined {
  const aims = aimsOf(objective);
  const rank = aims.findIndex(({ name }) => name === 'radius');
  if (rank < 0 || limits.radius?.max !== undefined) return undefined;
  const rivals = isPareto(objective) ? aims : aims.slice(0, rank);
  const endless = rivals.find(({ name, sign }) => sign < 0 && limits[name]?.max === undefined);
  if (!endless) return undefined;
  return `The objective frees the radius and maximises ${endless.name}, which may grow for as long as the container does. The search then stops at a radius of its own choosing; give limits.radius.max.`;
}

/** Parts with the same fault, such as the copies of one, share a sentence. */
function subjectOf(ids: string[]): string {
  const names = ids.map((id) => `"${id}"`);
  return `${ids.length > 1 ? 'Parts' : 'Part'} ${listed(names, 4)}`;
}

/** A sentence for each figure of a valid problem that cannot be right, with its likely cause. */
export function warningsOf(problem: Problem): string[] {
  const show: Show = (value, quantity) => `${short(value)} ${unitOf(problem, quantity)}`.trim();
  const idsByFault = new Map<string, string[]>();
  for (const object of problem.objects) {
    for (const fault of [centreWarning(object, show), inertiaWarning(object, show)]) {
      if (!fault) continue;
      if (!idsByFault.has(fault)) idsByFault.set(fault, []);
      idsByFault.get(fault)?.push(object.id);
    }
  }
  const ofParts = Array.from(idsByFault, ([fault, ids]) => `${subjectOf(ids)}: ${fault}`);
  const ofWhole = [objectiveWarning(problem), containerWarning(problem)];
  return [...ofWhole.filter((warning) => warning !== undefined), ...ofParts];
}
