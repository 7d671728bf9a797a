import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { InputError } from '@mblp/problem';

/** The `mblp` command of a checkout of the project. */
export const commandIn = (checkout: string): string => join(checkout, 'packages/cli/bin/mblp.js');

export interface CheckoutOptions {
  /** The repository that has the commit. */
  clone: string;
  /** Holds a folder for each commit. */
  cache?: string;
  signal?: AbortSignal;
  log: (text: string) => void;
}

/** Written last, so that a build which was cut short is never taken for a whole one. */
const BUILT = '.git/mblp-bench-built';
const QUOTED_LINES = 12;

const userCache = (): string =>
  join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'mblp-bench');

/** Gives what the command prints. A failure is an `InputError` that begins with `fault`. */
async function execute(
  [program, ...words]: string[],
  cwd: string,
  fault: string,
  signal?: AbortSignal,
): Promise<string> {
  const shell = program === 'npm' && process.platform === 'win32';
  try {
    const options = { cwd, signal, shell, maxBuffer: Infinity };
    return (await promisify(execFile)(program, words, options)).stdout.trim();
  } catch (error) {
    signal?.throwIfAborted();
    const { stdout = '', stderr = '', message } = error as Error & Record<string, string>;
    const said = (stdout + stderr).trim() || message;
    throw new InputError([fault, ...said.split('\n').slice(-QUOTED_LINES)].join('\n'));
  }
}

/** The folder of a built checkout: `source` itself if it is a checkout, else that of the commit so named. */
export async function builtCheckout(source: string, options: CheckoutOptions): Promise<string> {
  const { clone, cache = userCache(), signal, log } = options;
  if (existsSync(commandIn(source))) {
    if (existsSync(join(source, 'packages/cli/dist'))) return resolve(source);
    throw new InputError([{ file: source, message: 'is not built: run "npm ci" there' }]);
  }
  const commit = await execute(
    ['git', 'rev-parse', '--verify', '--end-of-options', `${source}^{commit}`],
    clone,
    `"${source}" is no folder with a checkout of mblp, and no commit of this clone.`,
    signal,
  );
  const folder = resolve(cache, commit);
  if (existsSync(join(folder, BUILT))) return folder;

  log(`Building ${source} in ${folder}\n`);
  try {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new InputError([
      { file: folder, message: `cannot write here: ${(error as Error).message}` },
    ]);
  }
  for (const step of [
    ['git', 'init', '--quiet'],
    ['git', 'fetch', '--quiet', '--depth', '1', resolve(clone), commit],
    ['git', 'checkout', '--quiet', '--detach', commit],
    ['npm', 'ci', '--prefix', '.', '--include', 'dev', '--no-audit', '--no-fund'],
    ['npm', 'run', 'build', '--prefix', '.'],
  ]) {
    await execute(step, folder, `Cannot build ${source}: "${step.join(' ')}" failed.`, signal);
  }
  if (!existsSync(commandIn(folder))) throw new InputError(`${source} has no mblp command.`);
  writeFileSync(join(folder, BUILT), '');
  return folder;
}
