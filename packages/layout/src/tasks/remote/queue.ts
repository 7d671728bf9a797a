/** What a run asks of the workers of a queue. Its setup and tasks are plain data. */
export interface RunRequest {
  /** Only workers with this version of the search and this backend take part. */
  version: string;
  backend: string;
  /** What all the tasks share. */
  setup: unknown;
  /** The clock of the tasks' deadlines, in seconds. */
  now(): number;
}

/** One run's share of a queue. */
export interface RemoteRun {
  /** The threads that could take its tasks now. */
  readonly threads: number;
  /** Why no more tasks will come back, once that is so. */
  readonly failure: string | undefined;
  /** What its result must say: the failure, or that it has no worker. */
  readonly warning: string | undefined;
  /**
   * Resolves with what `check` makes of a worker's answer. Where it throws, another worker is asked.
   * A task that is withdrawn, or whose run has failed, never settles.
   */
  send<T>(task: unknown, check: (answer: unknown) => T): Promise<T>;
  /** Stops every task that was sent so far. */
  withdraw(): void;
  close(): Promise<void>;
}

/** Workers on other machines. `redisQueue` of `@mblp/queue` makes one, and only `solve` opens it. */
export interface Queue {
  /** @internal No promise covers this method. */
  open(request: RunRequest): Promise<RemoteRun>;
}
