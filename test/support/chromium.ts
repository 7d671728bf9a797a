import { chromium, type Browser } from 'playwright-core';
import { findChromium } from '../../scripts/find-chromium.js';

/** Starts headless Chromium with software WebGL and none of its own network traffic. */
export async function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (executablePath === undefined) {
    throw new Error('Chromium was not found. Run `npm test`, or set CHROMIUM to its path.');
  }
  return chromium.launch({
    executablePath,
    args: ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic'],
  });
}
