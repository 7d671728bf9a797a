import { once } from 'node:events';
import { backendId, now, VERSION as SEARCH_VERSION } from '@mblp/layout/internal';
import type { Sender } from '@mblp/queue/internal';
import { loadSolver } from '@mblp/solvers';
import { VERSION } from '../catalogue.js';
import { writeText } from '../files.js';
import { fingerprintSetup } from '../run/fingerprint.js';
import type { Booking, Venue } from '../run/venue.js';
import { loadQueue } from './load.js';
import { answerOf, settingsOf, type RemoteAnswer, type RemoteJob } from './remote-job.js';

/** The jobs for one backend, on one kind of machine or on any. */
interface Line {
  sender: Sender;
  /** Resolves, with nothing, once the sender has given up. */
  failed: Promise<undefined>;
}

/** The workers of a queue. Each job has one's machine to itself. */
export class QueueVenue implements Venue {
  readonly isParallel = true;
  private readonly ending = new AbortController();
  private readonly ended = once(this.ending.signal, 'abort').then(() => undefined);
  private readonly setup = fingerprintSetup('a queue');
  private readonly lines = new Map<string, Promise<Line>>();
  private readonly told = new Set<string>();

  constructor(
    private readonly url: string,
    private readonly log: (text: string) => void,
    signal: AbortSignal,
  ) {
    if (signal.aborted) this.ending.abort();
    signal.addEventListener('abort', () => this.ending.abort(), { once: true });
  }

  /** Aborted by an interruption, and where the queue is lost. */
  get signal(): AbortSignal {
    return this.ending.signal;
  }

  /** Rejects with an InputError where Redis cannot be used. */
  async open(solvers: string[]): Promise<void> {
    for (const solver of solvers) await this.lineFor(solver);
  }

  fingerprint(): string {
    return this.setup;
  }

  async carryOut({ job, problem, resultFile, kind }: Booking): ReturnType<Venue['carryOut']> {
    const remote: RemoteJob = { problem, settings: settingsOf(job) };
    const ask = ({ sender, failed }: Line): Promise<Required<RemoteAnswer> | undefined> =>
      Promise.race([sender.send(remote, answerOf), failed, this.ended]);
    const anywhere = await this.lineFor(job.solver);
    const hasKind = kind && anywhere.sender.workers.some((worker) => worker.kind === kind);
    try {
      // Where its rivals' kind of machine is gone, any will do. The report keeps kinds apart.
      const onKind = hasKind
        ? await this.lineFor(job.solver, kind).then(ask, () => undefined)
        : undefined;
      const answer = onKind ?? (await ask(anywhere));
      if (!answer) throw this.signal.reason;
      if ('usage' in answer.ending) writeText(resultFile, answer.result);
      return { ...answer.ending, machine: answer.machine };
    } catch (error) {
      this.signal.throwIfAborted();
      return { seconds: 0, status: 'crash', failure: (error as Error).message };
    }
  }

  async close(): Promise<void> {
    this.ending.abort();
    await Promise.allSettled(
      [...this.lines.values()].map(async (line) => (await line).sender.close()),
    );
  }

  private lineFor(solver: string, kind?: string): Promise<Line> {
    this.signal.throwIfAborted();
    const key = JSON.stringify([solver, kind]);
    const line = this.lines.get(key) ?? this.openLine(solver, kind);
    this.lines.set(key, line);
    return line;
  }

  private async openLine(solver: string, kind?: string): Promise<Line> {
    const { Address, Sender } = await loadQueue();
    const backend = backendId(solver, await loadSolver(solver));
    const failure = new AbortController();
    const sender = new Sender(
      new Address(this.url),
      { version: SEARCH_VERSION, backend, setup: {}, now },
      {
        benchmarks: { version: VERSION, kind },
        onNotice: (notice) => kind ?? this.tell(notice),
        onFailure: (cause) => (kind ? failure.abort() : this.giveUp(cause)),
      },
    );
    const failed = once(failure.signal, 'abort').then(() => undefined);
    return { sender: await sender.open(), failed };
  }

  private giveUp(cause: string): void {
    this.tell(`${cause} The same command resumes it.`);
    this.ending.abort();
  }

  /** Each line would say the same. */
  private tell(notice: string): void {
    if (!this.told.has(notice)) this.log(`${notice}\n`);
    this.told.add(notice);
  }
}
