import { boundingRadius, NO_TURN, panelSolid, radiusOf, spacePoseOf } from '@mblp/geometry';
import type { AnyShape, Container, Placing, Vector } from '@mblp/geometry';
import { criteriaOf, facesOf, type LayoutObject, type Problem } from '@mblp/problem/core';
import { DistanceRules, isRound, isUprightProblem, isUprightShape } from '@mblp/problem/internal';
import { aimsOf, mountingsOf, panelBays, resolve, type Resolved } from '@mblp/problem/internal';
import { sizeOf } from './collider.js';
import { limitsIn } from './forms.js';
import { isEven, massCases, turnedMass } from './masses.js';
import type { Body, MassTerms, Model, Seat, Units } from './model.js';
import { roomyRadius } from './roomy-radius.js';
import { seatsOf } from './seats.js';
import { Stances } from './stance.js';
import { Structure } from './structure.js';
import { divided } from './units.js';

const RADIANS = Math.PI / 180;
const TYPICAL_DENSITY = 0.8;
/** Of the ball around a shape: about the radius of a circle with the area of its shadow. */
const SHADOW_SHARE = 0.7;
/** Of the radius: about how far from the axis parts on walls and panels lie. */
const MOUNTED_SPREAD = 0.6;

interface Builders {
  structure: Structure;
  stances: Stances;
}

/** Models of one problem's variants share their arrangements if they are given the same units. */
export function buildModel(problem: Problem, given?: Units): Model {
  const { container, objects } = problem;
  const resolved = resolve(problem);
  const isFree = criteriaOf(problem.objective).includes('radius');
  const isUpright = isUprightProblem(problem);
  const lengthUnit = given?.lengthUnit ?? filledRadius(resolved, isUpright, isFree);
  const massUnit = objects.reduce((sum, { mass }) => sum + mass, container.mass ?? 0);
  const units = { lengthUnit, massUnit };
  const cases = massCases(resolved, units);
  const structure = new Structure(resolved, lengthUnit, isFree);
  const builders = { structure, stances: new Stances(lengthUnit) };
  const parts = objects.map((object, i) => partOf(builders, i, object, cases[0].parts[i]));
  const keepOuts = (problem.keepOuts ?? []).map((keepOut, k) => {
    const name = `keep-out ${keepOut.id === undefined ? k + 1 : JSON.stringify(keepOut.id)}`;
    return obstacleOf(
      builders,
      parts.length + k,
      name,
      keepOut,
      (keepOut.clearance ?? 0) / lengthUnit,
    );
  });
  const panels = panelsOf(builders, parts, parts.length + keepOuts.length);
  const radius = radiusOf(container);
  const round: Container = isRound(container)
    ? container
    : { shape: 'cylinder', height: container.height, radius };
  const squares = parts.reduce((sum, { collider }) => sum + collider.size ** 2, 0);
  return {
    problem,
    resolved,
    ...units,
    isUpright,
    isPlanar:
      isUpright ||
      (!isRound(container) && panels.length === 0 && areLevel(problem, [...parts, ...keepOuts])),
    container: divided(round, lengthUnit),
    hasRoundWall: isRound(container),
    bays: structure.bays,
    frames: structure.frames,
    bodies: [...parts, ...keepOuts, ...panels],
    parts,
    keepOuts,
    rules: new DistanceRules(problem, resolved.groups, lengthUnit),
    cases,
    limits: limitsIn({ resolved, cases, ...units }),
    leastRoom: Math.max(0, problem.limits?.room?.min ?? 0) / lengthUnit,
    radius: isFree ? undefined : radius / lengthUnit,
    greatestRadius: (isFree ? roomyRadius(resolved, parts, lengthUnit) : radius) / lengthUnit,
    carriesParts: parts.some(({ seats }) => seats.some(({ zSlope }) => zSlope !== 0)),
    typicalSize: Math.sqrt(squares / parts.length),
  };
}

/** Whether each body is one upright solid, in one stance on level faces, and no room is asked for. */
function areLevel({ objective, limits }: Problem, bodies: Body[]): boolean {
  const isLevel = ({ frame, stance, body, bounds }: Seat): boolean =>
    frame.isLevel &&
    stance === body.seats[0].stance &&
    stance.isUpright &&
    stance.pieces.length === 1 &&
    Boolean(stance.pieces[0].upright?.nests) &&
    !body.passesRacks &&
    bounds.every(({ kind }) => kind === 'wall');
  const hasRoom =
    limits?.room !== undefined || aimsOf(objective).some(({ name }) => name === 'room');
  return !hasRoom && bodies.every(({ seats }) => seats.every(isLevel));
}

function partOf(
  { structure, stances }: Builders,
  index: number,
  object: LayoutObject,
  mass: MassTerms,
): Body {
  const { unit, resolved } = structure;
  const { clearance = 0, wallClearance = 0 } = resolved.problem;
  const stanceFor = stances.of(object);
  const part: Body = {
    index,
    name: JSON.stringify(object.id),
    isObstacle: false,
    collider: stanceFor().collider,
    seats: [],
    ...divided({ x: object.x, y: object.y }, unit),
    angles: undefined,
    clearance: (object.clearance ?? clearance) / unit,
    wallClearance: (object.wallClearance ?? wallClearance) / unit,
    passesRacks: Boolean(object.passesRacks),
  };
  part.seats = seatsOf(structure, part, object, stanceFor);
  part.collider = part.seats[0]?.collider ?? part.collider;
  const isSymmetric = [...new Set(part.seats.map(({ stance }) => stance))].every(
    ({ isRound, rotation }) => isRound && isEven(turnedMass(mass, rotation)),
  );
  const angle = object.angle ?? (isSymmetric ? 0 : undefined);
  part.angles = angle === undefined ? undefined : [angle].flat().map((turn) => turn * RADIANS);
  const mirrored = part.angles?.map((turn) => -turn);
  for (const seat of part.seats) seat.angles = seat.isMirrored ? mirrored : part.angles;
  return part;
}

function obstacleOf(
  { structure, stances }: Builders,
  index: number,
  name: string,
  solid: AnyShape & Vector & Placing,
  clearance: number,
): Body {
  const stance = stances.of(solid)(solid.axis ? spacePoseOf(solid).rotation : NO_TURN);
  const { collider } = stance;
  const { x, y, z } = divided({ x: solid.x, y: solid.y, z: solid.z }, structure.unit);
  const angles = [solid.axis ? 0 : (solid.angle ?? 0) * RADIANS];
  const body: Body = {
    ...{ index, name, isObstacle: true, collider, seats: [], x, y, angles },
    ...{ clearance, wallClearance: 0, passesRacks: false },
  };
  const place = { frame: structure.frames[0], x, y, z, zSlope: 0, bounds: [], angles };
  body.seats = [{ body, stance, collider, bay: 0, face: 0, isMirrored: false, ...place }];
  return body;
}

/** A body for each bay of each panel. Its clearance is the greatest that any part keeps from it. */
function panelsOf(builders: Builders, parts: Body[], first: number): Body[] {
  const { resolved, givenBays } = builders.structure;
  const clearance = parts.reduce((most, part) => Math.max(most, part.wallClearance), 0);
  return (resolved.problem.panels ?? [])
    .flatMap((panel) => panelBays(resolved.problem, panel).map((bay) => ({ panel, bay })))
    .map(({ panel, bay }, k) => {
      const [name, plate] = [JSON.stringify(panel.id), panelSolid(panel, givenBays[bay - 1])];
      const body = obstacleOf(builders, first + k, `panel ${name}`, plate, clearance);
      return Object.assign(body, { panel: { id: panel.id, bay } });
    });
}

/** About the radius that the fullest face needs, with each part shared among its faces. */
function filledRadius(resolved: Resolved, isUpright: boolean, isFree: boolean): number {
  const { problem, verticalFaces } = resolved;
  const fills = new Map<string, number>();
  let largest = 0;
  for (const object of problem.objects) {
    const size = isUprightShape(object) ? sizeOf(object) : SHADOW_SHARE * boundingRadius(object);
    const radius = size + (object.clearance ?? problem.clearance ?? 0) / 2;
    const faces = isUpright ? facesOf(problem, object) : mountingsOf(resolved, object);
    largest = Math.max(largest, radius);
    for (const { bay, mount } of faces) {
      const key = `${bay} ${mount}`;
      fills.set(key, (fills.get(key) ?? 0) + radius ** 2 / faces.length);
      if (isFree || !verticalFaces.has(mount ?? '')) continue;
      largest = Math.max(largest, MOUNTED_SPREAD * radiusOf(problem.container));
    }
  }
  return Math.max(largest, Math.sqrt(Math.max(0, ...fills.values()) / TYPICAL_DENSITY));
}
