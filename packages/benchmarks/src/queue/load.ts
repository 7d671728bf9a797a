import { InputError } from '@mblp/problem';

/** `@mblp/queue`, which only some commands need and so is not installed with this package. */
export async function loadQueue(): Promise<
  typeof import('@mblp/queue') & typeof import('@mblp/queue/internal')
> {
  try {
    return { ...(await import('@mblp/queue')), ...(await import('@mblp/queue/internal')) };
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_MODULE_NOT_FOUND' || !message.includes("'@mblp/queue'")) throw error;
    throw new InputError('This needs the package for queues. Run: npm install @mblp/queue');
  }
}
