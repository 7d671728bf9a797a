import { randomUUID } from 'node:crypto';
import { now } from '@mblp/layout/internal';
import {
  jobData,
  KEYS,
  milliseconds,
  mismatch,
  news,
  QUIET_BEATS,
  read,
  runCard,
  suits,
} from '../protocol.js';
import type { Reply, RunCard, Timing, WorkerCard } from '../protocol.js';
import type { Link } from '../redis/link.js';
import { cardsOf, ClockLead } from '../redis/roster.js';
import { ServedRun, type HeldJob } from './served-run.js';
import type { Executor } from './threads.js';

export interface Means {
  link: Link;
  card: WorkerCard;
  /** By a backend's id, what loads it here. */
  solvers: Map<string, string>;
  /** For the tasks of searches, and for benchmarks. */
  executors: Record<Use, Executor>;
  timing: Timing;
  notify(notice: string): void;
}

/** Searches share a machine. A benchmark has it alone, and so waits for them to end. */
type Use = 'shared' | 'alone';

const useOf = ({ card }: ServedRun): Use => (card.alone ? 'alone' : 'shared');

/** Follows the roster of runs, and gives each free thread a job, from each run in turn. */
export class Dispatcher {
  private readonly id = randomUUID();
  /** In the order of their next turns. */
  private readonly runs = new Map<string, ServedRun>();
  private readonly lead = new ClockLead();
  /** Each fetch, and then the work on its job. */
  private readonly underWay = new Set<Promise<void>>();
  private readonly inHand: Record<Use, number> = { shared: 0, alone: 0 };
  private passedOver = new Set<string>();
  private claimed?: Use;
  private granted?: Use;
  private timer?: NodeJS.Timeout;
  private syncing?: Promise<void>;
  private isStale = false;
  private isClosing = false;
  private beatsWithoutRedis = 0;

  constructor(private readonly means: Means) {}

  /** Joins the roster. Jobs are taken from then on. */
  async open(): Promise<void> {
    const { link, timing } = this.means;
    link.listener.on('message', (_, text: string) => this.hear(text));
    await link.listener.subscribe(KEYS.news);
    await (this.syncing ??= this.sync());
    this.timer = setInterval(() => this.tick(), milliseconds(timing.beat));
  }

  /** Hands back the jobs in hand, and leaves the roster. */
  async close(): Promise<void> {
    const { commands } = this.means.link;
    this.isClosing = true;
    clearInterval(this.timer);
    await Promise.all([
      ...[...this.runs.values()].map((run) => this.drop(run)),
      commands.hdel(KEYS.workers, this.id),
    ]);
    await Promise.all([this.syncing, ...this.underWay]);
    await this.claim(undefined);
  }

  private tick(): void {
    const { link, notify } = this.means;
    if (++this.beatsWithoutRedis === QUIET_BEATS) {
      notify(`Redis at ${link.address.shown} is away: ${link.trouble}. Waiting for it.`);
    }
    this.resync();
  }

  private hear(text: string): void {
    const { run: id, waiting, withdrawn } = read(news, text) ?? {};
    const run = this.runs.get(id ?? '');
    if (id === undefined || (run?.card.alone && waiting)) this.resync();
    else if (run && withdrawn) run.stop(withdrawn);
    else if (run && waiting) {
      run.announce(waiting);
      this.fill();
    }
  }

  /** Syncs now, or else once the sync under way has ended. */
  private resync(): void {
    this.isStale = true;
    if (!this.isClosing) this.syncing ??= this.sync().catch(this.means.link.note);
  }

  private async sync(): Promise<void> {
    const { link, notify } = this.means;
    this.isStale = false;
    try {
      await this.follow(await this.attend());
      await Promise.all([...this.runs.values()].map((run) => run.renew()));
      await this.claim(this.wanted());
    } finally {
      this.syncing = undefined;
    }
    if (this.beatsWithoutRedis >= QUIET_BEATS) notify(`Redis at ${link.address.shown} is back.`);
    this.beatsWithoutRedis = 0;
    link.note();
    this.fill();
    if (this.isStale) this.resync();
  }

  private async attend(): Promise<Map<string, RunCard>> {
    const { link, card, timing } = this.means;
    const [text, lease, sent] = [JSON.stringify(card), milliseconds(timing.workerLease), now()];
    const [time, cards] = await link.commands.attend(KEYS.workers, KEYS.runs, this.id, text, lease);
    this.lead.add(sent, Number(time) / 1000);
    return cardsOf(runCard, cards);
  }

  /** Serves the runs that suit this worker, and no others. */
  private async follow(roster: Map<string, RunCard>): Promise<void> {
    const { link, card, timing } = this.means;
    this.tellOfUnsuited(roster);
    const suited = new Map([...roster].filter(([, run]) => suits(run, this.id, card)));
    for (const run of this.runs.values()) {
      if (!suited.has(run.id)) this.drop(run).catch(link.note);
    }
    for (const [id, run] of suited) {
      if (this.runs.has(id)) continue;
      const setup = await link.commands.get(`${KEYS.ofRun(id)}setup`);
      if (setup === null || this.isClosing) continue;
      this.runs.set(id, new ServedRun(link, id, run, setup, timing));
    }
  }

  private tellOfUnsuited(roster: Map<string, RunCard>): void {
    const { card, notify } = this.means;
    const told = this.passedOver;
    this.passedOver = new Set();
    for (const [id, run] of roster) {
      const isBarred = run.barred.includes(this.id);
      const reason = isBarred
        ? 'this worker gave it a false answer, or kept failing'
        : mismatch(run, card);
      if (!reason) continue;
      if (!told.has(id)) notify(`Passing over a run: ${reason}.`);
      this.passedOver.add(id);
    }
  }

  private drop(run: ServedRun): Promise<void> {
    if (this.runs.get(run.id) === run) this.runs.delete(run.id);
    this.means.executors[useOf(run)].forget(run.id);
    return run.close();
  }

  private wanted(): Use | undefined {
    const runs = [...this.runs.values()];
    if (this.inHand.alone > 0) return 'alone';
    if (this.inHand.shared > 0 || runs.some(({ card }) => !card.alone)) return 'shared';
    return runs.some(({ waiting }) => waiting > 0) ? 'alone' : undefined;
  }

  /** Asks for a use of the machine, on which other workers may run too. */
  private async claim(use: Use | undefined): Promise<void> {
    const { link, card, timing } = this.means;
    const key = KEYS.machine(card.machine);
    const before = this.claimed;
    this.claimed = use;
    if (use !== before) this.granted = undefined;
    if (use) {
      const isKept = this.inHand.alone > 0;
      const lease = milliseconds(timing.workerLease);
      const isGranted = await link.commands.claim(key, this.id, isKept ? 'kept' : use, lease);
      this.granted = isGranted && !isKept ? use : undefined;
    } else if (before) await link.commands.hdel(key, this.id);
  }

  private fill(): void {
    const { runs, inHand, underWay, means } = this;
    while (this.granted && !this.isClosing && inHand.shared < means.card.threads) {
      const run = [...runs.values()].find((one) => one.waiting > 0 && useOf(one) === this.granted);
      if (!run) return;
      runs.delete(run.id);
      runs.set(run.id, run);
      // A grant of the whole machine is good for one job.
      if (run.card.alone) this.granted = undefined;
      const serving = this.serve(run).finally(() => underWay.delete(serving));
      underWay.add(serving);
    }
  }

  private async serve(run: ServedRun): Promise<void> {
    const { link } = this.means;
    const use = useOf(run);
    this.inHand[use]++;
    try {
      const held = await run.take();
      if (held) run.finish(held, await this.replyTo(run, held)).catch(link.note);
    } catch (error) {
      link.note(error);
      // The next beat opens it afresh.
      this.drop(run).catch(link.note);
    }
    this.inHand[use]--;
    if (use === 'alone') this.resync();
    else this.fill();
  }

  private async replyTo(run: ServedRun, { data, stop }: HeldJob): Promise<Omit<Reply, 'job'>> {
    const { executors, solvers } = this.means;
    try {
      const { task, senderAhead } = jobData.parse(data);
      const order = {
        run: run.id,
        solver: solvers.get(run.card.backend) as string,
        setup: run.setup,
        task,
        clockAhead: this.lead.seconds + senderAhead,
      };
      return { worker: this.id, answer: await executors[useOf(run)].run(order, stop.signal) };
    } catch (error) {
      return { worker: this.id, error: error instanceof Error ? error.message : String(error) };
    }
  }
}
