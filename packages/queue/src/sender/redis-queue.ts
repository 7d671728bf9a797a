import type { ConnectionOptions } from 'node:tls';
import type { Queue } from '@mblp/layout';
import { Address } from '../redis/address.js';
import { Sender } from './sender.js';

export interface QueueOptions {
  /** Hears, in a sentence, of what the user should know: no worker, one passed over, Redis gone. */
  onNotice?: (notice: string) => void;
  /** Hears why a run is cut short. The result's `warnings` say so too. */
  onFailure?: (failure: string) => void;
  /** For `rediss://`: such as the `ca` of a private authority, or a client's `cert` and `key`. */
  tls?: ConnectionOptions;
}

/**
 * The `queue` option of `solve`, for the Redis or Valkey at `redis://…` or `rediss://…`. Each run
 * connects by itself, so there is nothing to close. Throws an InputError for a URL of another form.
 */
export function redisQueue(url: string, { onNotice, onFailure, tls }: QueueOptions = {}): Queue {
  const address = new Address(url, tls);
  return { open: (request) => new Sender(address, request, { onNotice, onFailure }).open() };
}
