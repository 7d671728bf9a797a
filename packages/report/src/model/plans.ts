import {
  boundingRadius,
  composePoses,
  faceFrame,
  NO_TURN,
  piecesOf,
  radiusAt,
  vec3,
  type PlacedShape,
  type Point,
  type Rotation,
  type Vector,
} from '@mblp/geometry';
import type { Placement } from '@mblp/problem/core';
import { isRound, type MountFace } from '@mblp/problem/internal';
import type { Assembly, Body, Obstacle, Part } from './assembly.js';
import { faceOutline, sectionOf } from './container.js';
import {
  boundsOf,
  footprintBetween,
  footprintOf,
  polygonOf,
  spanOf,
  trimmed,
  type Footprint,
  type Span,
} from './footprint.js';
import { meet, type Rectangle } from './polygon.js';
import { stacked } from './stacking.js';
import { describeFace } from './wording.js';

/** A body in a plan's axes: x to the right, y up, and z towards the viewer. */
export interface Figure<B extends Body = Body> {
  body: B;
  pieces: PlacedShape[];
  footprints: Footprint[];
  bounds: Rectangle;
  span: Span;
}

export interface PartFigure extends Figure<Part> {
  /** The parts of its plan that pass before it without touching. */
  covers: PartFigure[];
}

export type Site = Pick<Placement, 'bay' | 'mount'>;

/** One face: a level one from above, and a vertical one from its bay. */
export interface Plan {
  site: Site;
  title: string;
  /** The name of its layer in a drawing, such as `bay-1-floor`. */
  layer: string;
  /** Its columns are the plan's axes in the container's. */
  axes: Rotation;
  /** Absent for a level face. */
  face?: MountFace;
  /** Where the face is along the plan's z. For parts on brackets, where the lowest begins. */
  z: number;
  /** The face's edge. A sloping wall's is its widest beside the parts, which no valid part passes. */
  edge: Footprint;
  /** The wall's least radius beside them, where it slopes. */
  innerWall?: number;
  /** In the order of painting. */
  parts: PartFigure[];
  /** Parts of other faces that come as near to this face as its own parts reach. */
  visitors: Figure<Part>[];
  /** As far as they come that near. They may reach past the edge. */
  obstacles: Figure<Obstacle>[];
}

/** Of the container's size: a body that reaches no deeper than this into a plan only touches it. */
const TOUCH = 1e-7;
/** Of its bay's height: how far from a face with no parts its plan looks. */
const BARE_DEPTH = 0.1;

export function isSameSite(a: Site, b: Site): boolean {
  return a.bay === b.bay && a.mount === b.mount;
}

export function projected({ axes }: Pick<Plan, 'axes'>, point: Vector): Point {
  const [x, y] = vec3.unrotate(axes, vec3.of(point));
  return [x, y];
}

function piecesIn([a, b, c, d, e, f, g, h, i]: Rotation, { shape, pose }: Body): PlacedShape[] {
  const inverse = { x: 0, y: 0, z: 0, rotation: [a, d, g, b, e, h, c, f, i] } as const;
  return piecesOf(shape, composePoses(inverse, pose));
}

function figureOf<B extends Body>(
  body: B,
  pieces: PlacedShape[],
  footprints = pieces.map(footprintOf),
): Figure<B> {
  return { body, pieces, footprints, bounds: boundsOf(footprints), span: spanOf(pieces) };
}

type Setting = Pick<Plan, 'z' | 'edge' | 'innerWall'> & {
  /** The part of the plan's z that its parts take up. */
  slab: Span;
};

function levelSetting({ container, bays }: Assembly, at: Site, [low, high]: Span): Setting {
  const space = bays[at.bay - 1];
  const within = (z: number): number => Math.max(space.floor, Math.min(space.ceiling, z));
  const slab = [within(low), within(high)] as const;
  const z = at.mount === 'floor' ? space.floor : at.mount === 'ceiling' ? space.ceiling : slab[0];
  const radii = isRound(container) ? [z, ...slab].map((level) => radiusAt(container, level)) : [0];
  const least = Math.min(...radii);
  const innerWall = least < Math.max(...radii) ? least : undefined;
  return { z, slab, innerWall, edge: sectionOf(container, z, ...slab) };
}

function verticalSetting(assembly: Assembly, at: Site, face: MountFace, span: Span): Setting {
  const vertices = faceOutline(assembly.container, face, assembly.bays[at.bay - 1]);
  return { z: face.offset, slab: [face.offset, span[1]], edge: { vertices } };
}

/** A body's pieces in a plan's axes, if it comes between two depths. */
function nearPieces(axes: Rotation, body: Body, [low, high]: Span): PlacedShape[] | undefined {
  const depth = vec3.unrotate(axes, vec3.of(body.pose))[2];
  const reach = boundingRadius(body.shape);
  if (depth - reach >= high || depth + reach <= low) return undefined;
  const pieces = piecesIn(axes, body);
  const [bottom, top] = spanOf(pieces);
  return bottom < high && top > low ? pieces : undefined;
}

function layerOf({ bay, mount }: Site, face?: MountFace): string {
  const name = (mount ?? 'given-z')
    .replace(/[^\p{L}\p{N}+._-]/gu, '_')
    .replace(/^(.{64}).+/u, '$1');
  if (!face) return `bay-${bay}-${name}`;
  return `bay-${bay}-${face.panel === undefined ? 'wall' : 'panel'}-${name}`;
}

function bareSpan({ bays }: Assembly, { bay, mount }: Site, face?: MountFace): Span {
  const { floor, ceiling } = bays[bay - 1];
  const depth = BARE_DEPTH * (ceiling - floor);
  const low = face?.offset ?? (mount === 'ceiling' ? ceiling - depth : floor);
  return [low, low + depth];
}

function planOf(assembly: Assembly, site: Site, own: Part[]): Plan {
  const { bay, mount } = site;
  const face = assembly.faces.get(mount ?? '');
  const axes = face ? faceFrame(face.normal) : NO_TURN;
  const figures = own.map((part) => figureOf(part, piecesIn(axes, part)));
  const spans = figures.flatMap((figure) => figure.span);
  const span: Span =
    own.length > 0 ? [Math.min(...spans), Math.max(...spans)] : bareSpan(assembly, site, face);
  const { slab, ...setting } = face
    ? verticalSetting(assembly, site, face, span)
    : levelSetting(assembly, site, span);
  const touch = TOUCH * assembly.radius;
  const inner = [slab[0] + touch, slab[1] - touch] as const;
  const { left, right, bottom, top } = boundsOf([setting.edge]);
  const field = {
    left: left + touch,
    right: right - touch,
    bottom: bottom + touch,
    top: top - touch,
  };
  const isOnFace = ({ bounds }: Figure): boolean => meet(bounds, field);
  const visitors = assembly.parts.flatMap((part) => {
    const isOwn = part.at.bay === bay && part.at.mount === mount;
    const isApart = part.at.bay !== bay && !part.shape.passesRacks;
    const pieces = isOwn || isApart ? undefined : nearPieces(axes, part, inner);
    return pieces ? figureOf(part, pieces) : [];
  });
  const obstacles = assembly.obstacles.flatMap((obstacle) => {
    const pieces = nearPieces(axes, obstacle, inner) ?? [];
    const footprints = pieces.flatMap((piece) => footprintBetween(piece, inner) ?? []);
    return footprints.length > 0 ? figureOf(obstacle, pieces, footprints) : [];
  });
  return {
    ...setting,
    site,
    title: describeFace(assembly.faces, site),
    layer: layerOf(site, face),
    axes,
    face,
    parts: stacked(figures, touch),
    visitors: visitors.filter(isOnFace),
    obstacles: face ? obstacles.filter(isOnFace) : obstacles,
  };
}

/**
 * The faces that carry parts, bay by bay from the base up: the level ones, and then the walls and
 * panels. A bay's parts on brackets share one plan. The faces of `evenIfBare` get one in any case.
 * Those of `asTheyWere` stand in for their faces, which saves drawing what is out of sight.
 */
export function plansOf(
  assembly: Assembly,
  evenIfBare: Site[] = [],
  asTheyWere: Plan[] = [],
): Plan[] {
  const mounts = ['floor', undefined, 'ceiling', ...assembly.faces.keys()];
  const plans = assembly.bays.flatMap((_, index) => {
    const inBay = assembly.parts.filter(({ at }) => at.bay === index + 1);
    // A layout that was edited by hand may name a face that the container lacks.
    const named = new Set([...mounts, ...inBay.map(({ at }) => at.mount)]);
    return [...named].flatMap((mount) => {
      const site = { bay: index + 1, mount };
      const parts = inBay.filter(({ at }) => at.mount === mount);
      const isWanted = parts.length > 0 || evenIfBare.some((other) => isSameSite(other, site));
      if (!isWanted) return [];
      return asTheyWere.find((old) => isSameSite(old.site, site)) ?? planOf(assembly, site, parts);
    });
  });
  // CAD does not tell layers apart by letter case.
  const taken = new Set<string>();
  return plans.map((plan, index) => {
    const layer = taken.has(plan.layer.toLowerCase()) ? `${plan.layer}-${index + 1}` : plan.layer;
    taken.add(layer.toLowerCase());
    return { ...plan, layer };
  });
}

/** A plan's obstacles up to its edge, beyond which they hinder no part. */
export function obstaclesWithin({ edge, obstacles }: Plan): Figure<Obstacle>[] {
  const within = polygonOf(edge);
  return obstacles.flatMap((figure) => {
    const footprints = figure.footprints.flatMap((footprint) => trimmed(footprint, within));
    return footprints.length > 0 ? { ...figure, footprints, bounds: boundsOf(footprints) } : [];
  });
}
