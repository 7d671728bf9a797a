import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useFolders } from '../../../test/support/process.js';
import { ROOT } from '../../../test/support/workspace.js';
import { textOf, useBrowser } from '../../report/test/browser.js';
import { drop, mblp, pageFor, PROBLEM, RESULT, save, status, withoutWebGl } from './support.js';

const open = useBrowser();
const newFolder = useFolders();

const problemWith = (objects: string) => `units: {length: mm, mass: kg}
container: {shape: cylinder, radius: 400, height: 600}
objects: ${objects}
objective: radius`;

const TETRAHEDRON = [
  '0 0 0,0 9 0,9 0 0',
  '0 0 0,9 0 0,0 0 9',
  '0 0 0,0 0 9,0 9 0',
  '9 0 0,0 9 0,0 0 9',
]
  .map((facet) => facet.replace(/[^,]+,?/g, (corner) => `vertex ${corner.replace(',', '')}\n`))
  .map((corners) => `facet normal 0 0 0\nouter loop\n${corners}endloop\nendfacet\n`)
  .join('');

test('with no problem, the page is small and searches an example in Web Workers', async () => {
  const folder = newFolder();
  const html = pageFor(folder);
  expect(Buffer.byteLength(html)).toBeLessThan(3e6);
  const page = await open(html, { prepare: withoutWebGl });
  let workers = 0;
  page.on('worker', () => workers++);
  await page.getByRole('button', { name: 'Spinning probe' }).click();
  await status(page, /Stop keeps it|^Valid/);
  await page.keyboard.press('Escape');
  await status(page, /^Valid/);
  expect(workers).toBeGreaterThanOrEqual(2);
  const result = await save(page, folder, '-result');
  expect(mblp(folder, 'check', join(ROOT, 'examples/spinning-probe.yaml'), result).status).toBe(0);
});

test('dropped files are read as the command line reads them, and with its messages', async () => {
  const folder = newFolder();
  const page = await open(pageFor(folder, PROBLEM), { prepare: withoutWebGl });
  await status(page, /^No layout yet/);
  const give = async (files: Record<string, string | Uint8Array>, problem: string) => {
    for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
    await drop(page, files);
    return mblp(folder, 'convert', problem);
  };
  const lines = () => page.locator('#message li').allTextContents();
  const says = (stderr: string) =>
    expect.poll(lines, { timeout: 120_000 }).toEqual(
      stderr
        .trim()
        .replaceAll(/^(error:)? +/gm, '')
        .split('\n'),
    );

  const table = (mass: number) =>
    `id;shape;radius;mass [g];colour\ncaf\xe9;sphere;50;${mass};red\n`;
  const faulty = { 'a.yaml': `${problemWith('a.csv')}\nclearence: 1`, 'a.csv': table(0) };
  await says((await give(faulty, 'a.yaml')).stderr.replace(/^(note|warning): .*\n/gm, ''));
  await drop(page, { 'picture.png': '\0' });
  await drop(page, { 'other.png': '\0' });
  await drop(page, { 'a.csv': table(1) });
  await expect.poll(lines, { timeout: 120_000 }).toEqual([expect.stringMatching(/^other.png:1: /)]);
  await drop(page, { 'b.yaml': problemWith('b.csv') });
  await says('b.csv: cannot be read: there is no such file; drop it on the page too');
  writeFileSync(join(folder, 'b.yaml'), problemWith('b.csv'));
  await says((await give({ 'b.csv': Buffer.from(table(900), 'latin1') }, 'b.yaml')).stderr);

  const workbook = readFileSync(join(ROOT, 'packages/problem/test/fixtures/parts.xlsx'));
  const model = '[{id: foot, model: d.stl, density: 0.01}]';
  for (const [stem, files] of Object.entries({
    c: { 'c.yaml': problemWith('c.xlsx'), 'c.xlsx': workbook },
    d: { 'd.yaml': problemWith(model), 'd.stl': `solid t\n${TETRAHEDRON}endsolid t\n` },
  })) {
    const { stdout } = await give(files, `${stem}.yaml`);
    const saved = await save(page, folder, `${stem}-problem`);
    expect(JSON.parse(readFileSync(join(folder, saved), 'utf8'))).toEqual(JSON.parse(stdout));
  }

  await drop(page, { 'r.json': JSON.stringify(RESULT) });
  await page.getByText('r.json: the result belongs to another problem').first().waitFor();
  await drop(page, { 'r.json': JSON.stringify(RESULT), 'p.json': JSON.stringify(PROBLEM) });
  await status(page, /^Valid/);
});

test('a given layout that breaks a constraint is not called valid', async () => {
  const [first, ...others] = RESULT.layouts[0].placements;
  const result = { status: 'optimal', layouts: [{ placements: [{ ...first, x: 0 }, ...others] }] };
  const page = await open(pageFor(newFolder(), PROBLEM, result), { prepare: withoutWebGl });
  await status(page, /^Not valid/);
  expect(await textOf(page, '#faults')).toContain('centre of mass in x');
  for (const key of ['n', 'ArrowUp']) await page.keyboard.press(key);
  await status(page, /^Valid/);
});
