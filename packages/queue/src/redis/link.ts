import { InputError } from '@mblp/layout';
import { Redis } from 'ioredis';
import { KEYS, milliseconds, type Timing } from '../protocol.js';
import type { Address } from './address.js';
import { defineScripts, type Client } from './scripts.js';

const MOST_RETRY_MILLISECONDS = 500;
const STEP_MILLISECONDS = 100;

/** Resolves with whether `work` ended in time. A spell in which this thread is busy counts little. */
async function within(seconds: number, work: Promise<unknown>): Promise<boolean> {
  let left = milliseconds(seconds);
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => {
    timer = setInterval(() => (left -= STEP_MILLISECONDS) > 0 || resolve(false), STEP_MILLISECONDS);
  });
  return Promise.race([work.then(() => true), late]).finally(() => clearInterval(timer));
}

/** Two connections to one Redis, which reconnect for ever. Meanwhile their commands wait. */
export class Link {
  readonly commands: Client;
  /** For a subscription, or a read that blocks. */
  readonly listener: Client;
  /** Rejects at the first error of either. */
  private readonly failed: Promise<never>;
  private lastError?: unknown;

  constructor(
    readonly address: Address,
    private readonly timing: Timing,
  ) {
    [this.commands, this.listener] = [this.newClient(), this.newClient()];
    this.failed = new Promise((_, reject) => {
      for (const client of [this.commands, this.listener]) client.once('error', reject);
    });
  }

  /** Why Redis has not answered of late. */
  get trouble(): string {
    return this.lastError ? this.address.explain(this.lastError) : 'it does not answer';
  }

  /** Takes an error as the latest trouble, or nothing as its end. */
  readonly note = (error?: unknown): void => void (this.lastError = error);

  /** Rejects with an InputError where Redis does not let both in at once. */
  async connect(): Promise<void> {
    const connected = Promise.all([this.commands.connect(), this.listener.connect()]);
    await this.demand(this.timing.greeting, connected);
    // A count is the newest thing that is asked of Redis.
    await this.begin(() => this.commands.lpop(`${KEYS.queues}:probe`, 1));
  }

  /** As `connect`, for the first commands, which show whether this user may give them. */
  begin(first: () => Promise<unknown>): Promise<void> {
    return this.demand(this.timing.outage, first());
  }

  /** Gives `lastWords` a moment, if Redis is there to hear them. */
  async close(lastWords: () => Promise<unknown>): Promise<void> {
    const said = lastWords().catch(this.note);
    if (this.commands.status === 'ready') await within(this.timing.farewell, said);
    this.disconnect();
  }

  private async demand(seconds: number, work: Promise<unknown>): Promise<void> {
    let cause: string;
    try {
      if (await within(seconds, Promise.race([this.failed, work]))) return;
      cause = 'it does not answer. Check the host, the port, and redis:// against rediss://';
    } catch (error) {
      cause = this.address.explain(this.lastError ?? error);
    }
    this.disconnect();
    throw new InputError(`Cannot use Redis at ${this.address.shown}: ${cause}.`);
  }

  private disconnect(): void {
    this.commands.disconnect();
    this.listener.disconnect();
  }

  private newClient(): Client {
    const client = new Redis({
      ...this.address.options(),
      lazyConnect: true,
      maxRetriesPerRequest: null,
      retryStrategy: (tries) => Math.min(50 * tries, MOST_RETRY_MILLISECONDS),
      // A peer that vanished without a word would otherwise hold the connection for many minutes.
      socketTimeout: milliseconds(this.timing.outage),
      disconnectTimeout: 0,
    });
    client.on('error', this.note);
    return defineScripts(client);
  }
}
