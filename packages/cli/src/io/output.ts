import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { UsageError } from '../exit.js';
import { causeOf } from './cause.js';
import { destinationOf, isSameFile, type Destination } from './destination.js';
import { printRaw } from './streams.js';

const STDOUT = 1;

/** To be opened with `wx`, so the name need not be secret. Node's crypto is slow to load. */
function temporaryBeside(path: string): string {
  return join(dirname(path), `.mblp-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Runs `write`, and puts a failure in the user's terms. */
function attempt(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new UsageError(`cannot write "${path}": ${causeOf(error)}`);
  }
}

/** Fails now, rather than after the work, if `path` cannot be written or is one of `inputs`. */
export function assertWritable(path: string, inputs: readonly string[]): void {
  attempt(path, () => {
    if (path === '' || path === '-') throw new Error('give the name of a file');
    const { path: target, stats, isStream, descriptor } = destinationOf(path);
    if (stats?.isDirectory() || /[\\/]$/.test(path)) throw new Error('it is a folder');
    if (inputs.some((input) => fs.existsSync(input) && isSameFile(path, input))) {
      throw new Error('it is an input of this command');
    }
    if (descriptor === undefined && stats) fs.accessSync(path, fs.constants.W_OK);
    if (descriptor !== undefined && stats?.isFile()) fs.writeSync(descriptor, '');
    if (isStream) return;
    const probe = temporaryBeside(target);
    fs.writeFileSync(probe, '', { flag: 'wx' });
    fs.rmSync(probe);
  });
}

/** Goes on from what a stream holds. To open a redirected file anew would lose that. */
function feed({ path, stats, descriptor }: Destination, data: string | Uint8Array): void {
  if (descriptor === STDOUT) printRaw(data);
  else if (descriptor === process.stderr.fd && !stats?.isFile()) process.stderr.write(data);
  else if (descriptor !== undefined && !stats?.isFIFO()) fs.writeFileSync(descriptor, data);
  else fs.appendFileSync(path, data);
}

/** Gives a new file what the old one had, whatever the umask, as far as the system lets us. */
function inherit(path: string, { uid, gid, mode }: fs.Stats): void {
  const steps = [
    () => fs.chownSync(path, -1, gid),
    () => fs.chownSync(path, uid, -1),
    () => fs.chmodSync(path, mode),
  ];
  for (const step of steps) {
    try {
      step();
    } catch {
      // Only root may give a file away, and some file systems have no owners or modes.
    }
  }
}

function replace({ path, stats }: Destination, data: string | Uint8Array): void {
  const temporary = temporaryBeside(path);
  try {
    fs.writeFileSync(temporary, data, { flag: 'wx', mode: stats?.mode, flush: true });
    if (stats) inherit(temporary, stats);
    fs.renameSync(temporary, path);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Replaces a file in one step, so that a failure leaves the old one. A stream is fed. */
export function writeOutput(path: string, data: string | Uint8Array): void {
  attempt(path, () => {
    const destination = destinationOf(path);
    (destination.isStream ? feed : replace)(destination, data);
  });
}

/** Writes a file that must not exist yet. */
export function createOutput(path: string, data: string): void {
  attempt(path, () => fs.writeFileSync(path, data, { flag: 'wx' }));
}
