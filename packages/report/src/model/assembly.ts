import {
  baysOf,
  withRadius,
  type Bay,
  type Container,
  type Pose,
  type Shape,
} from '@mblp/geometry';
import {
  checkLayout,
  type GivenLayout,
  type Layout,
  type LayoutObject,
  type Margin,
  type Placement,
  type Problem,
} from '@mblp/problem/core';

/** A named shape at its place. */
export interface Body {
  id: string;
  shape: Shape;
  at: Pose;
}

export interface Part extends Body {
  shape: LayoutObject;
  at: Placement;
  /** Its place in the problem's list, from 1. */
  number: number;
  /** Whether a broken constraint names it. */
  offending: boolean;
}

/** A layout as the check sees it, with all that is needed to draw it. */
export interface Assembly {
  problem: Problem;
  layout: Layout;
  /** With the layout's radius. */
  container: Container;
  bays: Bay[];
  /** In the problem's order. */
  parts: Part[];
  keepOuts: Body[];
  /** Tightest first. */
  constraints: Margin[];
  broken: Margin[];
  /** Figures that the layout states about itself, and that are untrue. */
  falseClaims: Margin[];
}

export function assemble(problem: Problem, given: GivenLayout): Assembly {
  const { layout, constraints: margins } = checkLayout(problem, given);
  const constraints = margins.filter(({ kind }) => kind !== 'claim');
  const broken = constraints.filter(({ holds }) => !holds);
  const offenders = new Set(broken.flatMap(({ objects }) => objects));
  const placements = new Map(layout.placements.map((at) => [at.id, at]));
  return {
    problem,
    layout,
    container: withRadius(problem.container, layout.criteria.radius),
    bays: baysOf(problem.container.height, problem.racks ?? []),
    parts: problem.objects.flatMap((shape, index) => {
      const { id } = shape;
      const at = placements.get(id);
      return at ? [{ id, shape, at, number: index + 1, offending: offenders.has(id) }] : [];
    }),
    keepOuts: (problem.keepOuts ?? []).map((shape, index) => ({
      id: shape.id ?? `keep-out ${index + 1}`,
      shape,
      at: { x: shape.x, y: shape.y, z: shape.z, angle: shape.angle ?? 0 },
    })),
    constraints,
    broken,
    falseClaims: margins.filter(({ kind, holds }) => kind === 'claim' && !holds),
  };
}

export function widestRadius(container: Container): number {
  return Math.max(container.radius, container.shape === 'cone' ? container.topRadius : 0);
}

export function radians(degrees: number): number {
  return (degrees * Math.PI) / 180;
}
