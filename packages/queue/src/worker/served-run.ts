import { randomUUID } from 'node:crypto';
import { createRedisBackend, Worker, type Job } from 'bullmq';
import { KEYS, milliseconds, type Reply, type RunCard, type Timing } from '../protocol.js';
import type { Link } from '../redis/link.js';

/** A job that this worker has locked. */
export interface HeldJob {
  id: string;
  data: unknown;
  token: string;
  job: Job;
  /** Aborted once the job is no longer this worker's, or is to be handed back. */
  stop: AbortController;
}

/** One run as a worker serves it: the jobs that it takes from the run's queue, and their locks. */
export class ServedRun {
  /** How many jobs there are to take, at most. Other workers take some unseen. */
  waiting = 0;
  private announcements = 0;
  private readonly held = new Set<HeldJob>();
  private readonly queue: Worker;
  private readonly prefix: string;
  private readonly lockLease: number;
  private readonly runLease: number;
  private isClosed = false;

  constructor(
    private readonly link: Link,
    readonly id: string,
    readonly card: RunCard,
    readonly setup: string,
    timing: Timing,
  ) {
    this.prefix = KEYS.ofRun(id);
    this.lockLease = milliseconds(timing.workerLease);
    this.runLease = milliseconds(timing.runLease);
    const options = {
      connection: link.commands,
      prefix: KEYS.queues,
      lockDuration: this.lockLease,
      skipVersionCheck: true,
    };
    // Jobs are taken by hand, as a thread falls free, so the queue needs no connection to block on.
    this.queue = new Worker(id, null, options, (name, all) => createRedisBackend(name, all));
    this.queue.on('error', link.note);
  }

  announce(waiting: number): void {
    this.waiting = waiting;
    this.announcements++;
  }

  /** Renews the locks, stops the jobs that have lost theirs, and counts those that wait. */
  async renew(): Promise<void> {
    const held = [...this.held].filter(({ stop }) => !stop.signal.aborted);
    const [ids, tokens] = [held.map(({ id }) => id), held.map(({ token }) => token)];
    const recount = this.counter();
    const [waiting, lost] = await Promise.all([
      this.link.commands.llen(`${this.prefix}wait`),
      held.length > 0 ? this.queue.extendJobLocks(ids, tokens, this.lockLease) : ([] as string[]),
    ]);
    recount(waiting);
    for (const { id, stop } of held) if (lost.includes(id)) stop.abort();
  }

  async take(): Promise<HeldJob | undefined> {
    const [token, recount] = [randomUUID(), this.counter()];
    this.waiting--;
    const job: Job | undefined = await this.queue.getNextJob(token, { block: false });
    if (!job?.id) return void recount(0);
    const held = { id: job.id, data: job.data, token, job, stop: new AbortController() };
    if (this.isClosed) {
      await this.handBack(held);
      return undefined;
    }
    this.held.add(held);
    this.link.commands.expireRun(this.prefix, this.runLease).catch(this.link.note);
    return held;
  }

  stop(jobs: string[]): void {
    for (const { id, stop } of this.held) if (jobs.includes(id)) stop.abort();
  }

  /** Does nothing for a job that was stopped. */
  async finish(held: HeldJob, reply: Omit<Reply, 'job'>): Promise<void> {
    const { id, token, job, stop } = held;
    this.held.delete(held);
    if (stop.signal.aborted) return;
    const text = JSON.stringify({ job: id, ...reply });
    await Promise.all([
      this.link.commands.answer(this.prefix, id, token, text, this.runLease),
      // It fails for a job that the sender has taken away meanwhile.
      job.moveToCompleted(null, token, false).catch(() => undefined),
    ]);
  }

  /** Stops the jobs in hand, and hands them back. */
  async close(): Promise<void> {
    this.isClosed = true;
    const held = [...this.held];
    for (const { stop } of held) stop.abort();
    await Promise.all(held.map((one) => this.handBack(one)));
    await this.queue.close();
  }

  /** Takes a count that is asked for now, unless an announcement overtakes it. */
  private counter(): (waiting: number) => void {
    const { announcements } = this;
    return (waiting) => {
      if (announcements === this.announcements) this.waiting = waiting;
    };
  }

  private async handBack({ job, token }: HeldJob): Promise<void> {
    try {
      await job.moveToWait(token);
    } catch {
      // The job is gone, or another worker's.
      return;
    }
    await this.link.commands.announce(this.prefix, '[]', this.runLease, KEYS.news);
  }
}
