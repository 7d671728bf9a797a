import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from '../../../test/support/chromium.js';

interface Options extends BrowserContextOptions {
  extension?: string;
  /** Runs in the page before its own script. */
  prepare?: () => void;
}

/**
 * Gives a function that opens a file's content in Chromium. The test then fails on any console
 * error, uncaught exception or request for anything but the file itself and its blobs.
 */
export function useBrowser() {
  let browser: Browser;
  let folder: string;
  beforeAll(async () => {
    [browser, folder] = await Promise.all([
      launchChromium(),
      mkdtemp(join(tmpdir(), 'mblp-report-')),
    ]);
  });
  afterAll(() => Promise.all([browser.close(), rm(folder, { recursive: true })]));
  return async (
    content: string | Uint8Array,
    { extension = 'html', prepare, ...options }: Options = {},
  ) => {
    const file = join(folder, `page.${extension}`);
    const url = pathToFileURL(file).href;
    await writeFile(file, content);
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
    page.setDefaultTimeout(120_000);
    const faults: string[] = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    const isOwn = (address: string) => address === url || address.startsWith('blob:');
    page.on('request', (request) => isOwn(request.url()) || faults.push(request.url()));
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    if (prepare) await page.addInitScript(prepare);
    await page.goto(url);
    return page;
  };
}

/** Parts are told by their hue, whatever the light on them. */
const HUES = {
  bay1: [205, 216],
  bay2: [158, 170],
  selected: [34, 44],
  offending: [0, 8],
  link: [235, 262],
};

/** The pixels of one colour in the 3D view once it is drawn: their number, and their middle. */
export function pixelsOf(page: Page, colour: keyof typeof HUES) {
  return page.locator('canvas').evaluate(async (canvas: HTMLCanvasElement, [low, high]) => {
    for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    const { width, height } = canvas;
    const pen = new OffscreenCanvas(width, height).getContext('2d')!;
    pen.drawImage(canvas, 0, 0);
    const { data } = pen.getImageData(0, 0, width, height);
    let [count, x, y] = [0, 0, 0];
    for (let pixel = 0; pixel < width * height; pixel++) {
      const [r, g, b, alpha] = data.subarray(4 * pixel, 4 * pixel + 4);
      const hue = ((Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b) * 180) / Math.PI + 360) % 360;
      const vivid = alpha === 255 && Math.max(r, g, b) - Math.min(r, g, b) > 50;
      if (!vivid || hue < low || hue > high) continue;
      count++;
      x += pixel % width;
      y += Math.floor(pixel / width);
    }
    return { count, x: x / count, y: y / count };
  }, HUES[colour]);
}

export function idsOf(page: Page, selector: string) {
  return page.locator(selector).evaluateAll((nodes) => nodes.map((node) => node.dataset.id));
}

/** The text of an element, with single spaces between its cells and lines. */
export async function textOf(page: Page, selector: string) {
  return (await page.locator(selector).first().innerText()).replace(/\s+/g, ' ').trim();
}
