import { outlineOf, profileSupport, reachOf, type Point, type Shape } from '@mblp/geometry';
import { ownMassProperties, secondMoments, type Inertia } from '@mblp/mechanics';
import {
  balanceTarget,
  criteriaOf,
  facesOf,
  type Face,
  type KeepOut,
  type LayoutObject,
  type Problem,
} from '@mblp/problem/core';
import { pairKey, type Body, type MassTerms, type Model } from './model.js';
import { roomyRadius } from './roomy-radius.js';

interface Units {
  lengthUnit: number;
  massUnit: number;
}

const RADIANS = Math.PI / 180;
const TYPICAL_DENSITY = 0.8;
const ORIGIN = { x: 0, y: 0, z: 0 };
const NO_INERTIA: Inertia = { xx: 0, yy: 0, zz: 0, xy: 0, yz: 0, xz: 0 };
const NO_MASS: MassTerms = { mass: 0, centroid: ORIGIN, second: NO_INERTIA };

/** Every object must have a face that is tall enough for it. */
export function buildModel(problem: Problem): Model {
  const { container, objects, balance } = problem;
  const faces = objects.map((object) => facesOf(problem, object));
  const lengthUnit = filledRadius(problem, faces);
  const massUnit = objects.reduce((sum, { mass }) => sum + mass, container.mass ?? 0);
  const units = { lengthUnit, massUnit };
  const bodies = [
    ...objects.map((object, i) => objectBody(object, faces[i], units)),
    ...(problem.keepOuts ?? []).map((keepOut) => keepOutBody(keepOut, units)),
  ];
  const indexOf = new Map(objects.map(({ id }, i) => [id, i]));
  const rules = (problem.distances ?? []).map(({ between, min, max }) => {
    const [a, b] = between.map((id) => indexOf.get(id) as number);
    return { a, b, min, max };
  });
  const tilt = balance?.maxAxisTilt ?? 90;
  const radiusIsFree = criteriaOf(problem.objective).includes('radius');
  return {
    problem,
    ...units,
    bodies,
    objectCount: objects.length,
    hull: massTerms(
      container.mass ?? 0,
      { ...ORIGIN, ...container.centerOfMass },
      { ...NO_INERTIA, ...container.inertia },
      units,
    ),
    rules,
    ruleByPair: new Map(rules.map((rule) => [pairKey(rule.a, rule.b), rule])),
    radius: radiusIsFree ? undefined : container.radius / lengthUnit,
    greatestRadius: (radiusIsFree ? roomyRadius(problem, faces) : container.radius) / lengthUnit,
    target: divided(balanceTarget(problem), lengthUnit),
    tolerance: divided(balance?.tolerance ?? {}, lengthUnit),
    inertiaLimits: divided(problem.inertiaLimits ?? {}, massUnit * lengthUnit ** 2),
    // Of three perpendicular axes, one is always within arctan √2 of z.
    maxTiltSlope: tilt * RADIANS < Math.atan(Math.SQRT2) ? Math.tan(tilt * RADIANS) : undefined,
  };
}

/** Its model has the same bodies and units, so the two share their arrangements. */
export function withFreeRadius(problem: Problem): Problem {
  return { ...problem, objective: 'radius' };
}

function divided<T extends object>(values: T, unit: number): T {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([key, value]) => [key, value / unit])) as T;
}

function shadowRadius(shape: Shape): number {
  const outline = outlineOf(shape);
  if (outline.length === 1) return profileSupport(shape, 1, 0);
  const twiceArea = outline.reduce((sum, [x, y], k) => {
    const [nextX, nextY] = outline[(k + 1) % outline.length];
    return sum + x * nextY - y * nextX;
  }, 0);
  return Math.sqrt(twiceArea / (2 * Math.PI));
}

/** About the radius that the fullest face needs, with each object shared among its faces. */
function filledRadius(problem: Problem, faces: Face[][]): number {
  const loads = new Map<string, number>();
  let largest = 0;
  problem.objects.forEach((object, i) => {
    const radius = shadowRadius(object) + (problem.clearance ?? 0) / 2;
    largest = Math.max(largest, radius);
    for (const { bay, mount } of faces[i]) {
      const key = `${bay} ${mount}`;
      loads.set(key, (loads.get(key) ?? 0) + radius ** 2 / faces[i].length);
    }
  });
  return Math.max(largest, Math.sqrt(Math.max(...loads.values()) / TYPICAL_DENSITY));
}

function massTerms(
  mass: number,
  centre: MassTerms['centroid'],
  inertia: Inertia,
  { lengthUnit, massUnit }: Units,
): MassTerms {
  return {
    mass: mass / massUnit,
    centroid: divided(centre, lengthUnit),
    second: divided(secondMoments(inertia), massUnit * lengthUnit ** 2),
  };
}

function footprint(
  shape: Shape,
  unit: number,
): Pick<Body, 'shape' | 'outline' | 'reach' | 'extent' | 'size'> {
  const outline = outlineOf(shape).map(([x, y]): Point => [x / unit, y / unit]);
  return {
    shape,
    outline,
    reach: Math.max(...outline.map(([x, y]) => Math.hypot(x, y))),
    extent: reachOf(shape) / unit,
    size: shadowRadius(shape) / unit,
  };
}

function isBalancedAboutItsAxis({ centroid, second }: MassTerms): boolean {
  const unevenness = Math.hypot(second.xx - second.yy, second.xy, second.xz, second.yz);
  return centroid.x === 0 && centroid.y === 0 && unevenness <= 1e-13 * (second.xx + second.yy);
}

function objectBody(object: LayoutObject, faces: Face[], units: Units): Body {
  const { mass, centerOfMass, inertia } = ownMassProperties(object);
  const terms = massTerms(mass, centerOfMass, inertia, units);
  const plan = footprint(object, units.lengthUnit);
  const symmetric = plan.outline.length === 1 && isBalancedAboutItsAxis(terms);
  const angle = object.angle ?? (symmetric ? 0 : undefined);
  return {
    ...terms,
    ...plan,
    ...divided({ x: object.x, y: object.y }, units.lengthUnit),
    faces,
    angles: angle === undefined ? undefined : [angle].flat().map((value) => value * RADIANS),
  };
}

function keepOutBody(keepOut: KeepOut, { lengthUnit }: Units): Body {
  return {
    ...NO_MASS,
    ...footprint(keepOut, lengthUnit),
    x: keepOut.x / lengthUnit,
    y: keepOut.y / lengthUnit,
    faces: [{ bay: 0, z: keepOut.z }],
    angles: [(keepOut.angle ?? 0) * RADIANS],
  };
}
