import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** A fault that the user can mend. It is printed without a stack trace. */
export class BuildError extends Error {}

/** Runs a program and returns what it printed. */
export async function run(command, args, options = {}) {
  try {
    return (await promisify(execFile)(command, args, { maxBuffer: 1 << 26, ...options })).stdout;
  } catch (error) {
    throw new BuildError(`${command} failed:\n${error.stderr || error.message}`);
  }
}

/** What a program prints, or nothing where it is missing or fails. */
export function outputOf(command, args) {
  return run(command, args).catch(() => undefined);
}

/** Refreshes apt's lists and installs the packages, or names the command that would. */
export async function aptInstall(packages) {
  if (!(await outputOf('apt-get', ['--version']))) {
    throw new BuildError(
      `The build needs ${packages.join(' and ')}, and this system has no apt-get. ` +
        'See "Building" in the README of @mblp/ipopt-wasm.',
    );
  }
  const steps = [['update'], ['install', '-y', '--no-install-recommends', ...packages]];
  const isRoot = process.getuid() === 0;
  if (!isRoot && (await outputOf('sudo', ['-n', 'true'])) === undefined) {
    const command = steps.map((step) => `sudo apt-get ${step.join(' ')}`).join(' && ');
    throw new BuildError(`The build lacks the rights to install what it needs. Run:\n  ${command}`);
  }
  console.log(`Installing ${packages.join(' and ')}`);
  const aptGet = (step) =>
    run(isRoot ? 'env' : 'sudo', [
      ...(isRoot ? [] : ['-n', 'env']),
      ...['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-o', 'DPkg::Lock::Timeout=120', ...step],
    ]);
  // One unreachable repository fails the refresh, though the others may hold all that is needed.
  await aptGet(steps[0]).catch((error) => console.warn(error.message));
  await aptGet(steps[1]);
}
