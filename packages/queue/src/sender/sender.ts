import { setTimeout as sleep } from 'node:timers/promises';
import type { RemoteRun, RunRequest } from '@mblp/layout/internal';
import { parse, stringify } from 'devalue';
import { milliseconds, QUIET_BEATS, TIMING, versionsWith } from '../protocol.js';
import type { Reply, RunCard, Timing, WorkerCard } from '../protocol.js';
import type { Address } from '../redis/address.js';
import { Link } from '../redis/link.js';
import type { QueueOptions } from './redis-queue.js';
import { RunStore } from './run-store.js';
import { Workforce } from './workforce.js';

export interface SenderOptions extends Omit<QueueOptions, 'tls'> {
  /** Makes each task a run of this version of `@mblp/benchmarks`, on any machine or one kind. */
  benchmarks?: { version: string; kind?: string };
  timing?: Timing;
}

interface Pending {
  task: string;
  /** Throws where the answer is false. */
  accept(answer: unknown): void;
  reject(error: Error): void;
  sendings: number;
  /** The worker of each error that came back for it. */
  failedOn: string[];
  /** It seemed lost at the last beat, when its reply may have been on the way. */
  isMissed: boolean;
}

/** An error may be one machine's, such as a want of memory. One that several meet is the task's. */
const MOST_ERRORS = 3;
const MOST_SENDINGS = 20;

/**
 * Sends a run's tasks and takes their answers. It alone knows what is still owed: whatever a worker
 * or Redis loses, the next beats find missing and send again. Waits are counted in beats and not by
 * the clock, so that a busy event loop here is not blamed on others.
 */
export class Sender implements RemoteRun {
  failure: string | undefined;
  private readonly timing: Timing;
  private readonly link: Link;
  private readonly store: RunStore;
  private readonly workforce: Workforce;
  private readonly pending = new Map<string, Pending>();
  private sent = 0;
  private timer?: NodeJS.Timeout;
  private isBeating = false;
  private isOver = false;
  private beatsWithoutRedis = 0;
  private beatsWithoutWorkers = 0;

  constructor(
    address: Address,
    { version, backend, setup, now }: RunRequest,
    private readonly options: SenderOptions,
  ) {
    const { benchmarks, timing = TIMING } = options;
    const card: RunCard = {
      versions: versionsWith(version, benchmarks?.version),
      backend,
      alone: benchmarks !== undefined,
      kind: benchmarks?.kind,
      barred: [],
    };
    this.timing = timing;
    this.link = new Link(address, timing);
    this.store = new RunStore(this.link, { card, setup: stringify(setup), now }, timing);
    this.workforce = new Workforce(card, (notice) => this.notify(notice));
  }

  /** The workers that suit the run. */
  get workers(): WorkerCard[] {
    return this.workforce.members;
  }

  get threads(): number {
    return this.workers.reduce((sum, { threads }) => sum + threads, 0);
  }

  get warning(): string | undefined {
    return (
      this.failure ?? (this.beatsWithoutWorkers >= QUIET_BEATS ? this.wantOfWorkers() : undefined)
    );
  }

  /** Rejects with an InputError where Redis cannot be used. */
  async open(): Promise<this> {
    await this.link.connect();
    await this.link.begin(async () => this.workforce.update(await this.store.open()));
    if (this.threads === 0) this.askForWorkers();
    this.timer = setInterval(() => this.tick(), milliseconds(this.timing.beat));
    void this.listen();
    return this;
  }

  send<T>(data: unknown, check: (answer: unknown) => T): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.isOver) return;
      const [job, task] = [`task-${++this.sent}`, stringify(data)];
      const accept = (answer: unknown): void => resolve(check(answer));
      this.pending.set(job, { task, accept, reject, sendings: 1, failedOn: [], isMissed: false });
      this.store.add(job, task).catch(this.link.note);
    });
  }

  withdraw(): void {
    if (this.pending.size > 0) this.store.withdraw([...this.pending.keys()]).catch(this.link.note);
    this.pending.clear();
  }

  async close(): Promise<void> {
    this.stop();
    await this.link.close(() => this.store.erase());
  }

  private stop(): void {
    this.isOver = true;
    clearInterval(this.timer);
    this.withdraw();
  }

  private fail(cause: string): void {
    if (this.isOver) return;
    this.failure = `The run was cut short, since ${cause}.`;
    this.stop();
    this.options.onFailure?.(this.failure);
  }

  private notify(notice: string): void {
    if (!this.isOver) this.options.onNotice?.(notice);
  }

  private wantOfWorkers(): string {
    const { shown, template } = this.link.address;
    const lack = this.workforce.hasOthers ? 'no worker that suits this run' : 'no worker';
    const command = `mblp worker --queue ${template}${this.workforce.solverFlag}`;
    return `There is ${lack} on ${shown}. To start one, run: ${command}`;
  }

  private askForWorkers(): void {
    this.beatsWithoutWorkers = QUIET_BEATS;
    this.notify(`Waiting up to ${this.timing.noWorker} s. ${this.wantOfWorkers()}`);
  }

  private tick(): void {
    const { link, timing } = this;
    const redis = `Redis at ${link.address.shown}`;
    if (++this.beatsWithoutRedis === QUIET_BEATS) {
      this.notify(`${redis} is away: ${link.trouble}. Waiting up to ${timing.outage} s for it.`);
    }
    if (this.beatsWithoutRedis * timing.beat > timing.outage) {
      this.fail(`${redis} was away for ${timing.outage} s: ${link.trouble}`);
    } else if (!this.isBeating) {
      this.isBeating = true;
      this.beat()
        .catch(link.note)
        .finally(() => (this.isBeating = false));
    }
  }

  private async beat(): Promise<void> {
    const jobs = [...this.pending];
    const { workers, lost } = await this.store.renew(jobs.map(([job]) => job));
    this.workforce.update(workers);
    const missing = new Set(lost);
    await Promise.all(
      jobs.map(async ([job, entry]) => {
        if (missing.has(job) && entry.isMissed) await this.resend(job);
        else entry.isMissed = missing.has(job);
      }),
    );
    this.beatsWithoutRedis = 0;
    this.link.note();
    this.watchWorkers();
  }

  private watchWorkers(): void {
    const { beat, noWorker } = this.timing;
    if (this.threads > 0) this.beatsWithoutWorkers = 0;
    else if (this.pending.size === 0) return;
    else if (++this.beatsWithoutWorkers === QUIET_BEATS) this.askForWorkers();
    else if ((this.beatsWithoutWorkers - QUIET_BEATS) * beat > noWorker) {
      this.fail(`it had no worker on ${this.link.address.shown} for ${noWorker} s`);
    }
  }

  private async resend(job: string): Promise<void> {
    const entry = this.pending.get(job);
    if (!entry) return;
    if (entry.sendings >= MOST_SENDINGS) {
      return this.fail(`one of its tasks was lost or falsely answered ${MOST_SENDINGS} times`);
    }
    await this.store.withdraw([job]);
    if (!this.pending.has(job)) return;
    await this.store.add(job, entry.task);
    entry.sendings++;
    entry.isMissed = false;
  }

  private async listen(): Promise<void> {
    while (!this.isOver) {
      try {
        for (const reply of await this.store.replies()) this.receive(reply);
      } catch (error) {
        this.link.note(error);
        await sleep(milliseconds(this.timing.beat), undefined, { ref: false });
      }
    }
  }

  private receive(reply: Reply): void {
    const entry = this.pending.get(reply.job);
    if (!entry) return;
    this.beatsWithoutWorkers = 0;
    if (this.settles(entry, reply)) this.pending.delete(reply.job);
    else this.resend(reply.job).catch(this.link.note);
  }

  private settles(entry: Pending, { worker, answer, error }: Reply): boolean {
    if (this.workforce.isBarred(worker)) return false;
    if (answer === undefined) {
      entry.failedOn.push(worker);
      return this.settlesByError(entry, worker, String(error));
    }
    try {
      entry.accept(parse(answer));
      return true;
    } catch (fault) {
      const { name, message } = fault as Error;
      const cause = name === 'Error' ? message : 'it has no proper form';
      this.bar(worker, `its answer is false, since ${cause}`);
      return false;
    }
  }

  /** A worker that fails at once is the first to be free again, so it must make way for the others. */
  private settlesByError({ failedOn, reject }: Pending, worker: string, error: string): boolean {
    if (new Set(failedOn).size < MOST_ERRORS) {
      if (failedOn.filter((id) => id === worker).length < MOST_ERRORS) return false;
      if (this.workforce.hasMemberBeside(worker)) {
        this.bar(worker, `it fails at a task again and again, with "${error}"`);
        return false;
      }
    }
    reject(new Error(`${error} (from ${this.workforce.nameOf(worker)})`));
    return true;
  }

  /** The roster is read before the notice, since a worker that has only just joined has no name yet. */
  private bar(worker: string, reason: string): void {
    const { workforce } = this;
    workforce.bar(worker);
    void this.store
      .register()
      .then((workers) => workforce.update(workers), this.link.note)
      .then(() => workforce.passOver(worker, reason));
  }
}
