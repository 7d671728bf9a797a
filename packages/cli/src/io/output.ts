import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../exit.js';
import { causeOf } from './cause.js';

function statOf(path: string): fs.Stats | undefined {
  return fs.statSync(path, { throwIfNoEntry: false });
}

/** The path with its links followed. The file need not exist, but its folder must. */
function realPathOf(path: string): string {
  if (statOf(path)) return fs.realpathSync.native(path);
  return join(fs.realpathSync.native(dirname(path)), basename(path));
}

function temporaryBeside(path: string): string {
  return join(dirname(path), `.mblp-${randomUUID()}.tmp`);
}

/** Runs `write`, and puts a failure in the user's terms. */
function attempt(path: string, write: () => void): void {
  try {
    write();
  } catch (error) {
    throw new UsageError(`cannot write "${path}": ${causeOf(error)}`);
  }
}

/** Whether two paths lead to one regular file, or would once it is written. */
export function isSameFile(a: string, b: string): boolean {
  return statOf(a)?.isFile() !== false && realPathOf(a) === realPathOf(b);
}

/** Fails now, rather than after the work, if `path` cannot be written or is one of `inputs`. */
export function assertWritable(path: string, inputs: readonly string[]): void {
  attempt(path, () => {
    if (path === '' || path === '-') throw new Error('give the name of a file');
    const existing = statOf(path);
    if (existing?.isDirectory() || /[\\/]$/.test(path)) throw new Error('it is a folder');
    if (existing) fs.accessSync(path, fs.constants.W_OK);
    if (existing && !existing.isFile()) return;
    if (inputs.some((input) => statOf(input)?.isFile() && isSameFile(path, input))) {
      throw new Error('it is an input of this command');
    }
    const probe = temporaryBeside(realPathOf(path));
    fs.writeFileSync(probe, '', { flag: 'wx' });
    fs.rmSync(probe);
  });
}

/** Replaces a file in one step, so that a failure leaves the old one. A device or pipe is fed. */
export function writeOutput(path: string, data: string | Uint8Array): void {
  attempt(path, () => {
    const existing = statOf(path);
    if (existing && !existing.isFile()) return fs.writeFileSync(path, data);
    const target = realPathOf(path);
    const temporary = temporaryBeside(target);
    try {
      fs.writeFileSync(temporary, data, { flag: 'wx', mode: existing?.mode, flush: true });
      fs.renameSync(temporary, target);
    } finally {
      fs.rmSync(temporary, { force: true });
    }
  });
}

/** Writes a file that must not exist yet. */
export function createOutput(path: string, data: string): void {
  attempt(path, () => fs.writeFileSync(path, data, { flag: 'wx' }));
}
