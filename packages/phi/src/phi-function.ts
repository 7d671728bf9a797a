import { outlineOf, reachOf, type Container, type Shape, withRadius } from '@mblp/geometry';
import {
  outsideCircle,
  pointAwayFrom,
  pointNear,
  withinCircle,
  withinVariableCircle,
} from './planar/round.js';
import { separatedByLine } from './planar/separating-line.js';
import { nearPointsOf, separationOf } from './planar/separation.js';
import { greatestGap, leastGap } from './reduction/gap.js';
import { wallLimit } from './reduction/wall-limit.js';
import { isRound, ORIGIN, type Figure, type Frame } from './smooth/frame.js';
import type { SmoothFunction } from './smooth/smooth-function.js';

/** An upright shape whose origin is at the height `z`, and the variables that move it. */
export interface Solid extends Frame {
  shape: Shape;
  z: number;
}

/**
 * The maximum over `branches` of the minimum of each branch's functions. So a condition holds where
 * all functions of some branch are at least 0: always with an empty branch, never with no branch.
 * With auxiliary variables it is a quasi-phi-function: the condition holds where some values of
 * them make it at least 0.
 */
export interface PhiFunction {
  branches: SmoothFunction[][];
  /** The indices of the auxiliary variables that it reads. */
  auxiliaries: number[];
  /** Sets the auxiliary variables so that the value is at least 0 if it can be. */
  fitAuxiliaries(x: Float64Array | number[]): void;
}

export function phiValue({ branches }: PhiFunction, x: ArrayLike<number>): number {
  return Math.max(...branches.map((branch) => Math.min(...branch.map((f) => f.evaluate(x)))));
}

function plain(branches: SmoothFunction[][]): PhiFunction {
  return { branches, auxiliaries: [], fitAuxiliaries() {} };
}

function quasi(
  branch: SmoothFunction[],
  auxiliaries: number[],
  best: (x: ArrayLike<number>) => number[],
): PhiFunction {
  return {
    branches: [branch],
    auxiliaries,
    fitAuxiliaries: (x) => best(x).forEach((value, k) => (x[auxiliaries[k]] = value)),
  };
}

function figureOf({ shape, x, y, angle }: Solid): Figure {
  return { outline: outlineOf(shape), x, y, angle };
}

/** A round figure first, if there is one. */
function figuresOf(a: Solid, b: Solid): Figure[] {
  const figures = [figureOf(a), figureOf(b)];
  return isRound(figures[0]) || !isRound(figures[1]) ? figures : figures.reverse();
}

/**
 * At least 0 where two solids are at least `distance` apart. A torus with room in its hole adds a
 * second branch. Two flat-sided solids use the variables `auxiliary` and `auxiliary + 1` for the
 * angle and offset of a line between them.
 */
export function leastDistancePhi(
  a: Solid,
  b: Solid,
  distance: number,
  auxiliary: number,
): PhiFunction {
  const gap = leastGap(a.shape, b.shape, b.z - a.z, distance);
  if (!gap) return plain([[]]);
  const [first, second] = figuresOf(a, b);
  if (isRound(first)) {
    const inHole = gap.inner < 0 ? [] : [withinCircle(second, first, gap.inner)];
    return plain([[pointAwayFrom(first, second, gap.outer)], ...inHole]);
  }
  const line = { angle: auxiliary, offset: auxiliary + 1 };
  return quasi(separatedByLine(first, second, gap.outer, line), [line.angle, line.offset], (x) => {
    const { angle, offset } = separationOf(first, second, gap.outer, x);
    return [angle, offset];
  });
}

/**
 * At least 0 where two solids are at most `distance` apart. Where one could hide in a torus's hole,
 * each of its vertices gives a branch. Two flat-sided solids use the four variables from
 * `auxiliary` on for the x and y of a point of each outline.
 */
export function greatestDistancePhi(
  a: Solid,
  b: Solid,
  distance: number,
  auxiliary: number,
): PhiFunction {
  const gap = greatestGap(a.shape, b.shape, b.z - a.z, distance);
  if (!gap) return plain([]);
  const [first, second] = figuresOf(a, b);
  if (isRound(first)) {
    const near = pointNear(first, second, gap.outer);
    if (gap.inner <= 0) return plain([near]);
    return plain(outsideCircle(second, first, gap.inner).map((vertex) => [...near, vertex]));
  }
  const p = { x: auxiliary, y: auxiliary + 1 };
  const q = { x: auxiliary + 2, y: auxiliary + 3 };
  const branch = [
    ...pointNear(p, first, 0),
    ...pointNear(q, second, 0),
    ...pointNear(p, { ...q, outline: [ORIGIN] }, gap.outer),
  ];
  return quasi(branch, [p.x, p.y, q.x, q.y], (x) =>
    nearPointsOf(first, second, gap.outer, x).flat(),
  );
}

/**
 * At least 0 where a solid is inside the container and at least `clearance` from its side wall.
 * With the index `radius`, the base radius is that variable, and a cone keeps its proportions.
 */
export function wallPhi(
  solid: Solid,
  container: Container,
  clearance: number,
  radius?: number,
): PhiFunction {
  const { shape, z } = solid;
  const { value } = wallLimit(shape, z, container, clearance);
  const figure = figureOf(solid);
  if (radius === undefined) return plain(value < 0 ? [] : [withinCircle(figure, {}, value)]);
  return plain([
    withinVariableCircle(
      figure,
      radius,
      (at) => wallLimit(shape, z, withRadius(container, at), clearance),
      Math.max(value, reachOf(shape)),
    ),
  ]);
}
