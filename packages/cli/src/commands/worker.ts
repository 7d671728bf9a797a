import { once } from 'node:events';
import { counted } from '@mblp/problem/internal';
import type { WorkerOptions } from '@mblp/queue';
import { EXIT } from '../exit.js';
import { watchInterruption } from '../io/interrupt.js';
import { ifInstalled, loadQueuePackage, queueUrl, type QueueFlag } from '../io/queue.js';
import { printNote } from '../io/streams.js';

interface Flags {
  queue?: QueueFlag;
  workers?: number;
  solver?: string[];
  machine?: string;
}

/** Not a literal, since this package is built without that one. */
const BENCHMARKS = '@mblp/benchmarks';

export async function run({ queue, workers, solver, machine }: Flags): Promise<number> {
  const url = queueUrl(queue || true) as string;
  const { signal } = watchInterruption();
  const { startWorker } = await loadQueuePackage();
  const worker = await startWorker(url, {
    threads: workers,
    solvers: solver,
    machine,
    benchmarks: await ifInstalled<WorkerOptions['benchmarks']>(
      BENCHMARKS,
      import(`${BENCHMARKS}/worker`),
    ),
    onNotice: printNote,
  });
  const backends = worker.backends.join(', ');
  printNote(
    `Ready for tasks from ${worker.url}, with ${counted(worker.threads, 'thread')} and ${backends}.`,
  );
  if (!signal.aborted) await once(signal, 'abort');
  await worker.close();
  printNote('Stopped, and handed back any tasks.');
  return EXIT.success;
}
