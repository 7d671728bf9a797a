import Flatbush from 'flatbush';
import type { Site } from './pieces.js';

/** Calls `visit` once for each two bodies of a bay whose bounding circles can meet in this program. */
export function forNearPairs(
  { model, at, pieces }: Site,
  visit: (a: number, b: number) => void,
): void {
  const { bodies, objectCount, problem, lengthUnit } = model;
  const margin = (problem.clearance ?? 0) / lengthUnit / 2;
  const radii = bodies.map(({ extent }, i) => extent + margin + pieces[i].shift);
  const boxOf = (i: number): [number, number, number, number] => [
    at.x[i] - radii[i],
    at.y[i] - radii[i],
    at.x[i] + radii[i],
    at.y[i] + radii[i],
  ];
  const bays = new Map<number, number[]>();
  for (let i = 0; i < objectCount; i++) {
    const { bay } = bodies[i].faces[at.face[i]];
    if (!bays.get(bay)?.push(i)) bays.set(bay, [i]);
  }
  const keepOuts = [...bodies.keys()].slice(objectCount);
  for (const objects of bays.values()) {
    const index = new Flatbush(objects.length);
    for (const i of objects) index.add(...boxOf(i));
    index.finish();
    for (const b of [...objects, ...keepOuts]) {
      for (const found of index.search(...boxOf(b))) {
        const a = objects[found];
        const squared = (at.x[a] - at.x[b]) ** 2 + (at.y[a] - at.y[b]) ** 2;
        if (a < b && squared <= (radii[a] + radii[b]) ** 2) visit(a, b);
      }
    }
  }
}
