// What the IPOPT build and the installers of Chromium and Redis need of the system: its programs, and apt.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** A fault that the user can mend. It is printed without a stack trace. */
export class SetupError extends Error {}

/** Runs a program and returns what it printed. */
export async function run(command, args, options = {}) {
  try {
    return (await promisify(execFile)(command, args, { maxBuffer: 1 << 26, ...options })).stdout;
  } catch (error) {
    throw new SetupError(`${command} failed:\n${error.stderr || error.message}`);
  }
}

/** What a program prints, or nothing where it is missing or fails. */
export function outputOf(command, args) {
  return run(command, args).catch(() => undefined);
}

export async function hasApt() {
  return (await outputOf('apt-get', ['--version'])) !== undefined;
}

/** Refreshes apt's lists and installs the packages, if any, or says how the user can. */
export async function aptInstall(packages) {
  if (!(await hasApt())) throw new SetupError("Install it with your system's package manager.");
  const refresh = ['update'];
  const installs =
    packages.length > 0 ? [['install', '-y', '--no-install-recommends', ...packages]] : [];
  const isRoot = process.getuid() === 0;
  if (!isRoot && (await outputOf('sudo', ['-n', 'true'])) === undefined) {
    const command = [refresh, ...installs]
      .map((step) => `sudo apt-get ${step.join(' ')}`)
      .join(' && ');
    throw new SetupError(`This user lacks the rights to install packages. Run:\n  ${command}`);
  }
  const aptGet = (step) => {
    console.log(`apt-get ${step.join(' ')}`);
    const settings = ['-o', 'DPkg::Lock::Timeout=120', '-o', 'Acquire::Retries=3'];
    const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', ...settings, ...step];
    return isRoot ? run('env', command) : run('sudo', ['-n', 'env', ...command]);
  };
  // One unreachable repository fails the refresh, though the others may hold all that is needed.
  await aptGet(refresh).catch((error) => console.warn(error.message));
  for (const step of installs) await aptGet(step);
}
