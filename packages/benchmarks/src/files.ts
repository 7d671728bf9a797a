import { renameSync, writeFileSync } from 'node:fs';

/** Writes atomically: an interruption leaves the old file or the new one, never a part. */
export function writeText(file: string, text: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, text);
  renameSync(draft, file);
}

export function writeJson(file: string, data: unknown): void {
  writeText(file, `${JSON.stringify(data, null, 2)}\n`);
}
