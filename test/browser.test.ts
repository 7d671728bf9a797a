import { checkLayout, parseProblem } from '@mblp/problem';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { launchChromium } from './support/chromium.js';
import { start } from './support/process.js';
import { PAPER_1, ROOT } from './support/workspace.js';

test('the browser example solves paper-1 in a Web Worker', async () => {
  const { child: server } = start('node', ['examples/browser/serve.js'], { cwd: ROOT });
  onTestFinished(() => void server.kill());
  const [greeting] = await once(server.stdout, 'data');
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));

  await page.goto(/http:\S+/.exec(greeting)![0]);
  await page.setInputFiles('input', PAPER_1);
  const status = page.getByRole('status').filter({ hasNotText: /^(Choose|Searching)/ });

  expect(await status.textContent({ timeout: 120_000 })).toBe('Status: optimal');
  expect(page.workers()).toHaveLength(1);
  expect(errors).toEqual([]);
  const { layouts } = JSON.parse((await page.textContent('pre'))!);
  const problem = parseProblem(JSON.parse(readFileSync(PAPER_1, 'utf8')));
  expect(checkLayout(problem, layouts[0]).valid).toBe(true);
});
