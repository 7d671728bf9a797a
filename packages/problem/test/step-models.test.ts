import { distanceInSpace, spacePoseOf, volumeOf } from '@mblp/geometry';
import { ownMassProperties } from '@mblp/mechanics';
import { describe, expect, test } from 'vitest';
import { loadCadKernel } from '../src/cad.js';
import { componentsOf, productsOf } from '../src/cad/step/products.js';
import { partOf, problemOf, useCache } from './model-support.js';
import { readFiles, refusalOf } from './support.js';

useCache();
const cad = await loadCadKernel('This test');

const stepOf = (shapes, unit = 'MM') =>
  cad
    .exportSTEP(
      Object.entries(shapes).map(([name, shape]) => ({ name, shape })),
      { unit, modelUnit: 'MM' },
    )
    .text();

const askew = (shape) => shape.rotate(37, [0, 0, 0], [1, 2, 3]).translate(5, -7, 11);
const ring = () => cad.drawCircle(5).translate(20, 0).sketchOnPlane('XZ').revolve([0, 0, 1]);
const vase = () =>
  cad
    .draw([0, 0])
    .hLine(8)
    .cubicBezierCurveTo([6, 40], [40, 10], [-5, 25])
    .hLine(-6)
    .close()
    .sketchOnPlane('XZ')
    .revolve([0, 0, 1]);
const loft = () =>
  cad
    .sketchEllipse(20, 8)
    .loftWith([cad.sketchCircle(16, { origin: [6, 0, 15] }), cad.sketchCircle(5, { origin: 30 })], {
      ruled: false,
    });

/** Each with the volume of its true hull, where that has a closed form. */
const CURVED = {
  ball: [() => askew(cad.makeSphere(20)), (4 / 3) * Math.PI * 20 ** 3],
  ring: [() => askew(ring()), Math.PI * 5 * (2 * 400 + Math.PI * 100 + (4 / 3) * 25)],
  tube: [() => askew(cad.makeCylinder(4, 120).cut(cad.makeCylinder(3, 120))), Math.PI * 16 * 120],
  'rod cut on the slant': [
    () =>
      cad
        .makeCylinder(10, 60)
        .cut(
          cad.makeBox([-50, -50, 0], [50, 50, 90]).rotate(40, [0, 0, 0], [1, 0, 0]).translateZ(30),
        ),
    Math.PI * 100 * 30,
  ],
  'shallow dome': [
    () => cad.makeSphere(401).intersect(cad.makeBox([-50, -50, 399], [50, 50, 402])),
    (Math.PI * 2 ** 2 * (3 * 401 - 2)) / 3,
  ],
  cone: [
    () => askew(cad.draw([0, 0]).hLine(10).lineTo([0, 30]).close().sketchOnPlane('XZ').revolve()),
    Math.PI * 1000,
  ],
  vase: [vase],
  loft: [loft],
};

/** Points of the true surface: the nodes of a far finer mesh, and steps along each edge. */
function samplesOf(shape) {
  const { vertices } = shape.mesh({ tolerance: 0.011, angularTolerance: 0.13 });
  const stride = 3 * Math.ceil(vertices.length / 3 / 1500);
  const nodes = [];
  for (let k = 0; k < vertices.length; k += stride) nodes.push(vertices.slice(k, k + 3));
  const steps = Array.from({ length: 97 }, (_, k) => k / 96);
  const edges = shape.edges.filter(({ length }) => length > 1e-6);
  return [...nodes, ...edges.flatMap((edge) => steps.map((t) => edge.pointAt(t).toTuple()))];
}

const DOT = { shape: 'sphere', radius: 0 };
const distanceTo = (part, [x, y, z]) =>
  distanceInSpace(part, spacePoseOf({}), DOT, spacePoseOf({ x, y, z }));

describe.each(Object.entries(CURVED))('a %s', (_, [make, hullVolume]) => {
  test('lies within each of its envelopes, and its hull is tight', async () => {
    const objects = ['hull', 'box', 'cylinder', 'pieces'].map((envelope) => ({
      id: envelope,
      model: 'a.step',
      envelope,
      density: 1,
    }));
    const files = { 'p.json': problemOf(objects), 'a.step': await stepOf({ a: make() }) };
    const parts = (await readFiles(files)).problem.objects;
    const samples = samplesOf(make());
    for (const part of parts) {
      // The samples are single-precision numbers.
      expect(Math.max(...samples.map((p) => distanceTo(part, p))), part.id).toBeLessThan(1e-5);
    }
    const trueHull = hullVolume ?? volumeOf({ shape: 'hull', points: samples });
    expect(volumeOf(parts[0]) / trueHull).toBeGreaterThan(1);
    expect(volumeOf(parts[0]) / trueHull).toBeLessThan(1.05);
  });
});

test("a ring's pieces leave its hole free", async () => {
  const part = await partOf('a.step', await stepOf({ a: ring() }), { envelope: 'pieces' });
  expect(distanceTo(part, [0, 0, 0])).toBeGreaterThan(8);
});

test.each([
  ['box', () => cad.makeBox([-5, -10, -15], [5, 10, 15]), { length: 10, width: 20, height: 30 }],
  ['cylinder', () => cad.makeCylinder(5, 30).translateZ(-15), { radius: 5, height: 30 }],
])('a plain %s becomes that shape, in any pose', async (shape, make, sizes) => {
  const plain = await partOf('a.step', await stepOf({ a: make() }));
  const close = Object.entries(sizes).map(([key, size]) => [key, expect.closeTo(size, 8)]);
  expect(plain).toMatchObject({ shape, ...Object.fromEntries(close) });

  const turned = await partOf('a.step', await stepOf({ a: askew(make()) }));
  expect(turned.pieces.map((piece) => piece.shape)).toEqual([shape]);
  expect(turned.mass / volumeOf({ shape, ...sizes })).toBeCloseTo(1, 8);
  const closedForm = ownMassProperties({
    shape: 'compound',
    pieces: turned.pieces,
    mass: turned.mass,
  });
  for (const [key, value] of Object.entries(closedForm.inertia))
    expect((turned.inertia[key] - value) / closedForm.inertia.xx, key).toBeCloseTo(0, 7);
  for (const [key, value] of Object.entries({ x: 5, y: -7, z: 11 })) {
    expect(turned.centerOfMass[key]).toBeCloseTo(value, 7);
    expect(closedForm.centerOfMass[key]).toBeCloseTo(value, 7);
  }
});

test("the file's unit is turned into the problem's", async () => {
  const text = await stepOf({ a: cad.makeBox([0, 0, 0], [25.4, 50.8, 76.2]) }, 'M');
  const part = await partOf('a.step', text, { density: 2 }, { units: { length: 'in' } });
  expect(part.mass).toBeCloseTo(12, 8);
  expect(part.centerOfMass.z).toBeCloseTo(1.5, 8);
  expect(part.inertia.zz).toBeCloseTo(5, 8);
});

const PAIR = await stepOf({ wheel: cad.makeCylinder(5, 10), case: cad.makeBaseBox(10, 20, 30) });

test('a product is taken by its name, and the whole file without one', async () => {
  expect((await partOf('a.step#case', PAIR)).mass).toBeCloseTo(6000, 6);
  expect((await partOf('a.step', PAIR)).mass).toBeCloseTo(6000 + 250 * Math.PI, 5);
});

test('components are counted at the top, or down to single parts', () => {
  const product = (n, name) =>
    `#${n}1=PRODUCT('id','${name}','',());#${n}2=PRODUCT_DEFINITION_FORMATION('','',#${n}1);\n#${n}3=PRODUCT_DEFINITION('','',#${n}2);`;
  const uses = [
    [1, 2],
    [1, 2],
    [1, 3],
    [2, 3],
    [2, 3],
    [2, 4],
  ].map(
    ([parent, child], k) =>
      `#9${k}=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','#7','',#${parent}3,#${child}3,$);`,
  );
  const names = ['craft', "Bob''s \\X2\\00E9\\X0\\", 'bolt', 'bolt', 'steel'];
  const text = [...names.map((name, k) => product(k + 1, name)), '/* #8 */', ...uses].join('\n');
  const counts = (deep) =>
    Array.from(
      componentsOf(productsOf(text, 'a'), deep),
      ([{ name }, count]) => `${count} ${name}`,
    );
  expect(counts(false)).toEqual(["2 Bob's é", '1 bolt']);
  expect(counts(true)).toEqual(['5 bolt', '2 bolt (2)']);
});

test('a STEP file in UTF-16 gives the same part', async () => {
  const wide = Buffer.from(`\uFEFF${PAIR}`, 'utf16le');
  expect(await partOf('a.step#wheel', wide)).toEqual(await partOf('a.step#wheel', PAIR));
});

test.each([
  ['a.step', '', 'a.step: is empty'],
  ['a.step', 'a letter', 'a.step: is not a STEP file'],
  ['a.step', PAIR.slice(0, PAIR.length / 2), 'a.step: is cut off'],
  ['a.step', PAIR.replace(/#\d+ = ADVANCED_FACE[^;]*;/, ''), 'a.step: is damaged'],
  ['a.step', await stepOf({ a: cad.sketchCircle(5).face() }), 'a.step: holds no solid'],
  ['a.step#weel', PAIR, /a.step: has no product "weel".*"wheel", "case"/],
  ['a.iges', PAIR, 'a.iges: is no model'],
])('bad model %# is refused with its file and cause', async (model, content, cause) => {
  expect(await refusalOf(() => partOf(model, content))).toMatch(cause);
});

describe.each([
  'MANIFOLD_SOLID_BREP',
  'ADVANCED_FACE',
  'CIRCLE',
  'SHAPE_DEFINITION_REPRESENTATION',
])('a fault in one %s', (type) => {
  test.each([
    ['a lost bracket', /\);$/, ';'],
    ['a misspelt type', /= \w/, '= X'],
    ['a lost comma', ',', ' '],
    ['stray characters', ',', ',@?'],
    ['a number for a reference', /([,(])#/, '$1'],
  ])('is refused, and drops no solid: %s', async (_, from, to) => {
    const entity = new RegExp(`#\\d+ = ${type}\\([^;]*;`);
    const text = PAIR.replace(entity, (whole) => whole.replace(from, to));
    expect(await refusalOf(() => partOf('a.step', text))).toMatch(
      /a.step: is damaged: the entity #\d+ on line \d+/,
    );
  });
});

test.each([
  ['a faulty colour', /DATA;/, "DATA;\n#99999 = COLOUR_RGB('',1.);"],
  ['a solid with no name', /(MANIFOLD_SOLID_BREP\()''/, '$1$$'],
])('%s does no harm', async (_, from, to) => {
  expect(PAIR).toMatch(from);
  const { mass } = await partOf('a.step', PAIR.replace(from, to));
  expect(mass).toBeCloseTo(6000 + 250 * Math.PI, 5);
});

test('STEP needs the problem to have units', async () => {
  expect(await refusalOf(() => partOf('a.step', PAIR, {}, { units: undefined }))).toContain(
    'a.step: cannot be scaled, since the problem has no units',
  );
});
