import { createEndpoint, proxy, transfer, wrap, type Remote } from 'comlink';
import type { Result } from '@mblp/problem/core';
import type { EditingDesk } from '../../worker/editing-desk.js';
import type { Engine } from '../../worker/main.js';
import type { News, SearchRequest } from '../../worker/search.js';

const MOST_THREADS = 16;

export type RemoteEngine = Remote<Omit<Engine, 'desk'>> & { desk: Remote<EditingDesk> };

interface RunningSearch {
  /** Never settles once it is stopped. */
  ended: Promise<Result>;
  stop(): void;
}

/** Starts workers from the script that the page holds. */
export class Workers {
  private readonly url: string;

  /** `onCrash` hears of a worker that did not start, or that ran out of memory. */
  constructor(
    script: Blob,
    private readonly onCrash: (cause: string) => void,
  ) {
    this.url = URL.createObjectURL(script);
  }

  start(): { worker: Worker; engine: RemoteEngine } {
    const worker = new Worker(this.url);
    worker.onerror = ({ message }) => this.onCrash(message ?? 'the browser did not start it');
    return { worker, engine: wrap<Engine>(worker) as unknown as RemoteEngine };
  }

  /** One worker plans, and one for each core does the tasks. To stop is to end them all. */
  search(request: SearchRequest, onNews: (news: News) => void): RunningSearch {
    const cores = Math.min(MOST_THREADS, navigator.hardwareConcurrency || 2);
    const [planner, ...threads] = Array.from({ length: 1 + cores }, () => this.start());
    let isStopped = false;
    const stop = (): void => {
      isStopped = true;
      for (const { worker } of [planner, ...threads]) worker.terminate();
    };
    const tell = proxy((news: News) => void (isStopped || onNews(news)));
    const ended = Promise.all(threads.map(({ engine }) => engine[createEndpoint]()))
      .then((ports) => planner.engine.search(request, transfer(ports, ports), tell))
      .finally(stop);
    return { ended, stop };
  }
}
