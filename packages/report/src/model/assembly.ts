import {
  baysOf,
  withRadius,
  type AnyContainer,
  type AnyShape,
  type Bay,
  type SpacePose,
} from '@mblp/geometry';
import {
  checkLayout,
  type GivenLayout,
  type Layout,
  type LayoutObject,
  type Margin,
  type Placement,
  type Problem,
  type Verdict,
} from '@mblp/problem/core';
import { measure, poseOf, resolve, verticalFacesOf, type MountFace } from '@mblp/problem/internal';
import { balanceOf, type Balance } from './balance.js';
import type { Triangles } from './display-mesh.js';
import { linksOf, type Link } from './links.js';
import { loadsOf, type Load } from './loads.js';
import { keepOutsOf, panelsOf, zonesOf } from './obstacles.js';

/** A named shape at its place. */
export interface Body {
  id: string;
  shape: AnyShape;
  pose: SpacePose;
  /** The real model, where the shape is only its envelope. */
  mesh?: Triangles;
}

/** What parts keep off, other than each other and the container. */
export interface Obstacle extends Body {
  kind: 'panel' | 'keep-out' | 'zone';
  /** The bay that it moves with. A keep-out has none. */
  bay?: number;
  /** The part that has the zone. */
  owner?: Part;
}

export interface Part extends Body {
  shape: LayoutObject;
  at: Placement;
  /** Its place in the problem's list, from 1. */
  number: number;
  /** Whether it is marked as breaking a constraint. */
  offending: boolean;
}

/** A layout as the check sees it, with all that is needed to draw it. */
export interface Assembly {
  problem: Problem;
  layout: Layout;
  /** With the layout's radius. */
  container: AnyContainer;
  radius: number;
  /** The flat walls and the panels' sides, by name. */
  faces: Map<string, MountFace>;
  bays: Bay[];
  /** In the problem's order. */
  parts: Part[];
  obstacles: Obstacle[];
  /** Heaviest first. */
  links: Link[];
  loads: Load[];
  balance: Balance;
  /** Tightest first. */
  constraints: Margin[];
  broken: Margin[];
  /** Figures that the layout states about itself, and that are untrue. */
  falseClaims: Margin[];
}

export function assemble(
  problem: Problem,
  given: GivenLayout,
  meshes?: Meshes,
  faultsMarked?: number,
): Assembly {
  return assemblyOf(problem, checkLayout(problem, given), meshes, faultsMarked);
}

/** The parts of the worst `faultsMarked` broken constraints are offending. */
export function assemblyOf(
  problem: Problem,
  { layout, constraints: margins }: Verdict,
  meshes?: Meshes,
  faultsMarked = Infinity,
): Assembly {
  const constraints = margins.filter(({ kind }) => kind !== 'claim');
  const broken = constraints.filter(({ holds }) => !holds);
  const offenders = new Set(broken.slice(0, faultsMarked).flatMap(({ objects }) => objects));
  const { radius } = layout.criteria;
  const measured = measure(resolve(problem), layout.placements, radius);
  const byObject = problem.objects.map((shape, index): Part | undefined => {
    const [{ id }, at] = [shape, measured.places[index]];
    const offending = offenders.has(id);
    const mesh = meshes?.get(id)?.mesh;
    return at && { id, shape, mesh, at, pose: poseOf(at), number: index + 1, offending };
  });
  const parts = byObject.filter((part) => part !== undefined);
  const container = withRadius(problem.container, radius);
  const bays = baysOf(container.height, problem.racks);
  return {
    problem,
    layout,
    container,
    radius,
    faces: verticalFacesOf(problem, radius),
    bays,
    parts,
    obstacles: [
      ...keepOutsOf(problem),
      ...parts.flatMap(zonesOf),
      ...panelsOf(problem, container, bays),
    ],
    links: linksOf(measured, byObject),
    loads: loadsOf(measured),
    balance: balanceOf(measured),
    constraints,
    broken,
    falseClaims: margins.filter(({ kind, holds }) => kind === 'claim' && !holds),
  };
}

/** By the id of each part. */
export type Meshes = ReadonlyMap<string, { mesh: Triangles }>;
