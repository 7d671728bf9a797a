// Installs Chromium for the browser tests where it is missing, or says how to.
import { spawnSync } from 'node:child_process';
import { findChromium } from './find-chromium.js';
import { run } from './run.js';

const INSTALL =
  'apt-get update && DEBIAN_FRONTEND=noninteractive ' +
  'apt-get install -y --no-install-recommends chromium fonts-dejavu-core';

const succeeds = (command, ...args) => spawnSync(command, args).status === 0;

function fail(advice) {
  console.error(`The tests need Chromium. ${advice}`);
  console.error('Or set CHROMIUM to the path of a Chromium or Chrome that you have.');
  process.exit(1);
}

if (findChromium() === undefined) {
  if (!succeeds('apt-get', '--version')) fail("Install it with your system's package manager.");
  else if (process.getuid() === 0) run('sh', '-c', INSTALL);
  else fail(`Install it with:\n  sudo sh -c '${INSTALL}'`);
}
