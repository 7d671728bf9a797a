// Installs Chromium for the browser tests where it is missing, or says how to.
import { findChromium } from './find-chromium.js';
import { aptInstall, run, SetupError } from './system.js';

const PACKAGES = ['chromium', 'fonts-dejavu-core', 'fonts-liberation'];

try {
  if (findChromium() === undefined) await aptInstall(PACKAGES);
  // Ubuntu's package is a stub that fails without its snap. On Windows, this would open a window.
  if (process.platform !== 'win32') await run(findChromium() ?? 'chromium', ['--version']);
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(`The browser tests need Chromium. ${error.message}`);
  console.error('Or set CHROMIUM to the path of a Chromium or Chrome that you have.');
  process.exitCode = 1;
}
