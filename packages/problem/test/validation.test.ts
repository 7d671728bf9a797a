import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkLayout, InputError, parseProblem } from '../src/index.js';
import { ball, formatOne, problemWith, refusalOf } from './support.js';

const one = (more) => ({ objects: [ball('a', more)] });
const shaped = (more) => ({ objects: [{ id: 'a', mass: 1, ...more }] });
const prism = (more) => shaped({ shape: 'prism', height: 1, ...more });
const hull = (more) => ({ container: { ...problemWith().container, ...more } });
const rule = (between, more = { min: 1 }) => ({ between, ...more });
const zone = { id: 'duct', shape: 'sphere', radius: 1, x: 0, y: 0, z: 0 };

// prettier-ignore
test.each([
  [{ clearence: 1 }, 'clearence: is an unknown key; did you mean "clearance"?'],
  [one({ colour: 'red' }), 'object "a", colour: is an unknown key; choose from id, shape, radius'],
  [{ racks: [{ z: 1, thicknes: 1 }] }, 'racks[0].thicknes: is an unknown key; did you mean "thickness"?'],
  [one({ shape: 'Spere' }), 'shape: cannot be "Spere"; did you mean "sphere"?'],
  [one({ mass: 0 }), 'object "a", mass: must be positive, not 0'],
  [one({ mass: undefined }), 'mass: is missing'],
  [one({ mass: '2' }), 'must be a number, not the text "2"'],
  [one({ radius: NaN }), 'radius: must be a finite number, not NaN'],
  [one({ radius: 1e200 }), 'radius: must be at most 1e+30'],
  [one({ id: '' }), 'objects[0].id: is empty'],
  [one({ bay: 1.5 }), 'bay: must be a whole number, not 1.5'],
  [one({ bay: [1, 2] }), 'there is no bay 2; with no racks there is only bay 1'],
  [one({ angle: [] }), 'angle: is empty'],
  [one({ z: 1, mount: 'floor' }), 'z: stands instead of mount'],
  [one({ inertia: { xx: 1, yy: 1, zz: 3 } }), 'inertia: is an impossible tensor'],
  [one({ inertia: { xx: 1, yy: 1, zz: 1, xy: 0.9 } }), 'inertia: is an impossible tensor'],
  [one({ count: 0 }), 'count: must be at least 1, not 0'],
  [one({ count: 1e12 }), 'more objects than the limit of 5,000'],
  [shaped({ shape: 'torus', majorRadius: 1, minorRadius: 2 }), 'minorRadius: must be at most majorRadius (1), not 2'],
  [shaped({ shape: 'spherocylinder', radius: 1, height: 1, capHeight: 2 }), 'capHeight: must be at most radius'],
  [prism({ vertices: [[0, 0], [4, 0], [1, 1], [0, 4]] }), 'vertices: the base is not convex'],
  [prism({ vertices: [[0, 0], [1, 1], [2, 2]] }), 'has no area'],
  [prism({ sides: 5 }), 'a prism needs either vertices, or sides and radius'],
  [prism({ sides: 257, radius: 1 }), 'more vertices than the limit of 256'],
  [{ objects: [] }, 'objects: is empty'],
  [{ objects: [ball('a'), ball('a')] }, 'duplicate id "a", first used as entry 1'],
  [{ objects: [ball('a', { count: 2 }), ball('a-2')] }, 'duplicate id "a-2"'],
  [{ keepOuts: [zone, zone] }, 'keepOuts[1].id: duplicate id "duct"'],
  [hull({ mass: 5 }), 'container.centerOfMass: is missing'],
  [hull({ centerOfMass: { z: 1 } }), 'container.mass: is missing'],
  [hull({ shape: 'cone' }), 'container.topRadius: is missing'],
  [{ racks: [5, 3] }, 'racks[1]: the rack at 3 is out of order'],
  [{ racks: [3, { z: 4, thickness: 2 }] }, 'the rack at 4 touches or overlaps the rack at 3'],
  [{ racks: [0] }, 'the rack at 0 must lie wholly above the base'],
  [{ racks: [12] }, 'the rack at 12 must lie wholly below the top, which is at 10'],
  [{ racks: Array(65).fill(1) }, 'more racks than the limit of 64'],
  [{ racks: [5], surfaces: [{ bay: 3, mount: 'floor' }] }, 'surfaces[0].bay: there is no bay 3'],
  [{ clearance: -1 }, 'clearance: must be at least 0, not -1'],
  [{ distances: [rule(['a', 'bb'])] }, 'unknown id "bb"; did you mean "b"?'],
  [{ distances: [rule(['a', 'a'])] }, 'names "a" twice'],
  [{ distances: [rule(['a', 'b'], { min: 2, max: 1 })] }, 'min 2 is above max 1'],
  [{ distances: [rule(['a', 'b'], {})] }, 'needs min, max or both'],
  [{ keepOuts: [zone], distances: [rule(['a', 'duct'])] }, 'a rule cannot name a keep-out'],
  [{ balance: { tolerance: { z: 1 } } }, 'needs a value for z in balance.target'],
  [{ objective: 'inertiaz' }, 'did you mean "inertiaZ"?'],
  [{ objective: { weighted: { radius: 0, imbalance: 1 } } }, 'objective.weighted.radius: must be positive'],
  [{ objective: { weighted: { imbalance: 0 } } }, 'needs a weight that is not 0'],
  [{ objective: { pareto: ['radius'] } }, 'must have at least 2 entries, not 1'],
  [{ objective: { pareto: ['radius', 'radius'] } }, 'names radius twice'],
  [{ objective: { weighted: { radius: 1 }, lexicographic: ['radius'] } }, 'needs exactly one of'],
  [{ format: 99, novelty: 1 }, 'format 99 is not known'],
])('refuses %j with one fault', async (more, message) => {
  const refusal = await refusalOf(() => parseProblem(problemWith(more)));
  expect(refusal.split('\n')).toEqual([expect.stringContaining(message)]);
});

test('a part that fits no bay is for the solver to prove', () => {
  expect(parseProblem(problemWith(one({ radius: 50 }))).objects[0].radius).toBe(50);
});

test('a count repeats a part', () => {
  const { objects } = parseProblem(
    problemWith({ objects: [ball('a', { count: 2 }), ball('b', { count: 1, x: undefined })] }),
  );
  expect(objects).toStrictEqual([ball('a-1'), ball('a-2'), ball('b')]);
});

test('a key set to undefined is absent at any depth', () => {
  const zoned = (piece) => problemWith(one({ zones: [{ shape: 'compound', pieces: [piece] }] }));
  const piece = { shape: 'prism', sides: 5, radius: 1, height: 1, axis: { x: 1 } };
  const loose = { ...piece, vertices: undefined, axis: { x: 1, y: undefined } };
  expect(parseProblem(zoned(loose))).toStrictEqual(parseProblem(zoned(piece)));
});

test('parts that refer back to their problem are refused', () => {
  const problem = problemWith();
  problem.objects = Array.from({ length: 500 }, (_, k) => ball(`a${k}`, { owner: problem }));
  expect(() => parseProblem(problem)).toThrow('object "a0", owner: is an unknown key');
});

test('a flood of faults is cut short in the message alone', () => {
  const error = new InputError(Array(60).fill({ object: 'a\nb', message: 'is wrong' }));
  expect(error.faults).toHaveLength(60);
  expect(error.message.split('\n').slice(-2)).toEqual([
    'object "a\\nb": is wrong',
    'and 10 more faults',
  ]);
});

test('a problem with any values swapped for junk is refused or can be checked', () => {
  const pathsOf = (value) =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [
          [key],
          ...pathsOf(value[key]).map((path) => [key, ...path]),
        ])
      : [];
  const junk = fc.constantFrom(
    undefined,
    null,
    true,
    0,
    -1,
    2.5,
    1e99,
    NaN,
    '',
    'box',
    [],
    [null],
    [[]],
    {},
    { z: {} },
  );
  const edit = fc.tuple(fc.constantFrom(...pathsOf(formatOne('problem'))), junk);
  const [layout] = formatOne('feasible').layouts;
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const data = formatOne('problem');
    for (const [path, value] of edits) {
      const holder = path.slice(0, -1).reduce((value, key) => value?.[key], data);
      if (holder instanceof Object) holder[path.at(-1)] = structuredClone(value);
    }
    try {
      expect(checkLayout(parseProblem(data), layout).layout.criteria.inertiaSum).toBeGreaterThan(0);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      expect(error.message).not.toMatch(/undefined|\[object|Invalid/);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 600 });
});
