import { describeLayout, type Problem } from '@mblp/problem/core';
import { expect, test } from 'vitest';
import { exportLayout, renderReport } from '../src/index.js';
import { idsOf, pixelsOf, textOf, useBrowser } from './browser.js';
import { FORMULA_ID, layout, overlapping, problem, result } from './module.js';

const open = useBrowser();
const html = renderReport(problem, result);

/** A page of balls and boxes in a square grid. */
function gridReport(count: number) {
  const side = Math.ceil(Math.sqrt(count));
  const objects = Array.from({ length: count }, (_, k): Problem['objects'][number] => ({
    id: `battery-cell-${k + 1}`,
    mass: 1 + (k % 7),
    ...(k % 2
      ? { shape: 'sphere', radius: 0.49 }
      : { shape: 'box', length: 0.98, width: 0.9, height: 0.98 }),
  }));
  const grid: Problem = {
    container: { shape: 'cylinder', height: 4, radius: 0.75 * side },
    racks: [2],
    objects,
    objective: 'inertiaZ',
  };
  const centred = (step: number) => step - (side - 1) / 2;
  const placements = objects.map(({ id }, k) => ({
    id,
    x: centred(k % side),
    y: centred(Math.floor(k / side)),
    z: 0.49,
    angle: 0,
    bay: 1,
  }));
  return renderReport(grid, {
    ...result,
    layouts: [describeLayout(grid, placements, 0.75 * side)],
  });
}

test('the page of 80 parts is under 1.5 MB, with the licences of what it bundles', () => {
  const page = gridReport(80);
  expect(Buffer.byteLength(page)).toBeLessThan(1_500_000);
  expect(page).toMatch(/Copyright .* three\.js authors/);
});

test('800 parts take few draw calls, and zooming a plan brings every label', async () => {
  const page = await open(gridReport(800), {
    prepare: () => {
      const { prototype } = WebGL2RenderingContext;
      const { clear, drawArrays, drawElements } = prototype;
      const counting = (method, next: (calls: number) => number) =>
        function (this: unknown, ...values: unknown[]) {
          globalThis.drawCalls = next(globalThis.drawCalls);
          method.apply(this, values);
        };
      prototype.clear = counting(clear, () => 0);
      prototype.drawArrays = counting(drawArrays, (calls) => calls + 1);
      prototype.drawElements = counting(drawElements, (calls) => calls + 1);
    },
  });
  expect((await pixelsOf(page, 'bay1')).count).toBeGreaterThan(10_000);
  expect(await page.evaluate(() => globalThis.drawCalls)).toBeLessThan(40);
  for (let step = 0; step < 3; step++) await page.getByLabel('Zoom in').click();
  const labels = await page
    .locator('.labels text')
    .evaluateAll((texts) =>
      texts.map((text) => ({ id: text.textContent, size: Number(text.getAttribute('font-size')) })),
    );
  expect(new Set(labels.map(({ id }) => id))).toEqual(
    new Set(await idsOf(page, '#parts tbody tr')),
  );
  expect(Math.min(...labels.map(({ size }) => size))).toBeGreaterThanOrEqual(9);
});

test('without WebGL, the plans serve', async () => {
  const page = await open(html, {
    prepare: () => void (HTMLCanvasElement.prototype.getContext = () => null),
  });
  expect(await textOf(page, '#view')).toContain('needs WebGL');
  await page.locator('.part[data-id="tank"]').click();
  expect(await idsOf(page, '#parts tr.selected')).toEqual(['tank']);
});

test('without scripts, the verdict, the plans and the tables are there', async () => {
  const page = await open(html, { javaScriptEnabled: false });
  expect(await textOf(page, '#verdict h2')).toBe('Feasible');
  expect(await page.locator('.part').count()).toBe(7);
  expect(await page.locator('#parts tbody th').allTextContents()).toEqual(
    problem.objects.map(({ id }) => id),
  );
});

test('on a phone nothing sticks out, and the part that is tapped comes into sight', async () => {
  const page = await open(html, { viewport: { width: 360, height: 700 }, hasTouch: true });
  await page.locator('.part[data-id="tank"]').tap();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  const { y, height } = (await page.locator('#inspector').boundingBox())!;
  expect(y + height).toBeCloseTo(700, 0);
  expect((await page.locator('#constraints .wrap').first().boundingBox())!.width).toBeGreaterThan(
    300,
  );
});

test('in print, the view is kept, the controls go and no table scrolls', async () => {
  const page = await open(gridReport(80));
  await page.emulateMedia({ media: 'print' });
  expect((await pixelsOf(page, 'bay1')).count).toBeGreaterThan(10_000);
  expect(await page.locator('input:visible, select:visible').count()).toBe(0);
  const hidden = await page
    .locator('.scroller')
    .evaluateAll((panes) => panes.map((pane) => pane.scrollHeight - pane.clientHeight));
  expect(hidden).toEqual([0, 0]);
});

test('the SVG export is well-formed, with a layer a face and every part to scale', async () => {
  const page = await open(await exportLayout(problem, layout, 'svg'), { extension: 'svg' });
  const layers = await page.evaluate(() =>
    [...document.querySelectorAll('g[*|groupmode="layer"]')].map((layer) => {
      const wall = layer.querySelector('circle')!.getBBox();
      const parts = [...layer.querySelectorAll<SVGGElement>('.part')].map((part) => {
        const { x, y, width, height } = part.getBBox();
        return {
          id: part.textContent,
          box: [x, -y, width, height].map((length) => length / wall.width),
        };
      });
      return {
        name: layer.id,
        parts,
        labels: [...layer.querySelectorAll('.labels text')].map((text) => text.textContent),
      };
    }),
  );
  expect(layers.map(({ name }) => name)).toEqual([
    'bay-1-floor',
    'bay-1-ceiling',
    'bay-2-floor',
    'bay-2-given-z',
  ]);
  expect(layers.flatMap(({ labels }) => labels)).toEqual(
    expect.arrayContaining(problem.objects.map(({ id }) => id)),
  );
  // The wall of this face is 1000 mm across.
  const inWalls = (box: number[]) => box.map((length) => expect.closeTo(length / 1000, 4));
  expect(layers[0].parts).toEqual([
    { id: problem.objects[0].id, box: inWalls([200, 0, 100, 200]) },
    { id: FORMULA_ID, box: inWalls([180, 170, 140, 140]) },
  ]);
});

test('the SVG of an invalid layout says so', async () => {
  expect(await exportLayout(problem, overlapping, 'svg')).toContain('This is not a valid layout');
  expect(await exportLayout(problem, layout, 'svg')).not.toContain('not a valid layout');
});
