import { accessSync, constants, mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { InputError } from '@mblp/problem';

export function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new InputError([
      { file: folder, message: `cannot write here: ${(error as Error).message}` },
    ]);
  }
}

/** Writes atomically: an interruption leaves the old file or the new one, never a part. */
export function writeText(file: string, text: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, text);
  renameSync(draft, file);
}

export function writeJson(file: string, data: unknown): void {
  writeText(file, `${JSON.stringify(data, null, 2)}\n`);
}
