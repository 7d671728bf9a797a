import { InputError } from '../input-error.js';
import { FILE_LIMIT, MAX_FILE_BYTES } from '../limits.js';

/** Keeps what is slow to work out of a model. */
export interface Cache {
  /** SHA-256, in hexadecimal. */
  hashOf(content: string | Uint8Array): string;
  /** What `make` gives for these inputs. */
  cached<T>(inputs: unknown[], make: () => Promise<T>): Promise<T>;
}

/** Where a problem's files are: Node's file system, or the files that were dropped on a page. */
export interface Disk {
  /** It may stop once it has more than `most` bytes. Rejects with the cause as its message. */
  read(path: string, most: number): Promise<Uint8Array>;
  /** The path of a file that the file `holder` names, with forward slashes. */
  locate(reference: string, holder: string): string;
  openCache(): Promise<Cache>;
}

/** The name of a path in messages. */
export function nameOf(path: string): string {
  return path === '-' ? 'stdin' : path;
}

export async function readBytes(
  disk: Disk,
  path: string,
  most = MAX_FILE_BYTES,
  limit = FILE_LIMIT,
): Promise<Uint8Array> {
  const refuse = (message: string): never => {
    throw new InputError([{ file: nameOf(path), message }]);
  };
  const bytes = await disk
    .read(path, most)
    .catch(({ message }: Error) => refuse(`cannot be read: ${message}`));
  if (bytes.length > most) refuse(`is larger than ${limit}`);
  return bytes.length > 0 ? bytes : refuse('is empty');
}

/** The first four bytes, in hexadecimal. */
export function signatureOf(bytes: Uint8Array): string {
  return Array.from(bytes.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
