import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { parseProblem, parseProblemText } from '../src/index.js';
import { readProblem } from '../src/node.js';
import { ball, fixture, problemWith, readFiles, refusalOf } from './support.js';

const PROBLEM = parseProblem(problemWith({ name: 'Réservoir – €' }));
const JSON_TEXT = JSON.stringify(PROBLEM, null, 2);
const HEAD = 'container: {shape: cylinder, height: 9, radius: 9}\nobjective: radius\n';

test.each([
  ['JSON', JSON_TEXT],
  ['YAML', stringify(PROBLEM)],
  ['YAML in braces', stringify(PROBLEM, { collectionStyle: 'flow' })],
  ['comments and a trailing comma', `// deck\n${JSON_TEXT.replace(/\n}$/, ', /* end */ }')}`],
  ['a byte-order mark and CRLF', `\uFEFF${JSON_TEXT.replaceAll('\n', '\r\n')}`],
  ['CR alone', stringify(PROBLEM).replaceAll('\n', '\r')],
  ['UTF-16 with a mark', iconv.encode(JSON_TEXT, 'utf16be', { addBOM: true })],
  ['UTF-16 without', iconv.encode(JSON_TEXT, 'utf16le')],
  ['UTF-32', iconv.encode(JSON_TEXT, 'utf32le', { addBOM: true })],
  ['Windows-1252', iconv.encode(JSON_TEXT, 'windows1252')],
])('reads %s', async (_, content) => {
  expect((await readFiles({ problem: content })).problem).toEqual(PROBLEM);
});

test('all faults come at once, with file, line, object and cause', async () => {
  const text = `${HEAD}racks: [5, 3]
objects:
  - id: tank
    shape: prism
    height: -2
    vertices: [[0, 0], [4, 0], [1, 1], [0, 4]]
  - {id: tank, shape: cube, mass: 0}
distances:
  - {between: [tank, ghost], min: 2, max: 1}
`;
  expect((await refusalOf(() => parseProblemText(text, 'deck.yaml'))).split('\n')).toEqual([
    expect.stringMatching(/^deck.yaml:3: racks\[1\]: .* out of order/),
    'deck.yaml:5: object "tank", mass: is missing',
    'deck.yaml:7: object "tank", height: must be positive, not -2',
    expect.stringMatching(/^deck.yaml:8: object "tank", vertices: the base is not convex/),
    expect.stringMatching(/^deck.yaml:9: object "tank", shape: cannot be "cube"/),
    'deck.yaml:9: object "tank", mass: must be positive, not 0',
    'deck.yaml:9: object "tank", id: duplicate id "tank", first used on line 5',
    'deck.yaml:11: distances[0].min: min 2 is above max 1',
    'deck.yaml:11: distances[0].between[1]: unknown id "ghost"',
  ]);
});

test('YAML keeps ids as typed, and shares keys through anchors', () => {
  const { objects, distances } = parseProblemText(`${HEAD}objects:
  - &ball {id: 007, shape: sphere, radius: 1, mass: 1}
  - {<<: *ball, id: 1.10}
distances: [{between: [007, 1.10], min: 1}]`);
  expect(objects).toEqual([ball('007'), ball('1.10')]);
  expect(distances[0].between).toEqual(['007', '1.10']);
});

const levels = Array.from(
  { length: 30 },
  (_, k) => `a${k + 1}: &a${k + 1} [*a${k}, *a${k}, *a${k}]`,
);

// A fault of syntax ends each long list. Its limit is named only if the reading stops there.
// prettier-ignore
test.each([
  ['p.json', JSON_TEXT.replace('"mass": 1', '"mass": -1'), 'p.json:14: object "a", mass: must be positive'],
  ['p.json', '{\n"name": "a"\n"format": 1}', 'p.json:3: not valid JSON: comma expected'],
  ['p.json', '{"name": "a",\n"name": "b"}', 'p.json:2: the key "name" is given twice'],
  ['p.json', JSON_TEXT.replace('"name"', '"__proto__"'), '__proto__: is an unknown key'],
  ['p.json', '[1, 2]', 'a problem must be a set of keys and values'],
  ['p.json', '{"layouts": []}', 'this is a result, where a problem is expected'],
  ['p.json', '['.repeat(1e5), 'nested deeper than the limit of 64'],
  ['p.json', `{"objects": [${'{},'.repeat(5100)} }`, 'more objects than the limit of 5,000'],
  ['p.json', '', 'p.json: is empty'],
  ['p.yaml', 'name: a\nname: b', 'p.yaml:2: the key "name" is given twice'],
  ['p.yaml', 'units:\n\tmass: kg', 'p.yaml:2: not valid YAML: Tabs'],
  ['p.yaml', 'name:\u00A0a\nformat: 1', 'non-breaking space'],
  ['p.yaml', 'name: a\n---\nname: b', 'a second starts here'],
  ['p.yaml', '# nothing', 'a problem must be a set of keys and values'],
  ['p.yaml', 'name: *nobody', 'no anchor'],
  ['p.yaml', `a: ${'['.repeat(1e5)}`, 'nested deeper than the limit of 64'],
  ['p.yaml', `objects:\n${'- a\n'.repeat(5100)}]`, 'more objects than the limit of 5,000'],
  ['p.yaml', ['a0: &a0 [x]', ...levels].join('\n'), 'aliases expand past the limit of 32 MB'],
  ['p.yaml', 'objects: &all [*all]', 'aliases expand past the limit of 32 MB'],
  ['p.yaml', Buffer.alloc(2 ** 25 + 1, ' '), 'is larger than the limit of 32 MB'],
  ['p.yaml', Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0]), 'not plain text'],
  ['p.yaml', iconv.encode('\nname: Модуль', 'windows1251'), 'p.yaml:2: is neither Unicode nor Windows-1252'],
  ['p.yaml', Buffer.concat([Buffer.from('name: é\n# '), Buffer.from([0xe9])]), 'p.yaml:2: mixes UTF-8'],
].map(([name, content, message]) => [message, name, content]))('refuses with: %s', async (message, name, content) => {
  expect(await refusalOf(() => readFiles({ [name]: content }))).toContain(message);
});

test('a file that cannot be read is named, with the cause', async () => {
  expect(await refusalOf(() => readProblem('absent.yaml'))).toBe(
    'absent.yaml: cannot be read: there is no such file',
  );
  expect(await refusalOf(() => readProblem(fixture('format-1')))).toContain('is a folder');
});

test('a decimal comma between braces is named as the likely cause', async () => {
  const text = 'container: { shape: cylinder, height: 1,5, radius: 2 }';
  expect(await refusalOf(() => parseProblemText(text))).toContain(
    'is an unknown key; if it follows a decimal comma, write a point instead',
  );
});
