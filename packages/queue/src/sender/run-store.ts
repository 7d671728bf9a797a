import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Queue } from 'bullmq';
import { KEYS, milliseconds, read, reply, workerCard } from '../protocol.js';
import type { JobData, Reply, RunCard, Timing, WorkerCard } from '../protocol.js';
import type { Link } from '../redis/link.js';
import { cardsOf, ClockLead } from '../redis/roster.js';

const MOST_REPLIES_AT_ONCE = 1000;

/** A run as Redis holds it. All of it expires unless it is renewed, and can be put back if lost. */
export class RunStore {
  private readonly id = randomUUID();
  private readonly prefix = KEYS.ofRun(this.id);
  private readonly lease: number;
  private readonly lead = new ClockLead();
  private readonly unannounced: string[] = [];
  private queue!: Queue<JobData>;

  constructor(
    private readonly link: Link,
    private readonly run: { card: RunCard; setup: string; now(): number },
    private readonly timing: Timing,
  ) {
    this.lease = milliseconds(timing.runLease);
  }

  /** Gives the workers that are alive. */
  async open(): Promise<Map<string, WorkerCard>> {
    this.queue = new Queue<JobData>(this.id, {
      connection: this.link.commands,
      prefix: KEYS.queues,
      // With the check, BullMQ prints advice on the console.
      skipVersionCheck: true,
      skipMetasUpdate: true,
      defaultJobOptions: { removeOnComplete: true },
    }).on('error', this.link.note);
    await this.queue.waitUntilReady();
    return this.register();
  }

  /** Stores the setup and the card, and tells the workers. */
  async register(): Promise<Map<string, WorkerCard>> {
    const { commands } = this.link;
    const [, workers] = await Promise.all([
      commands.set(`${this.prefix}setup`, this.run.setup, 'PX', this.lease),
      this.attend(),
      commands.publish(KEYS.news, '{}'),
    ]);
    return workers;
  }

  /** Gives the workers that are alive, and those of `jobs` that neither wait nor have a worker. */
  async renew(jobs: string[]): Promise<{ workers: Map<string, WorkerCard>; lost: string[] }> {
    const [workers, [hasSetup, lost]] = await Promise.all([
      this.attend(),
      this.link.commands.keep(this.prefix, JSON.stringify(jobs), this.lease),
    ]);
    if (!hasSetup) await this.register();
    return { workers, lost };
  }

  async add(jobId: string, task: string): Promise<void> {
    this.unannounced.push(jobId);
    await Promise.all([
      this.queue.add('task', { task, senderAhead: this.lead.seconds }, { jobId }),
      // BullMQ writes its command within this turn, so the next can follow with no round trip.
      nextTurn().then(() => this.announce()),
    ]);
  }

  /** Also from the hands of a worker, which then stops. */
  async withdraw(jobs: string[]): Promise<void> {
    await nextTurn();
    await this.link.commands.withdraw(this.prefix, JSON.stringify(jobs), KEYS.news);
  }

  /** Waits a beat at most. */
  async replies(): Promise<Reply[]> {
    const { listener } = this.link;
    const key = `${this.prefix}replies`;
    const [first, more] = await Promise.all([
      listener.blpop(key, this.timing.beat),
      listener.lpop(key, MOST_REPLIES_AT_ONCE),
    ]);
    const texts = [...(first?.slice(1) ?? []), ...(more ?? [])];
    return texts.flatMap((text) => read(reply, text) ?? []);
  }

  async erase(): Promise<void> {
    const { commands } = this.link;
    await nextTurn();
    await Promise.all([
      commands.hdel(KEYS.runs, this.id),
      commands.erase(this.prefix),
      commands.publish(KEYS.news, '{}'),
      this.queue.close(),
    ]);
  }

  /** Once for all the jobs of a turn, since every idle worker answers it. */
  private async announce(): Promise<void> {
    const jobs = this.unannounced.splice(0);
    if (jobs.length === 0) return;
    await this.link.commands.announce(this.prefix, JSON.stringify(jobs), this.lease, KEYS.news);
  }

  private async attend(): Promise<Map<string, WorkerCard>> {
    const { commands } = this.link;
    const card = JSON.stringify(this.run.card);
    const [time, cards] = await commands.attend(KEYS.runs, KEYS.workers, this.id, card, this.lease);
    this.lead.add(Number(time) / 1000, this.run.now());
    return cardsOf(workerCard, cards);
  }
}
