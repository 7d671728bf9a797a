import { existsSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { aptInstall, SetupError, hasApt, outputOf, run } from '../../../scripts/system.js';

const EIGEN_FOLDERS = ['/usr', '/usr/local', '/opt/homebrew'].map(
  (root) => `${root}/include/eigen3`,
);
const DEBIAN_NODE_MODULES = '/usr/share/nodejs';

/** Finds the compiler and Eigen's headers, and installs Debian's where one is missing. */
export async function prepareToolchain() {
  const { EMSDK, NODE_PATH } = process.env;
  const compiler = EMSDK ? join(EMSDK, 'upstream', 'emscripten', 'em++') : 'em++';
  const missing = [];
  if (!EMSDK && !(await outputOf(compiler, ['--version']))) missing.push('emscripten');
  if (!findEigen()) missing.push('libeigen3-dev');
  if (missing.length > 0) await install(missing);

  // Debian's linker runs scripts that need Debian's own Node modules.
  const nodePath = [NODE_PATH, DEBIAN_NODE_MODULES].filter(Boolean).join(delimiter);
  const env = EMSDK ? process.env : { ...process.env, NODE_PATH: nodePath };
  return {
    version: (await run(compiler, ['--version'])).split('\n')[0],
    eigen: findEigen(),
    run: (args) => run(compiler, args, { env }),
  };
}

async function install(packages) {
  if (await hasApt()) return aptInstall(packages);
  throw new SetupError(
    `The build needs ${packages.join(' and ')}, and this system has no apt-get. ` +
      'See "Building" in the README of @mblp/ipopt-wasm.',
  );
}

function findEigen() {
  const holdsEigen = (folder) => existsSync(join(folder, 'Eigen', 'Core'));
  const named = process.env.EIGEN_INCLUDE;
  if (!named) return EIGEN_FOLDERS.find(holdsEigen);
  if (holdsEigen(named)) return resolve(named);
  throw new SetupError(`EIGEN_INCLUDE is ${named}, which does not hold Eigen/Core.`);
}
