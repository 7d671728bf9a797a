import {
  composePoses,
  faceFrame,
  mountedRotation,
  rotationOf,
  spacePoseOf,
  vec3,
} from '@mblp/geometry';
import type { ConvexShape, Direction, Vec3 } from '@mblp/geometry';
import type { NonlinearProgram, Solver } from '@mblp/solvers';
import {
  seatPose,
  type Collider,
  type Seat,
  type SmoothFunction,
  type Variables,
} from '../src/index.js';
import { KINDS, randomShape, type Between } from './support.js';

export const SPACE_KINDS = [...KINDS, 'cone', 'hull'] as const;

/** The variables of a program in the making. */
export class Draft implements Variables {
  start: number[] = [];
  lower: number[] = [];
  upper: number[] = [];

  variable(start: number, lower: number, upper: number) {
    this.lower.push(lower);
    this.upper.push(upper);
    return this.start.push(start) - 1;
  }

  limited(start: number, move: number) {
    return this.variable(start, start - move, start + move);
  }
}

export function draftAt(values: readonly number[], move: number) {
  const draft = new Draft();
  for (const value of values) draft.limited(value, move);
  return draft;
}

export const leastOf = (rows: SmoothFunction[], x: number[]) =>
  Math.min(...rows.map((row) => row.evaluate(x)));

export const poseOf = ({ seat, pose }: Collider, x: number[]) =>
  composePoses(seatPose(seat, x), pose ?? spacePoseOf({}));

const randomPoint = (between: Between, size = 1): Vec3 => [
  between(-size, size),
  between(-size, size),
  between(-size, size),
];

function randomConvex(kind: ConvexShape['shape'], between: Between): ConvexShape {
  if (kind === 'hull')
    return { shape: kind, points: Array.from({ length: 30 }, () => randomPoint(between)) };
  if (kind !== 'cone') return randomShape(kind, between);
  return {
    shape: kind,
    radius: between(0.2, 1),
    topRadius: Math.max(0, between(-1, 1)),
    height: between(0.3, 2),
  };
}

/** A seat on a face, moved by the variables from `first` on, each of which may go `move` far. */
export function seatOn(
  normal: Vec3,
  origin: Vec3,
  base: Direction,
  first: number,
  move: number,
): Seat {
  const [u, v] = [
    vec3.rotate(faceFrame(normal), [1, 0, 0]),
    vec3.rotate(faceFrame(normal), [0, 1, 0]),
  ];
  const rotation = mountedRotation(normal, 0, base);
  return {
    origin,
    u,
    v,
    rotation,
    x: first,
    y: first + 1,
    angle: first + 2,
    travel: 2 * move,
    turn: move,
  };
}

/** On a floor or a wall, square or askew. Variable 0 is the container's radius, about 4. */
export function randomCollider(
  kind: ConvexShape['shape'],
  between: Between,
  first: number,
  move: number,
): Collider {
  const sometimes = () => between(0, 1) < 0.5;
  const normal: Vec3 = sometimes() ? [0, 0, 1] : [0.6, -0.8, 0];
  const origin = vec3.add([0, 0, 3], randomPoint(between));
  const seat = seatOn(normal, origin, sometimes() ? '-z' : '+x', first, move);
  if (sometimes()) Object.assign(seat, { radius: 0, shift: vec3.scale(normal, -0.1) });
  const [x, y, z] = randomPoint(between, 0.5);
  const pose = sometimes()
    ? { x, y, z, rotation: rotationOf([...randomPoint(between), 0.5]) }
    : undefined;
  return { seat, shape: randomConvex(kind, between), pose };
}

/** Minimises Σ costs[j]·x[j] while every row is at least 0. */
function programOf(
  draft: Draft,
  costs: readonly number[],
  rows: SmoothFunction[],
): NonlinearProgram {
  const [slopes, curvatures] = [new Float64Array(20), new Float64Array(210)];
  const sparsity = (entries: number[][]) => ({
    rows: Int32Array.from(entries, ([row]) => row),
    columns: Int32Array.from(entries, ([, column]) => column),
  });
  const pairsOf = ({ variables }: SmoothFunction) =>
    variables.flatMap((p, i) =>
      variables.slice(0, i + 1).map((q) => [Math.max(p, q), Math.min(p, q)]),
    );
  return {
    start: Float64Array.from(draft.start),
    lower: Float64Array.from(draft.lower),
    upper: Float64Array.from(draft.upper),
    constraintLower: new Float64Array(rows.length),
    constraintUpper: new Float64Array(rows.length).fill(Infinity),
    objective: (x) => costs.reduce((sum, cost, j) => sum + cost * x[j], 0),
    gradient: (_, out) => out.fill(0).set(costs),
    constraints: (x, out) => rows.forEach((row, i) => (out[i] = row.evaluate(x))),
    jacobian: {
      ...sparsity(rows.flatMap(({ variables }, i) => variables.map((j) => [i, j]))),
      values(x, out) {
        let next = 0;
        for (const row of rows) {
          row.evaluate(x, slopes);
          for (let k = 0; k < row.variables.length; k++) out[next++] = slopes[k];
        }
      },
    },
    hessian: {
      ...sparsity(rows.flatMap(pairsOf)),
      values(x, _, multipliers, out) {
        let next = 0;
        rows.forEach((row, i) => {
          row.evaluate(x, undefined, curvatures);
          const count = row.variables.length;
          for (let k = 0; 2 * k < count * (count + 1); k++)
            out[next++] = multipliers[i] * curvatures[k];
        });
      },
    },
  };
}

export const MOVE = 0.3;

export interface Puzzle {
  start: number[];
  costs: number[];
  rows(draft: Draft): SmoothFunction[];
}

/** Solves one local program after another, until the objective stands still. */
export async function descend({ start, costs, rows }: Puzzle, solver: Solver) {
  const settings = {
    warmStart: true,
    tolerance: 1e-10,
    feasibilityTolerance: 1e-11,
    maxIterations: 500,
  };
  let [x, previous, iterations] = [start, Infinity, 0];
  for (let rounds = 1; ; rounds++) {
    const draft = draftAt(x, MOVE);
    const solution = await solver.solve(programOf(draft, costs, rows(draft)), settings);
    const { objective, violation } = solution;
    x = [...solution.x.subarray(0, start.length)];
    iterations += solution.iterations;
    if (Math.abs(objective - previous) < 1e-10 || rounds === 30)
      return { x, objective, violation, rounds, iterations };
    previous = objective;
  }
}
