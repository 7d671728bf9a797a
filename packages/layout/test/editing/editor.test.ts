import { InputError, type Problem } from '@mblp/layout';
import { LayoutEditor, withPins } from '@mblp/layout/editing';
import { checkLayout, parseProblem } from '@mblp/problem';
import { expect, test } from 'vitest';
import { Dice } from '../support/planted-scene.js';
import { plantedRequirements } from '../support/planted-requirements.js';
import { plantedSpace } from '../support/planted-space.js';
import { solved } from '../support/solving.js';

/** Cans of radius 1 on the floor of a tube of radius 20, each given as [x, y, mass]. */
function cans(places: Record<string, number[]>, more = {}) {
  const entries = Object.entries(places);
  const problem = {
    container: { shape: 'cylinder', radius: 20, height: 3 },
    objects: entries.map(([id, [, , mass = 1]]) => ({
      ...{ id, shape: 'cylinder', radius: 1, height: 2, mass },
    })),
    objective: 'inertiaZ',
    ...more,
  } as Problem;
  const placements = entries.map(([id, [x, y]]) => ({ id, x, y, z: 1, angle: 0 }));
  return new LayoutEditor(problem, { placements });
}

const placesOf = ({ placements }) => placements.map(({ x, y }) => [x, y]);
const near = (places: number[][], digits = 6) =>
  places.map((place) => place.map((value) => expect.closeTo(value, digits)));
const BALANCED = { balance: { tolerance: { x: 0, y: 0 } } };
const SEESAW = { a: [0, 5, 5], b: [-10, -5, 1], c: [5, -10, 2] };

// The least Σ d² with Σ m·d = −5 has d in proportion to m.
test.each([BALANCED, { objective: 'imbalance' }])(
  'others restore %j by the least moves',
  (more) => {
    const editor = cans(SEESAW, more);
    const expected = [
      [1, 5],
      [-11, -5],
      [3, -10],
    ];
    expect(placesOf(editor.move('a', { x: 1 }))).toEqual(near(expected, 3));
    const { valid, layout } = editor.release();
    expect([valid, placesOf(layout)]).toEqual([true, near(expected)]);
    expect(editor.layout).toEqual(layout);
  },
);

test('a pinned part stays, and a search around the pins leaves it there', async () => {
  const editor = cans(SEESAW, BALANCED);
  editor.pins.add('c');
  editor.move('a', { x: 1 });
  expect(placesOf(editor.release().layout)).toEqual([[1, 5], ...near([[-15, -5]]), [5, -10]]);
  const { layouts } = await solved(editor.problem, { effort: 2, start: editor.layout });
  expect(layouts[0].placements[2]).toMatchObject({ x: 5, y: -10, mount: 'floor' });
});

test('a part that is pushed aside goes home once the drag has passed', () => {
  const editor = cans({ a: [-6, 0], b: [0, 0.1] });
  const gaps = Array.from({ length: 49 }, (_, k) => {
    const [a, b] = editor.move('a', { x: k / 4 - 6 }).placements;
    return Math.hypot(a.x - b.x, a.y - b.y) - 2;
  });
  expect(Math.min(...gaps)).toBeGreaterThan(-1e-4);
  expect(placesOf(editor.release().layout)[1]).toEqual(near([[0, 0.1]])[0]);
});

test('a part stops at the wall and at a pinned part', () => {
  const editor = cans({ a: [0, 0], b: [5, 0] });
  expect(placesOf(editor.move('a', { x: 3e300, y: 0 }))[0]).toEqual(near([[19, 0]])[0]);
  editor.pins.add('b');
  editor.move('a', { x: 4.5 });
  expect(placesOf(editor.release().layout)).toEqual([...near([[3, 0]]), [5, 0]]);
});

test('a free radius grows with a part, and shrinks again', () => {
  const editor = cans({ a: [-1, 0], b: [1, 0] }, { objective: 'radius' });
  const radiusWith = (x: number) =>
    editor.move('b', { x }) && editor.release().layout.criteria.radius;
  expect([radiusWith(3), radiusWith(1.5)]).toEqual(near([[4, 2.5]])[0]);
});

test('with no valid layout near, it names the fault and keeps the layout that it had', () => {
  const editor = cans({ a: [0, 2, 10], b: [0, -10, 2] }, BALANCED);
  const kept = editor.layout;
  editor.move('a', { y: 15 });
  const { valid, constraints } = editor.release();
  expect(valid).toBe(false);
  expect(constraints.filter(({ holds }) => !holds).map(({ kind }) => kind)).toContain('balance');
  expect(editor.layout).toEqual(kept);
  editor.reset();
  expect(editor.release()).toMatchObject({ valid: true, layout: kept });
});

test('a part that is sent to another face finds a free place there', () => {
  const editor = cans({ a: [0, 0], b: [5, 0] });
  editor.move('b', { mount: 'ceiling' });
  editor.move('b', { x: 0.3 });
  editor.move('a', { mount: 'ceiling' });
  const { valid, layout } = editor.release();
  expect(valid).toBe(true);
  expect(layout.placements).toMatchObject([{ z: 2 }, { x: 0.3, y: 0, z: 2, mount: 'ceiling' }]);
});

test('bad requests are refused in words', () => {
  const editor = cans(SEESAW);
  expect(() => editor.move('d', {})).toThrow(new InputError('the problem has no object "d"'));
  expect(() => editor.move('a', { x: NaN })).toThrow('the x of a move must be a number, not NaN');
  expect(() => editor.move('a', { bay: 2 })).toThrow('"a" cannot go on the floor of bay 2');
  expect(() => editor.reset({ placements: [] })).toThrow('it does not place "a", "b", "c"');
});

test.each([
  ['in space', plantedSpace],
  ['with requirements', plantedRequirements],
])('random edits of planted problems %s are called valid only if they are', (_, plant) => {
  const verdicts: boolean[] = [];
  for (let seed = 1; seed <= 20; seed++) {
    const { problem, layout } = plant(seed);
    const dice = new Dice(seed);
    const editor = new LayoutEditor(problem, layout);
    for (const { id } of layout.placements) {
      editor.pins.add(id);
      const { constraints } = checkLayout(parseProblem(editor.problem), editor.layout);
      expect(constraints.filter(({ holds, kind }) => !holds && kind !== 'limit')).toEqual([]);
      editor.pins.clear();
    }

    const [{ id, x, y, z, angle }, pinned] = layout.placements;
    editor.move(id, {});
    const unmoved = editor.release().layout.placements.map((at, k) => {
      const was = layout.placements[k];
      return Math.hypot(at.x - was.x, at.y - was.y, at.z - was.z) / layout.criteria.radius;
    });
    expect(Math.max(...unmoved), `seed ${seed}`).toBeLessThan(1e-6);

    if (pinned) editor.pins.add(pinned.id);
    const kept = editor.layout.placements[1];
    const jolt = () => 0.05 * layout.criteria.radius * dice.signed();
    editor.move(id, { x: x + jolt(), y: y + jolt(), z: z + jolt(), angle: angle + 10 });
    if (seed % 5 === 0) editor.move(id, dice.pick(editor.freedomOf(id).mountings));
    const { valid, layout: edited } = editor.release();
    const withItsPins = parseProblem(withPins(problem, edited, editor.pins));
    expect(checkLayout(withItsPins, edited).valid, `seed ${seed}`).toBe(valid);
    if (pinned && edited.criteria.radius === layout.criteria.radius) {
      expect(edited.placements[1]).toMatchObject({ x: kept.x, y: kept.y, z: kept.z });
    }
    verdicts.push(valid);
  }
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(12);
});
