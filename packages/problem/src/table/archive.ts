import { finished } from 'node:stream/promises';
import { fromBufferPromise } from 'yauzl';
import { InputError } from '../input-error.js';
import { FILE_LIMIT, MAX_FILE_BYTES } from '../limits.js';

const MAX_ENTRIES = 2000;

/**
 * Refuses a zip archive that expands past the limit, before anything holds it in memory.
 * Each entry is inflated and thrown away, which fails at once where it outgrows its stated size.
 */
export async function assertExpandsModestly(bytes: Buffer, file: string): Promise<void> {
  const archive = await fromBufferPromise(bytes);
  if (archive.entryCount > MAX_ENTRIES) {
    throw new InputError([{ file, message: `has more parts than the limit of ${MAX_ENTRIES}` }]);
  }
  let total = 0;
  for await (const entry of archive.eachEntry()) {
    total += entry.uncompressedSize;
    if (total > MAX_FILE_BYTES)
      throw new InputError([{ file, message: `expands past ${FILE_LIMIT}` }]);
    await finished((await archive.openReadStreamPromise(entry)).resume());
  }
}
