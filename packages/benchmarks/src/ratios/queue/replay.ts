import { availableParallelism } from 'node:os';
import { isDeepStrictEqual } from 'node:util';
import { solve, type Result } from '@mblp/layout';
import { readProblem } from '@mblp/problem/node';
import type { Executor } from '@mblp/queue/internal';
import { range } from 'd3-array';
import { instanceFile } from '../../catalogue.js';
import { loadQueue } from '../../queue/load.js';
import { formatSeconds, formatShare } from '../../report/format.js';
import { effortOf, MANY_WORKERS } from '../effort-gain.js';
import type { Ratio } from '../ratio.js';
import { Recording } from './recording.js';
import { openSlowLink } from './slow-link.js';

const PROBLEM = 'module-60';
/** Of a round trip to Redis, for the sender and for each worker. */
const LATENCIES = [1, 20];
const LEAST_SHARE = 0.8;

/**
 * The search, the sender, Redis and the workers are real. Only a task's work is not: a worker
 * waits for as long as that task took here, and gives the answer that it had.
 */
export const queueReplay: Ratio = {
  goal: `Simulated: replaying measured task times, at least ${formatShare(LEAST_SHARE)} of ${MANY_WORKERS} workers' time is spent searching.`,
  // The first few seconds of a search have too few tasks for so many workers.
  seconds: 30,
  solvers: ['native'],
  onRequest: true,
  async *measure({ run, seeds: [seed], signal, log }) {
    const { launchWorker, redisQueue, startLocalRedis, Threads } = await loadQueue();
    const problemFile = instanceFile(PROBLEM);
    const problem = await readProblem(problemFile);
    const timed = await run({ problemFile, seed, workers: 2 });
    const options = { effort: effortOf(timed, MANY_WORKERS), seed, signal };

    async function solveOn(url: string, executors: Executor[], threads: number): Promise<Result> {
      const workers = await Promise.all(
        executors.map((executor, k) =>
          launchWorker(url, { threads, machine: `${k}` }, { executor }),
        ),
      );
      try {
        // GLPK's choice may depend on the clock.
        return await solve(problem, { ...options, faceChoice: 'native', queue: redisQueue(url) });
      } finally {
        await Promise.all(workers.map((worker) => worker.close()));
        signal?.throwIfAborted();
      }
    }

    const redis = await startLocalRedis();
    try {
      log(`${PROBLEM}, effort ${options.effort}: timing each task\n`);
      const [recording, cores] = [new Recording(), availableParallelism()];
      const recorder = recording.recorder(new Threads(cores, ['native']));
      const real = await solveOn(redis.url, [recorder], cores);
      for (const latency of LATENCIES) {
        const link = await openSlowLink(redis.port, latency);
        const players = range(MANY_WORKERS).map(() => recording.player());
        recording.replayedSeconds = recording.mostAtOnce = 0;
        const { seconds = NaN, layouts } = await solveOn(link.url, players, 1).finally(link.close);
        const figure = recording.replayedSeconds / (MANY_WORKERS * seconds);
        const isSame = isDeepStrictEqual(layouts, real.layouts);
        const work = `${recording.size} tasks of ${formatSeconds(recording.replayedSeconds)} in all, up to ${recording.mostAtOnce} at once,`;
        yield {
          subject: `${PROBLEM}, ${latency} ms a round trip`,
          figure,
          measured: `${formatShare(figure)} (simulated): ${work} took ${formatSeconds(seconds)}${isSame ? '' : ', and gave other layouts'}`,
          meetsGoal: isSame && figure >= LEAST_SHARE,
          runs: [timed],
        };
      }
    } finally {
      await redis.stop();
    }
  },
};
