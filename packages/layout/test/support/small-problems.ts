import { describeLayout, facesOf, type LayoutObject, type Problem } from '@mblp/problem/core';

/** A cylinder of radius 1, height 1 and mass 1 that stands on a floor, unless told otherwise. */
export function can(id: string, changes: object = {}): LayoutObject {
  return { id, shape: 'cylinder', radius: 1, height: 1, mass: 1, mount: 'floor', ...changes };
}

export function cans(count: number, changes: object = {}): LayoutObject[] {
  return Array.from({ length: count }, (_, k) => can(`c${k}`, changes));
}

/** Objects in a cylindrical container with bays of height 2. */
export function drum(
  radius: number,
  bays: number,
  objects: LayoutObject[],
  changes: Partial<Problem> = {},
): Problem {
  const racks = Array.from({ length: bays - 1 }, (_, k) => 2 * (k + 1));
  const container = { shape: 'cylinder', radius, height: 2 * bays } as const;
  return { container, racks, objects, objective: 'imbalance', ...changes };
}

/** The layout, valid or not, with every object on the axis and on the face of this index. */
export function stacked(problem: Problem, faces: readonly number[]) {
  const placements = problem.objects.map((object, i) => ({
    id: object.id,
    x: 0,
    y: 0,
    angle: 0,
    ...facesOf(problem, object)[faces[i]],
  }));
  return describeLayout(problem, placements, problem.container.radius);
}

/** `stacked` for every choice of faces. */
export function everyStack(problem: Problem) {
  return problem.objects
    .reduce<number[][]>(
      (choices, object) =>
        facesOf(problem, object).flatMap((_, face) => choices.map((choice) => [...choice, face])),
      [[]],
    )
    .map((faces) => stacked(problem, faces));
}
