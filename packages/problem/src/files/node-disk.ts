import { createReadStream } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { Disk } from './disk.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'this is a folder, not a file',
  EACCES: 'there is no permission to read it',
};

/** Reads a file, or stdin for `-`, and stops at the limit, so that an endless stream ends too. */
async function read(path: string, most: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-'
      ? process.stdin
      : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      chunks.push(chunk);
      if ((size += chunk.length) > most) break;
    }
  } catch (cause) {
    const { code = '', message } = cause as NodeJS.ErrnoException;
    throw new Error(CAUSES[code] ?? message, { cause });
  }
  return Buffer.concat(chunks);
}

export const NODE_DISK: Disk = {
  read,
  locate: (path, holder) => (isAbsolute(path) ? path : join(dirname(holder), path)),
  openCache: () => import('./cache.js'),
};
