import type { Queue } from '@mblp/layout';
import { wrap, type Remote } from 'comlink';
import type { TaskThread } from './task-thread.js';

type Thread = Remote<TaskThread>;

/** Hands the tasks of one `solve` to the workers at the far ends of these ports. */
export function workerQueue(ports: MessagePort[]): Queue {
  const threads = ports.map(
    (port) => wrap<{ thread: TaskThread }>(port).thread as unknown as Thread,
  );
  const idle = [...threads];
  const waiting: ((thread: Thread) => Promise<void>)[] = [];
  const dispatch = (): void => {
    while (idle.length > 0 && waiting.length > 0) {
      const [[thread], [job]] = [idle.splice(0, 1), waiting.splice(0, 1)];
      void job(thread).then(() => {
        idle.push(thread);
        dispatch();
      });
    }
  };
  const withdraw = (): void => {
    waiting.length = 0;
    for (const thread of threads) if (!idle.includes(thread)) void thread.cancel();
  };
  return {
    async open({ setup, now }) {
      await Promise.all(threads.map((thread) => thread.begin(setup, now())));
      return {
        threads: threads.length,
        failure: undefined,
        warning: undefined,
        send: (task, check) =>
          new Promise((resolve, reject) => {
            waiting.push((thread) => thread.run(task).then(check).then(resolve, reject));
            dispatch();
          }),
        withdraw,
        close: async () => withdraw(),
      };
    },
  };
}
