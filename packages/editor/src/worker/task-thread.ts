import { now, setClock, TaskRunner, type RemoteSetup, type Task } from '@mblp/layout/internal';

const SECONDS_BETWEEN_PAUSES = 0.03;
const ALL_SEARCHES = 2 ** 31 - 1;

/** Lets waiting messages in. A chain of timers would be slowed to one in 4 ms. */
function nextTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(undefined);
  return new Promise((resume) => (port1.onmessage = () => resume(port1.close())));
}

/**
 * Does a search's tasks, one at a time. A page from a file has no shared memory, so a task pauses
 * now and then to hear whether it was called off.
 */
export class TaskThread {
  private readonly cancelled = new Int32Array(1);
  private runner?: TaskRunner;
  private resumed = 0;

  /** `time` is on the clock of the tasks' deadlines. */
  begin(setup: unknown, time: number): void {
    setClock(time - now());
    const shared = { ...(setup as RemoteSetup), solver: 'native', cancelled: this.cancelled };
    this.runner = new TaskRunner(shared, () =>
      now() < this.resumed + SECONDS_BETWEEN_PAUSES
        ? undefined
        : nextTurn().then(() => void (this.resumed = now())),
    );
  }

  async run(task: unknown): Promise<unknown> {
    this.cancelled[0] = 0;
    return this.runner?.run(task as Task);
  }

  cancel(): void {
    this.cancelled[0] = ALL_SEARCHES;
  }
}
