import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { containsPoint, spacePoseOf, volumeOf } from '@mblp/geometry';
import { Ajv } from 'ajv';
import { expect, test } from 'vitest';
import { parseProblem } from '../src/index.js';
import { JSON_SCHEMAS } from '../src/schema/json-schemas.js';
import {
  asciiStl,
  binaryStl,
  partOf,
  prismTriangles,
  problemOf,
  useCache,
} from './model-support.js';
import { ball, readFiles, refusalOf } from './support.js';

const cache = useCache();

/** A 40 × 10 arm and a 10 × 30 one, 20 high. */
// prettier-ignore
const BRACKET = prismTriangles([[0, 0], [40, 0], [40, 10], [10, 10], [10, 40], [0, 40]], 20);
const STL = asciiStl(BRACKET);

test.each([
  ['ASCII', STL],
  ['binary', binaryStl(BRACKET)],
  ['UTF-16', Buffer.from(`\uFEFF${STL}`, 'utf16le')],
  ['unmarked big-endian UTF-16', Buffer.from(STL, 'utf16le').swap16()],
  ['binary with a UTF-16 header', binaryStl(BRACKET).fill('\uFEFFsolid', 0, 80, 'utf16le')],
  ['inside-out', asciiStl(BRACKET.map((corners) => corners.toReversed()))],
])('%s STL gives the mass properties of the solid', async (_, content) => {
  const part = await partOf('a.stl', content);
  const centre = (8000 * 20 + 6000 * 5) / 14000;
  expect(part.mass).toBeCloseTo(14000, 8);
  expect(part.centerOfMass.x).toBeCloseTo(centre, 10);
  expect(part.inertia.xy).toBeCloseTo(8000 * 100 + 6000 * 125 - 14000 * centre ** 2, 5);
  expect(part.points).toHaveLength(10);
});

test('pieces follow an L exactly', async () => {
  const part = await partOf('a.stl', STL, { envelope: 'pieces' });
  expect(part.pieces.map(({ shape }) => shape)).toEqual(['box', 'box']);
  expect(volumeOf(part)).toBeCloseTo(14000, 6);
  const holds = (point) => containsPoint(part, spacePoseOf({}), point);
  expect(
    [
      [39, 9, 1],
      [9, 39, 19],
      [11, 11, 10],
    ].map(holds),
  ).toEqual([true, true, false]);
});

test("a part's own centre and inertia outrank the model's, and let its mesh be open", async () => {
  const own = { mass: 2, centerOfMass: { x: 9 }, inertia: { xx: 300, yy: 300, zz: 400 } };
  const open = asciiStl(BRACKET.slice(1));
  expect(await partOf('a.stl', STL, own)).toMatchObject(own);
  expect(await partOf('a.stl', open, own)).toMatchObject(own);
  expect(await refusalOf(() => partOf('a.stl', open, { mass: 2 }))).toContain(
    'a.stl: is an open mesh',
  );
});

test.each([
  [STL.slice(0, 500), {}, 'a.stl: is cut off'],
  [binaryStl(BRACKET).subarray(0, 500), {}, 'a.stl: is cut off: it holds 8 of its 20 triangles'],
  [STL.replace('vertex 40', 'vertex forty'), {}, 'a coordinate is not a number'],
  [asciiStl([]), {}, 'a.stl: holds no solid'],
  [STL, { mass: 1, density: 1 }, 'density: cannot stand beside a mass'],
  [STL, { mass: undefined }, 'mass: is missing; give a mass or a density'],
  [STL, { shape: 'box' }, 'shape: cannot stand beside a model'],
  [STL, { envelope: 'wrapping' }, /envelope: .*pieces/],
  [STL, { model: 'b.stl' }, 'b.stl: cannot be read: there is no such file'],
  [STL, { colour: 'red' }, 'colour'],
])('fault %# is refused alone, with its cause', async (content, keys, cause) => {
  const message = await refusalOf(() => partOf('a.stl', content, keys));
  expect(message).toMatch(cause);
  expect(message).not.toContain('\n');
});

test('the keys of CAD are refused where no model is read', async () => {
  const refusal = (object) => refusalOf(() => parseProblem(JSON.parse(problemOf([object]))));
  expect(await refusal(ball('a', { density: 1 }))).toBe(
    'object "a", density: is only for a part with a model',
  );
  expect(await refusal({ id: 'a', model: 'a.stl', mass: 1 })).toMatch(/^[^\n]*readProblem[^\n]*$/);
});

test('defaults reach only the parts that they suit', async () => {
  const objects = [{ id: 'a' }, { id: 'b', mass: 3 }, ball('c')];
  const defaults = { model: 'a.stl', envelope: 'box', density: 0.5 };
  const { problem } = await readFiles({ 'p.json': problemOf(objects, { defaults }), 'a.stl': STL });
  expect(problem.objects.map(({ mass }) => Math.round(mass))).toEqual([7000, 3, 1]);
  expect(problem.objects.map(volumeOf).slice(0, 2)).toEqual([32000, 32000]);
  expect(parseProblem(problem)).toEqual(problem);
});

test('a table gives models, envelopes and densities, but only in the form with columns', async () => {
  const table = `Name,Model,Envelope,Density (g/cm3),Mass,Diameter\na,a.stl,pieces,2.7,,\nb,a.stl,,2.7,3,\nc,,,7.8,1,10\n`;
  const files = { 'parts.csv': table, 'a.stl': STL };
  const { problem } = await readFiles({ 'p.json': problemOf({ file: 'parts.csv' }), ...files });
  expect(problem.objects).toMatchObject([
    { shape: 'compound', mass: expect.closeTo(0.0378, 10) },
    { shape: 'hull', mass: 3 },
    { shape: 'sphere', mass: 1 },
  ]);
  const plain = {
    'p.json': problemOf('parts.csv'),
    'parts.csv': 'Name,Model,Mass,Envelope\na,RW-3,1,10 x 20 x 30\n',
  };
  const { problem: old, notices } = await readFiles(plain);
  expect(old.objects).toEqual([
    { id: 'a', shape: 'box', length: 10, width: 20, height: 30, mass: 1 },
  ]);
  expect(notices.join()).toContain('columns: {model: "Model"}');
});

test.each([0.04, 1e5])(
  'a model far out of scale with a container of %d gets a warning',
  async (size) => {
    const container = { shape: 'cylinder', radius: size, height: size };
    const text = problemOf([{ id: 'a', model: 'a.stl', mass: 1 }], { container });
    const { notices } = await readFiles({ 'p.json': text, 'a.stl': STL });
    expect(notices).toEqual([expect.stringMatching(/^a.stl: is 40 across .* no units/)]);
  },
);

test('a damaged cache changes nothing', async () => {
  const first = await partOf('a.stl', STL);
  expect(readdirSync(cache)).not.toEqual([]);
  for (const name of readdirSync(cache)) writeFileSync(join(cache, name), 'damaged');
  expect(await partOf('a.stl', STL)).toEqual(first);
});

test('the JSON Schema knows models', () => {
  const isProblem = new Ajv({ strictTuples: false }).compile(JSON_SCHEMAS.problem);
  const accepts = (keys) =>
    isProblem(JSON.parse(problemOf([{ id: 'a', model: 'a.stl', ...keys }])));
  expect([{ mass: 1 }, { density: 1, envelope: 'pieces' }].map(accepts)).toEqual([true, true]);
  expect([{}, { mass: 1, density: 1 }, { mass: 1, envelope: 'ball' }].some(accepts)).toBe(false);
});
