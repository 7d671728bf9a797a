import { solve } from '@mblp/layout';
import { checkLayout, parseProblem } from '@mblp/problem';
import { expect, test } from 'vitest';
import { pinned } from '../src/worker/editing-desk.js';
import { openFiles } from '../src/worker/open-files.js';
import { contentOf } from '../src/worker/saved-files.js';
import { PROBLEM, RESULT } from './support.js';

const problem = parseProblem(PROBLEM);
const { layout } = checkLayout(problem, RESULT.layouts[0]);
const work = { problem, pins: [], layout, meshes: [] };

const withTankAt = (x: number) => ({
  placements: layout.placements.map((at) => (at.id === 'tank' ? { ...at, x } : at)),
});

test('only the problem is saved of a layout that fails the check, or of none', async () => {
  for (const bad of [checkLayout(problem, withTankAt(110)).layout, undefined]) {
    for (const kind of ['result', 'report', 'csv'] as const) {
      await expect(contentOf(kind, { ...work, layout: bad })).rejects.toThrow('not passed');
    }
    const { content } = await contentOf('problem', { ...work, layout: bad });
    expect(JSON.parse(content)).toEqual(problem);
  }
});

test('what was proven with pins is saved only with those pins', async () => {
  const pins = problem.objects.map(({ id }) => id);
  const found = await solve(pinned(problem, pins, layout), { effort: 1, workers: 1 });
  const result = { ...found, status: 'optimal' };
  const statusWith = async (pins: string[]) => {
    const { content } = await contentOf('result', {
      ...work,
      pins,
      result,
      layout: found.layouts[0],
    });
    return JSON.parse(content).status;
  };
  expect([await statusWith(pins), await statusWith([])]).toEqual(['optimal', 'feasible']);
});

test('a saved front says which of its layouts was chosen', async () => {
  const result = { format: 1, status: 'feasible', layouts: [layout, layout] };
  const { notices } = await contentOf('result', { ...work, result, shown: 1 });
  expect(notices.join()).toContain('layout 2');
});

test('a result that is opened alone keeps the pins of the parts that it leaves in place', async () => {
  const file = new File([JSON.stringify({ layouts: [withTankAt(110)] })], 'result.json');
  const inHand = { problems: [problem], pins: ['tank', 'battery'], layout };
  expect((await openFiles([file], [], inHand)).pins).toEqual(['battery']);
});

test('a result with no layout does not take the place of the one in hand', async () => {
  const file = new File(['{"layouts": []}'], 'none.json');
  const opening = openFiles([file], [], { problems: [problem], pins: [], layout });
  await expect(opening).rejects.toThrow('none.json: holds no layout');
});
