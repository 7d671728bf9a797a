import { fork } from 'node:child_process';
import { once } from 'node:events';
import { packagePath } from '../../catalogue.js';
import { loadQueue } from '../../queue/load.js';
import type { Memory } from './memory-use.js';

/** A Redis on loopback, with workers of one thread, each a process. */
export interface Site {
  url: string;
  memoryOfWorkers(): Promise<Memory[]>;
  close(): Promise<void>;
}

export async function openSite(workerCount: number): Promise<Site> {
  const { startLocalRedis } = await loadQueue();
  const redis = await startLocalRedis();
  const script = packagePath('dist/ratios/queue/worker-process.js');
  const workers = Array.from({ length: workerCount }, () =>
    fork(script, [redis.url], { execArgv: [] }),
  );
  const exits = workers.map((worker) => once(worker, 'exit'));
  const nextMessages = (): Promise<Memory[]> =>
    Promise.all(
      workers.map(async (worker, k) => {
        const ended = exits[k].then(() => Promise.reject(new Error('A worker ended.')));
        return (await Promise.race([once(worker, 'message'), ended]))[0];
      }),
    );
  const close = async (): Promise<void> => {
    for (const worker of workers) worker.kill('SIGKILL');
    await Promise.all([...exits, redis.stop()]);
  };
  await nextMessages().catch(async (error: unknown) => {
    await close();
    throw error;
  });
  return {
    url: redis.url,
    memoryOfWorkers() {
      for (const worker of workers) worker.send('memory', () => undefined);
      return nextMessages();
    },
    close,
  };
}
