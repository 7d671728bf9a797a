import { expect, test } from 'vitest';
import { resultWith, TOO_TALL, TWO_BALLS, useProjects } from './support.js';

const newProject = useProjects();
const FILES = {
  'p.json': TWO_BALLS,
  'other.json': TOO_TALL,
  'r.json': resultWith(30),
  'front.json': resultWith(30, 42),
  'overlap.json': resultWith(18),
  'none.json': { ...resultWith(), status: 'not-found' },
};

test.concurrent.each([
  ['a.csv', /-15/],
  ['a.SVG', /<svg/],
  ['a.dxf', /ENTITIES/],
  ['a.glb', /^glTF/],
  ['a.step', /^ISO-10303-21/],
])('%s gets the format of its extension', async (name, mark) => {
  const project = newProject(FILES);
  const outcome = await project.mblp(`export p.json r.json --out ${name}`);
  expect(outcome).toEqual({ status: 0, stdout: `Wrote ${name}\n`, stderr: '' });
  expect(project.read(name)).toMatch(mark);
});

test.concurrent('--layout chooses from a front, counting from 1', async () => {
  const project = newProject(FILES);
  expect((await project.mblp('export p.json front.json -o 1.csv')).stderr).toContain('--layout');
  await project.mblp('export p.json front.json -o 2.csv --layout 2');
  expect(project.read('1.csv')).toContain('-15');
  expect(project.read('2.csv')).toContain('-21');
});

test.concurrent.each([
  ['export p.json r.json -o a.pdf', 2, '.csv, .svg'],
  ['export p.json front.json -o a.csv --layout 3', 2, 'holds 2 layouts'],
  ['export other.json r.json -o a.csv', 2, 'giant'],
  ['report other.json r.json -o a.html', 2, 'giant'],
  ['export p.json none.json -o a.csv', 1, 'no layout'],
])('"mblp %s" exits %i and writes nothing', async (line, expected, words) => {
  const project = newProject(FILES);
  const { status, stderr } = await project.mblp(line);
  expect([status, stderr]).toEqual([expected, expect.stringContaining(words)]);
  expect(project.files()).toEqual(Object.keys(FILES).sort());
});

test.concurrent('an invalid layout is exported, but never quietly', async () => {
  const project = newProject(FILES);
  const { status, stderr } = await project.mblp('export p.json overlap.json -o a.csv');
  expect([status, stderr]).toEqual([1, expect.stringContaining('NOT valid')]);
  expect(project.read('a.csv')).toContain('-9');
});

test.concurrent('report writes the page for an invalid layout from stdin', async () => {
  const project = newProject(FILES);
  const { status } = await project.mblp('report p.json - -o a.html', project.read('overlap.json'));
  expect(status).toBe(0);
  expect(project.read('a.html')).toContain('Two balls');
});
