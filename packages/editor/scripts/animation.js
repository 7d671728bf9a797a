// Solves the spinning probe, drags a part in its editor, and films that as docs/images/editor.gif.
import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import gifenc from 'gifenc';
import { chromium } from 'playwright-core';
import { PNG } from 'pngjs';
import { findChromium } from '../../../scripts/find-chromium.js';

const root = new URL('../../../', import.meta.url);
const pathOf = (name) => fileURLToPath(new URL(name, root));
const PROBLEM = 'examples/spinning-probe.yaml';
const [RESULT, PAGE] = ['out/animation.json', 'out/animation.html'];
const PART = 'battery-1';
const SIZE = { width: 1180, height: 720 };
const STEPS = 36;
/** The part goes this far round the axis, in radians, and ends at this share of its plan's width. */
const [SWEEP, END] = [2.4, 0.25];
/** The last entry of the palette stands for a pixel that has not changed. */
const UNCHANGED = 255;
/** The page's large pale areas, which the quantiser would merge. */
const FLAT_COLOURS = [
  [255, 255, 255],
  [241, 244, 248],
  [245, 248, 251],
  [255, 250, 240],
];

/** A headless browser draws no pointer. */
function addPointer({ document }) {
  const pointer = document.body.appendChild(document.createElement('div'));
  pointer.style.cssText =
    'position: fixed; width: 14px; height: 21px; background: #000; pointer-events: none;' +
    'clip-path: polygon(0 0, 100% 62%, 58% 64%, 82% 95%, 64% 100%, 40% 70%, 0 90%)';
  document.addEventListener('pointermove', ({ clientX, clientY }) =>
    Object.assign(pointer.style, { left: `${clientX}px`, top: `${clientY}px` }),
  );
}

async function film(page) {
  const frames = [];
  const shoot = async (delay) => {
    await page.waitForTimeout(250);
    frames.push({ delay, data: PNG.sync.read(await page.screenshot()).data });
  };
  const middleOf = async (locator) => {
    const { x, y, width, height } = await locator.boundingBox();
    return { x: x + width / 2, y: y + height / 2, width };
  };
  const part = page.locator(`.part[data-id="${PART}"]`);
  await part.scrollIntoViewIfNeeded();
  const from = await middleOf(part);
  const plan = await middleOf(page.locator('.plan svg').filter({ has: part }));
  const [dx, dy] = [from.x - plan.x, from.y - plan.y];
  await page.evaluate(addPointer, await page.evaluateHandle('window'));
  await page.mouse.move(from.x, from.y);
  await shoot(900);
  await page.mouse.down();
  for (let step = 1; step <= STEPS; step++) {
    const share = (1 - Math.cos((Math.PI * step) / STEPS)) / 2;
    const angle = Math.atan2(dy, dx) + SWEEP * share;
    const radius = (1 - share) * Math.hypot(dx, dy) + share * END * plan.width;
    await page.mouse.move(plan.x + radius * Math.cos(angle), plan.y + radius * Math.sin(angle));
    await shoot(80);
  }
  await page.mouse.up();
  await page.locator('#status.good').getByText('gave way').waitFor();
  await shoot(2600);
  return frames;
}

function gifOf(frames) {
  const samples = Buffer.concat([0, STEPS / 2, -1].map((k) => frames.at(k).data));
  const palette = [
    ...FLAT_COLOURS,
    ...gifenc.quantize(new Uint8Array(samples), UNCHANGED - FLAT_COLOURS.length),
  ];
  const indices = new Map();
  const indexOf = (rgba) => {
    const rgb = [rgba & 255, (rgba >> 8) & 255, (rgba >> 16) & 255];
    if (!indices.has(rgba)) indices.set(rgba, gifenc.nearestColorIndex(palette, rgb));
    return indices.get(rgba);
  };
  const gif = gifenc.GIFEncoder();
  let last;
  for (const { data, delay } of frames) {
    const pixels = Uint8Array.from(new Uint32Array(new Uint8Array(data).buffer), indexOf);
    const changes = pixels.map((colour, k) => (colour === last?.[k] ? UNCHANGED : colour));
    const options = last ? { transparent: true, transparentIndex: UNCHANGED } : { palette };
    gif.writeFrame(changes, SIZE.width, SIZE.height, { ...options, delay, dispose: 1 });
    last = pixels;
  }
  gif.finish();
  return gif.bytes();
}

const mblp = (...args) =>
  execFileSync(process.execPath, ['packages/cli/bin/mblp.js', ...args], { cwd: root });
mkdirSync(pathOf('out'), { recursive: true });
mblp('solve', PROBLEM, '--effort', '100', '--out', RESULT);
mblp('edit', PROBLEM, RESULT, '--out', PAGE);

const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'],
});
try {
  const page = await browser.newPage({ viewport: SIZE });
  await page.goto(new URL(PAGE, root).href);
  await page.locator('#status.good').waitFor();
  writeFileSync(pathOf('docs/images/editor.gif'), gifOf(await film(page)));
} finally {
  await browser.close();
}
