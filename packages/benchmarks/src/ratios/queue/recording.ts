import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Executor } from '@mblp/queue/internal';

const UNKNOWN_MILLISECONDS = 60_000;

const keyOf = (task: string): string => createHash('sha256').update(task).digest('base64');

/** The answers and times of a run's tasks. One seed and effort give the same tasks again. */
export class Recording {
  private readonly tasks = new Map<string, { answer: string; seconds: number }>();
  /** The measured time of the tasks that were replayed to their end. */
  replayedSeconds = 0;
  /** The most tasks that were replayed at once, which a search of few members bounds. */
  mostAtOnce = 0;
  private underWay = 0;

  get size(): number {
    return this.tasks.size;
  }

  /** Does each task on `threads`, and keeps it. */
  recorder(threads: Executor): Executor {
    return {
      ready: async () => threads.ready?.(),
      run: async (order, signal) => {
        const started = performance.now();
        const answer = await threads.run(order, signal);
        const seconds = (performance.now() - started) / 1000;
        if (!signal.aborted) this.tasks.set(keyOf(order.task), { answer, seconds });
        return answer;
      },
      forget: (run) => threads.forget(run),
      close: () => threads.close(),
    };
  }

  /** Takes each task's measured time, with no use of the processor, and gives its answer. */
  player(): Executor {
    return {
      run: async ({ task }, signal) => {
        const known = this.tasks.get(keyOf(task));
        this.mostAtOnce = Math.max(this.mostAtOnce, ++this.underWay);
        // A task that was called off while it was recorded will be called off again.
        await sleep(known ? Math.round(1000 * known.seconds) : UNKNOWN_MILLISECONDS, 0, {
          signal,
        }).finally(() => this.underWay--);
        if (!known) throw new Error('the replay met a task that was not recorded');
        this.replayedSeconds += known.seconds;
        return known.answer;
      },
      forget() {},
      async close() {},
    };
  }
}
