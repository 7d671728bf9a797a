import { fstatSync, writeFileSync } from 'node:fs';
import { UsageError } from '../exit.js';
import { withoutPasswords } from '../text/passwords.js';
import { printable } from '../text/printable.js';
import { causeOf } from './cause.js';

let stdoutFailure: NodeJS.ErrnoException | undefined;

/** Keeps a broken stream from ending a command that still has files to write. */
export function watchStreams(): void {
  process.stdout.on('error', (error) => (stdoutFailure ??= error));
  process.stderr.on('error', () => undefined);
}

/** Waits until a pipe has taken everything. A reader that left early, as `head` does, is no fault. */
export async function flushStreams(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    await new Promise((resolve) => stream.write('', () => setImmediate(resolve)));
  }
  if (stdoutFailure && stdoutFailure.code !== 'EPIPE') {
    throw new UsageError(`cannot write to stdout: ${causeOf(stdoutFailure)}`);
  }
}

export function printRaw(data: string | Uint8Array): void {
  const { fd } = process.stdout;
  try {
    // Node's stream over a file passes over a short write, such as that to a full disk.
    if (fstatSync(fd).isFile()) writeFileSync(fd, data);
    else process.stdout.write(data);
  } catch (error) {
    stdoutFailure ??= error as NodeJS.ErrnoException;
  }
}

export function toJson(data: unknown): string {
  return `${JSON.stringify(data, null, 2)}\n`;
}

export function printJson(data: unknown): void {
  printRaw(toJson(data));
}

export function print(lines: readonly string[]): void {
  printRaw(lines.map((line) => `${printable(line)}\n`).join(''));
}

export function printNote(note: string): void {
  process.stderr.write(`note: ${printable(note)}\n`);
}

export function printWarning(warning: string): void {
  process.stderr.write(`warning: ${printable(warning)}\n`);
}

export function printError(message: string): void {
  const lines = withoutPasswords(message).split('\n').map(printable);
  process.stderr.write(`error: ${lines.join('\n       ')}\n`);
}
