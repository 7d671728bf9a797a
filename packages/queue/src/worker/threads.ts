import { Worker } from 'node:worker_threads';

/** One task, with all that it needs. */
export interface Order {
  run: string;
  /** The backend as this worker's own user named it. */
  solver: string;
  setup: string;
  task: string;
  /** How far the sender's clock will be ahead of this one's present as an answer reaches it. */
  clockAhead: number;
}

/** What carries out tasks. It is never given more at once than the worker has threads. */
export interface Executor {
  /** Rejects where it could not start. */
  ready?(): Promise<void>;
  /** Resolves with the answer. Aborting makes it end soon, with anything. */
  run(order: Order, signal: AbortSignal): Promise<string>;
  /** Lets go of what it keeps for a run. */
  forget(run: string): void;
  close(): Promise<void>;
}

export interface ThreadData {
  solvers: string[];
  /** As in a run's setup: every search up to this one is called off. */
  cancelled: Int32Array;
}

export type ThreadMessage = Order | { forget: string };
export type ThreadAnswer = { answer: string } | { error: string };

const EVERY_SEARCH = 2 ** 31 - 1;
/** A thread that has not stopped this long after it was asked to is ended. */
const PATIENCE_MILLISECONDS = 2000;

class Thread {
  /** Rejects where the thread could not start. */
  readonly ready: Promise<unknown>;
  isAlive = true;
  private readonly worker: Worker;
  private readonly cancelled = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  private settle?: (answer: ThreadAnswer) => void;

  constructor(solvers: string[]) {
    const workerData: ThreadData = { solvers, cancelled: this.cancelled };
    this.worker = new Worker(new URL('./thread.js', import.meta.url), { workerData, execArgv: [] });
    this.ready = this.next();
    this.ready.catch(() => undefined);
    this.worker
      .on('message', (answer: ThreadAnswer) => this.settle?.(answer))
      .on('error', (error) => this.die(error instanceof Error ? error.message : String(error)))
      .on('exit', (status) => this.die(`a thread ended with status ${status}`));
  }

  async run(order: Order, signal: AbortSignal): Promise<string> {
    await this.ready;
    signal.throwIfAborted();
    let timer: NodeJS.Timeout | undefined;
    const stop = (): void => {
      Atomics.store(this.cancelled, 0, EVERY_SEARCH);
      timer = setTimeout(() => void this.end(), PATIENCE_MILLISECONDS);
    };
    Atomics.store(this.cancelled, 0, 0);
    signal.addEventListener('abort', stop);
    this.post(order);
    return this.next().finally(() => {
      signal.removeEventListener('abort', stop);
      clearTimeout(timer);
    });
  }

  post(message: ThreadMessage): void {
    this.worker.postMessage(message);
  }

  async end(): Promise<void> {
    // Node 20 can abort the whole process if a thread is ended in the middle of an import.
    await this.ready.catch(() => undefined);
    this.isAlive = false;
    await this.worker.terminate();
  }

  private next(): Promise<string> {
    return new Promise((resolve, reject) => {
      this.settle = (said) =>
        'error' in said ? reject(new Error(said.error)) : resolve(said.answer);
    });
  }

  private die(error: string): void {
    this.isAlive = false;
    this.settle?.({ error });
  }
}

/** Tasks run on threads, so that the worker's own stays free to renew their locks. */
export class Threads implements Executor {
  private readonly all: Thread[];
  private readonly busy = new Set<number>();

  constructor(
    count: number,
    private readonly solvers: string[],
  ) {
    this.all = Array.from({ length: count }, () => new Thread(solvers));
  }

  async ready(): Promise<void> {
    await Promise.all(this.all.map(({ ready }) => ready));
  }

  /** The first free thread is taken, since its code is the warmest. */
  run(order: Order, signal: AbortSignal): Promise<string> {
    const { all, busy } = this;
    const index = all.findIndex((_, k) => !busy.has(k));
    if (!all[index].isAlive) all[index] = new Thread(this.solvers);
    busy.add(index);
    return all[index].run(order, signal).finally(() => busy.delete(index));
  }

  forget(run: string): void {
    for (const thread of this.all) thread.post({ forget: run });
  }

  async close(): Promise<void> {
    await Promise.all(this.all.map((thread) => thread.end()));
  }
}
