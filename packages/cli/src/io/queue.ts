import { UsageError } from '../exit.js';

/** `--queue` with its URL, or alone. */
export type QueueFlag = string | true | undefined;

/** The URL that the flag or the environment gives. Undefined where neither asks for a queue. */
export function queueUrl(flag: QueueFlag): string | undefined {
  const url = typeof flag === 'string' ? flag : process.env.MBLP_QUEUE || undefined;
  if (flag && url === undefined) {
    throw new UsageError('The queue needs a URL, after --queue or in MBLP_QUEUE.');
  }
  return url;
}

/** Undefined where the package is not installed. */
export function ifInstalled<T>(name: string, loading: Promise<T>): Promise<T | undefined> {
  return loading.catch((error: NodeJS.ErrnoException) => {
    if (error.code === 'ERR_MODULE_NOT_FOUND' && error.message.includes(`'${name}'`))
      return undefined;
    throw error;
  });
}

export async function loadQueuePackage(): Promise<typeof import('@mblp/queue')> {
  const loaded = await ifInstalled('@mblp/queue', import('@mblp/queue'));
  if (loaded) return loaded;
  throw new UsageError(
    'A queue needs a package that is not installed. Run: npm install @mblp/queue',
  );
}
