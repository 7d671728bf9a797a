import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { ROOT } from '../../../test/support/workspace.js';

export const ODD_ID = '</script><img src=x onerror=alert(1)> &amp; "007"';

const box = { shape: 'box', length: 60, width: 40, height: 30 };

/** Balanced about the axis. Its wall +x carries no more than 2 kg. */
export const PROBLEM = {
  name: 'Deck <b>one</b>',
  units: { length: 'mm', mass: 'kg' },
  container: { shape: 'box', length: 400, width: 400, height: 200 },
  surfaces: [
    { bay: 1, mount: 'floor' },
    { bay: 1, mount: '+x', maxMass: 2 },
  ],
  objects: [
    { id: ODD_ID, ...box, mass: 1 },
    { id: 'tank', shape: 'cylinder', radius: 40, height: 60, mass: 4 },
    { id: 'battery', ...box, mass: 3 },
    { id: 'mast', shape: 'cylinder', radius: 15, height: 90, mass: 1, x: 0, y: 0, mount: 'floor' },
  ],
  links: [{ between: ['tank', 'battery'] }],
  balance: { tolerance: { x: 0, y: 0 } },
  objective: 'harness',
};

export const RESULT = {
  layouts: [
    {
      placements: [
        { id: ODD_ID, x: -100, y: 120, z: 15, angle: 0 },
        { id: 'tank', x: 100, y: -30, z: 30, angle: 0 },
        { id: 'battery', x: -100, y: 0, z: 15, angle: 0 },
        { id: 'mast', x: 0, y: 0, z: 45, angle: 0 },
      ].map((placement) => ({ ...placement, mount: 'floor' })),
    },
  ],
};

export function mblp(cwd: string, ...args: string[]) {
  const command = [join(ROOT, 'packages/cli/bin/mblp.js'), ...args];
  return spawnSync(process.execPath, command, { cwd, encoding: 'utf8' });
}

/** The page that `mblp edit` writes for these files, of which the first two are its arguments. */
export function pageFor(cwd: string, ...documents: object[]): string {
  const names = ['deck.json', 'solved.json'].slice(0, documents.length);
  names.forEach((name, k) => writeFileSync(join(cwd, name), JSON.stringify(documents[k])));
  const { status, stderr } = mblp(cwd, 'edit', ...names, '--out', 'editor.html');
  if (status !== 0) throw new Error(stderr);
  return readFileSync(join(cwd, 'editor.html'), 'utf8');
}

/** Software WebGL is most of a test's time, so only one test has the 3D view. */
export function withoutWebGl() {
  HTMLCanvasElement.prototype.getContext = () => null;
}

/** Waits until the status says this. */
export function status(page: Page, words: string | RegExp) {
  return page.locator('#status').filter({ hasText: words }).waitFor();
}

/** Where a point of a plan is on the screen. The origin of a wall's plan is at z = 0. */
export function pointOn(page: Page, face: string, right: number, up: number) {
  return page
    .locator(`[data-face="${face}"] svg > g`)
    .first()
    .evaluate(
      (origin: SVGGElement, [x, y]) => {
        const scale = origin.querySelector('polygon')!.getBBox().width / 400;
        const point = new DOMPoint(x * scale, -y * scale).matrixTransform(origin.getScreenCTM()!);
        return [point.x, point.y] as const;
      },
      [right, up],
    );
}

export async function placeOf(page: Page, id: string) {
  await page.getByLabel('Part', { exact: true }).selectOption({ label: id });
  const read = (name: string) => page.getByRole('textbox', { name, exact: true }).inputValue();
  return {
    x: Number(await read('x')),
    y: Number(await read('y')),
    angle: Number(await read('Angle')),
  };
}

/** Saves a file from the menu into a folder, and returns its name. */
export async function save(page: Page, folder: string, item: string) {
  if (!(await page.locator('.menu[open]').count())) await page.locator('summary').click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.locator('.menu button').filter({ hasText: item }).click(),
  ]);
  await download.saveAs(join(folder, download.suggestedFilename()));
  return download.suggestedFilename();
}

export function drop(page: Page, files: Record<string, string | Uint8Array>) {
  const entries = Object.entries(files).map(
    ([name, content]) => [name, [...Buffer.from(content)]] as const,
  );
  return page.evaluate((entries) => {
    const dataTransfer = new DataTransfer();
    for (const [name, bytes] of entries)
      dataTransfer.items.add(new File([Uint8Array.from(bytes)], name));
    document.body.dispatchEvent(
      new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
    );
  }, entries);
}

/** Reloads as a user who heeds the browser's warning would: once the work is stored. */
export async function reload(page: Page) {
  await page.waitForFunction(() => dispatchEvent(new Event('beforeunload', { cancelable: true })));
  await page.reload();
}
