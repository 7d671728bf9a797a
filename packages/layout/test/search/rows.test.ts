import { checkLayout, type Problem } from '@mblp/problem/core';
import { describe, expect, it } from 'vitest';
import { blankArrangement, buildModel, toLayout } from '../../src/model/index.js';
import { Random } from '../../src/random.js';
import { FlatModel } from '../../src/search/flat-model.js';
import { layInRows } from '../../src/search/rows.js';
import { TUNING } from '../../src/tuning.js';
import { can, drum } from '../support/small-problems.js';
import { solved } from '../support/solving.js';
import { block, inBox } from '../support/space-problems.js';

const crates = (count: number, length: number, width: number, changes: object = {}) =>
  Array.from({ length: count }, (_, i) =>
    block(`crate ${length} ${i}`, [length, width, 2], { mount: 'floor', ...changes }),
  );

function inRows(problem: Problem, seed = 1) {
  const model = buildModel(problem);
  const arrangement = blankArrangement(model, new Int32Array(model.bodies.length));
  const seats = model.parts.map((part) => part.seats[0]);
  const isLaid = layInRows(new FlatModel(model, TUNING), seats, arrangement, new Random(seed));
  return isLaid ? toLayout(model, arrangement) : undefined;
}

/** By brute force over the place of the rows, for plain rows that lie either way. */
function leastRadiusOfRows(count: number, length: number, width: number) {
  const holds = (radius: number, along: number, across: number, shift: number) => {
    let sum = 0;
    for (let y = shift - across * Math.ceil(radius / across); y < radius; y += across) {
      sum +=
        Math.floor((2 * Math.sqrt(radius ** 2 - Math.max(y ** 2, (y + across) ** 2))) / along) || 0;
    }
    return sum >= count;
  };
  const shifts = Array.from({ length: 100 }, (_, k) => k / 100);
  let radius = Math.sqrt((count * length * width) / Math.PI);
  const fits = (along: number, across: number) =>
    shifts.some((shift) => holds(radius, along, across, shift * across));
  while (!fits(length, width) && !fits(width, length)) radius *= 1.0005;
  return radius;
}

describe('boxes in rows', () => {
  it.each([
    [30, 3, 2],
    [77, 5, 1.3],
    [120, 1, 1],
  ])('fill a circle as well as the best plain rows do: %i of %f by %f', (count, length, width) => {
    const problem = drum(99, 1, crates(count, length, width), { objective: 'radius' });
    const layout = inRows(problem)!;
    expect(checkLayout(problem, layout).valid).toBe(true);
    expect(layout.criteria.radius).toBeLessThan(1.002 * leastRadiusOfRows(count, length, width));
  });

  it.each([1, 2, 3])(
    'keep gaps, keep-outs and allowed angles, with boxes of several sizes (seed %i)',
    (seed) => {
      const objects = [
        ...crates(20, 3, 2),
        ...crates(15, 1, 2.5, { angle: 180 }),
        ...crates(9, 4, 1, { angle: [30, 90] }),
      ];
      const problem = drum(14, 1, objects, {
        clearance: 0.3,
        wallClearance: 0.5,
        keepOuts: [{ shape: 'cylinder', radius: 2, height: 2, x: 3, y: -1, z: 1 }],
      });
      expect(
        checkLayout(problem, inRows(problem, seed)!).constraints.filter(({ holds }) => !holds),
      ).toEqual([]);
    },
  );

  it('leave a face with other shapes alone', () => {
    expect(inRows(drum(14, 1, [...crates(9, 3, 2), can('a')]))).toBeUndefined();
  });

  it('give a layout at once in a container that has no room for any other', async () => {
    const round = drum(
      1.004 * leastRadiusOfRows(60, 3, 2),
      1,
      crates(60, 3, 2, { mount: undefined }),
    );
    const square = inBox([21.1, 16.1, 2], crates(56, 3, 2));
    for (const problem of [round, square])
      expect((await solved(problem, { effort: 1 })).layouts).toHaveLength(1);
  });
});
