import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useFolders } from '../../../test/support/process.js';
import { pixelsOf, textOf, useBrowser } from '../../report/test/browser.js';
import { mblp, ODD_ID, pageFor, placeOf, pointOn, PROBLEM, reload, RESULT } from './support.js';
import { save, status, withoutWebGl } from './support.js';

const open = useBrowser();
const newFolder = useFolders();
const FLOOR = 'bay-1-floor';
const WALL = 'bay-1-wall-+x';

async function openDeck(options = {}) {
  const folder = newFolder();
  const page = await open(pageFor(folder, PROBLEM, RESULT), { prepare: withoutWebGl, ...options });
  await status(page, /^Valid/);
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const read = (name: string) => JSON.parse(readFileSync(join(folder, name), 'utf8'));
  return { page, folder, button, read };
}

test('drag, pin, optimise, undo, reload and save give files that pass the check', async () => {
  const { page, folder, button, read } = await openDeck();
  await page.mouse.move(...(await pointOn(page, FLOOR, -100, 120)));
  await page.mouse.down();
  await page.mouse.move(...(await pointOn(page, FLOOR, 50, 120)), { steps: 4 });
  await status(page, /^Not checked yet.*Harness.*mm −/);
  await page.mouse.up();
  await status(page, /^Valid.*2 other parts gave way/);
  const dragged = await placeOf(page, ODD_ID);
  expect(Math.hypot(dragged.x - 50, dragged.y - 120)).toBeLessThan(3);
  // The least Σ d² that restores the balance moves each part in proportion to its mass.
  const pull = (dragged.x + 100) / (4 ** 2 + 3 ** 2);
  expect((await placeOf(page, 'tank')).x).toBeCloseTo(100 - 4 * pull, 1);
  expect((await placeOf(page, 'battery')).x).toBeCloseTo(-100 - 3 * pull, 1);

  await placeOf(page, ODD_ID);
  await button('Pin').click();
  await status(page, 'Pinned');
  await button('Optimise').click();
  await status(page, /^Searching.*Stop keeps it.*mm −|^Valid.*(best|proven)/);
  await page.keyboard.press('Escape');
  await status(page, /^Valid.*(best|proven)/);
  const optimised = await placeOf(page, 'tank');
  expect(await placeOf(page, ODD_ID)).toEqual(dragged);

  await button('Undo').click();
  await status(page, 'Undone');
  expect((await placeOf(page, 'tank')).x).toBeCloseTo(100 - 4 * pull, 1);
  await reload(page);
  await status(page, /^Valid.*where you left off/);
  await button('Redo').click();
  await status(page, 'Redone');
  expect(await placeOf(page, 'tank')).toEqual(optimised);

  const files = [await save(page, folder, '-problem'), await save(page, folder, '-result')];
  expect(files).toEqual(['deck-problem.json', 'deck-result.json']);
  expect(mblp(folder, 'check', ...files).status).toBe(0);
  expect(read(files[0]).objects[0]).toMatchObject({ id: ODD_ID, x: expect.closeTo(dragged.x, 1) });
  for (const ending of ['csv', 'svg', 'dxf', 'glb']) {
    const name = await save(page, folder, `deck.${ending}`);
    expect(mblp(folder, 'export', ...files, '--out', `cli.${ending}`).status).toBe(0);
    const [own, cli] = [name, `cli.${ending}`].map((file) =>
      readFileSync(join(folder, file), 'latin1'),
    );
    const rounded = (text: string) =>
      text.replace(/-?\d+\.\d+(e-\d+)?/g, (digits) => `${Math.round(1e3 * Number(digits))}`);
    if (ending === 'glb') expect(own.slice(0, 4)).toBe('glTF');
    else expect(rounded(own)).toBe(rounded(cli));
  }
  const report = readFileSync(join(folder, await save(page, folder, '-report')));
  expect(await page.locator('img, h1 b').count()).toBe(0);
  expect(await page.title()).toBe('Deck <b>one</b> · mblp editor');
  expect(await textOf(await open(report, { prepare: withoutWebGl }), '#verdict h2')).toMatch(
    /Feasible|Optimal/,
  );
});

test('a drag to an overloaded wall is not valid, and offers the way back', async () => {
  const { page, button } = await openDeck();
  await page.mouse.move(...(await pointOn(page, FLOOR, -100, 0)));
  await page.mouse.down();
  await button('Pin').waitFor();
  await page.mouse.move(...(await pointOn(page, WALL, 0, 100)));
  await page.mouse.up();
  await status(page, /^No valid layout near/);
  expect(await textOf(page, '#faults')).toContain('is 3 kg but must be at most 2 kg');
  await page.locator('summary').click();
  expect(await page.locator('.menu button:enabled').count()).toBe(1);

  await button('Pin it here and search').click();
  expect(await textOf(page, '#message')).toContain('No layout exists with these pins');
  await button('Go back').click();
  await status(page, /^Valid/);
  expect(await placeOf(page, 'battery')).toEqual({ x: -100, y: 0, angle: 0 });
  expect(await button('Undo').isDisabled()).toBe(true);

  await page.getByLabel('Face', { exact: true }).selectOption({ label: 'Bay 1 wall +x' });
  await status(page, /^No valid layout near/);
  await reload(page);
  await status(page, /^Not valid/);
  await button('Undo').click();
  await status(page, /^Valid/);
});

test('the keyboard alone moves, turns, sends, types, pins and undoes', async () => {
  const { page } = await openDeck();
  const field = (name: string) => page.getByRole('textbox', { name, exact: true });
  const shows = (name: string, value: string) =>
    expect.poll(() => field(name).inputValue(), { timeout: 120_000 }).toBe(value);
  for (const key of ['n', 'ArrowRight', 'Shift+ArrowDown', 'r']) await page.keyboard.press(key);
  await Promise.all([shows('x', '-98'), shows('y', '100'), shows('Angle', '15')]);
  await page.keyboard.press('f');
  await shows('x', '185');
  await field('z').fill('150,5');
  await field('z').press('Enter');
  await shows('z', '150.5');
  await page.keyboard.press('Control+z');
  await status(page, 'Undone');
  expect(await field('z').inputValue()).not.toBe('150.5');

  await field('z').blur();
  for (const key of ['Shift+N', 'p']) await page.keyboard.press(key);
  await status(page, 'Unpinned mast');
  await page.keyboard.press('ArrowUp');
  await shows('y', '2');
});

test('on a tablet, a finger turns and drags a part, and the 3D view follows', async () => {
  const viewport = { width: 820, height: 1100 };
  const { page } = await openDeck({ prepare: undefined, hasTouch: true, viewport });
  const session = await page.context().newCDPSession(page);
  const swipe = async (...points: (readonly number[])[]) => {
    for (const [k, [x, y]] of points.entries()) {
      const type = k === 0 ? 'touchStart' : 'touchMove';
      await session.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x, y }] });
    }
    await status(page, /^Not checked yet/);
    await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await status(page, /^Valid/);
  };
  await placeOf(page, ODD_ID);
  const { x, y, width, height } = (await page.locator('.handle .reach').boundingBox())!;
  await swipe([x + width / 2, y + height / 2], await pointOn(page, FLOOR, -100, 190));
  expect(await placeOf(page, ODD_ID)).toEqual({ x: -100, y: 120, angle: 90 });

  const before = await pixelsOf(page, 'selected');
  await swipe(await pointOn(page, FLOOR, -100, 120), await pointOn(page, FLOOR, 140, 120));
  expect((await pixelsOf(page, 'selected')).x).toBeGreaterThan(before.x + 30);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
});

test('two tabs of one page each keep their own work over a reload', async () => {
  const { page: first, folder } = await openDeck();
  const [second] = await Promise.all([
    first.waitForEvent('popup'),
    first.evaluate(() => void window.open(location.href)),
  ]);
  await status(second, /^Valid/);
  const tabs = [
    [first, 'ArrowUp', 122],
    [second, 'ArrowDown', 118],
  ] as const;
  for (const [page, arrow] of tabs) {
    for (const key of ['n', arrow]) await page.keyboard.press(key);
    await status(page, /^Valid.*Moved/);
  }
  for (const [page, , y] of tabs) {
    await reload(page);
    await status(page, /^Valid.*where you left off/);
    expect((await placeOf(page, ODD_ID)).y).toBe(y);
  }

  writeFileSync(new URL(first.url()), pageFor(folder, { ...PROBLEM, name: 'Deck two' }));
  await reload(first);
  await status(first, /^No layout yet.*written anew/);
  await first.keyboard.press('Control+z');
  await status(first, 'Undone');
  expect((await placeOf(first, ODD_ID)).y).toBe(122);
});

test('a plan that is out of sight during a drag is up to date after it', async () => {
  const { page } = await openDeck({ viewport: { width: 1000, height: 480 } });
  await page.addStyleTag({
    content: '.faces { grid-template-columns: 230px !important; gap: 999px }',
  });
  await placeOf(page, ODD_ID);
  await page.getByLabel('Face', { exact: true }).selectOption({ label: 'Bay 1 wall +x' });
  await status(page, /^Valid.*gave way/);
  const tank = page.locator(`[data-face="${FLOOR}"] .part[data-id="tank"]`);
  const before = await tank.innerHTML();
  const part = page.locator('.part.selected');
  await part.hover();
  const { x, y, height } = (await part.boundingBox())!;
  await page.mouse.down();
  await page.mouse.move(x - 30, y + height / 2);
  await status(page, /^Not checked yet/);
  expect(await tank.innerHTML()).toBe(before);
  await page.mouse.up();
  await status(page, /^Valid/);
  expect(await tank.innerHTML()).not.toBe(before);
});

test('the part under the pointer is dragged: a ring by its hole, and one whose id prints as another', async () => {
  const ring = { shape: 'torus', majorRadius: 40, minorRadius: 12, mass: 1 };
  const ids = ['a b', 'a\tb'];
  const objects = ids.map((id) => ({ id, ...ring }));
  const problem = { container: PROBLEM.container, objects, objective: 'inertiaZ' };
  const placements = ids.map((id, k) => ({
    id,
    x: 200 * k - 100,
    y: 0,
    z: 12,
    angle: 0,
    mount: 'floor',
  }));
  const html = pageFor(newFolder(), problem, { layouts: [{ placements }] });
  const page = await open(html, { prepare: withoutWebGl });
  await status(page, /^Valid/);
  for (const [x, home] of [
    [-90, '-100'],
    [140, '100'],
  ] as const) {
    await page.mouse.move(...(await pointOn(page, FLOOR, x, 10)));
    await page.mouse.down();
    await page.mouse.move(...(await pointOn(page, FLOOR, x, 110)));
    await status(page, /^Not checked yet/);
    await page.mouse.up();
    await status(page, /^Valid.*Moved/);
    expect(await page.getByRole('textbox', { name: 'x', exact: true }).inputValue()).toBe(home);
  }
});
