import { solve } from '@mblp/layout';
import { readProblem } from '@mblp/problem/node';
import { range, transpose } from 'd3-array';
import { instanceFile } from '../../catalogue.js';
import { loadQueue } from '../../queue/load.js';
import { median } from '../../score/median.js';
import type { Finding, Ratio } from '../ratio.js';
import { memoryUse, type Memory } from './memory-use.js';
import { openSite } from './site.js';

const RUNS = 200;
const PROBLEMS = ['circles-20', 'mixed-30', 'seesaw', 'sled'];
const EFFORT = 2;
/** The compiler's own memory settles during the first half. */
const [EARLY, LATE] = [
  [RUNS / 2, (5 * RUNS) / 8],
  [(7 * RUNS) / 8, RUNS],
];
const MOST_GROWTH: Memory = { live: 1, resident: 10 };

export function growthOf(subject: string, samples: Memory[]): Finding {
  const [live, resident] = (['live', 'resident'] as const).map((key) => {
    const [early, late] = [EARLY, LATE].map((span) =>
      median(samples.slice(...span).map((sample) => sample[key])),
    );
    const text = `${key} ${early.toFixed(1)} to ${late.toFixed(1)} MB`;
    return { growth: late - early, isFlat: late - early <= MOST_GROWTH[key], text };
  });
  return {
    subject,
    figure: live.growth,
    measured: `${live.text}, ${resident.text}`,
    meetsGoal: live.isFlat && resident.isFlat,
    runs: [],
  };
}

export const queueMemory: Ratio = {
  goal: `Over ${RUNS} runs on a queue, memory is flat: from runs ${EARLY.join('–')} to runs ${LATE.join('–')}, a main thread's live heap gains at most ${MOST_GROWTH.live} MB, and its process ${MOST_GROWTH.resident} MB.`,
  seconds: 60,
  solvers: ['native'],
  onRequest: true,
  async *measure({ seconds, signal, log }) {
    const { redisQueue } = await loadQueue();
    const problems = await Promise.all(PROBLEMS.map((name) => readProblem(instanceFile(name))));
    const site = await openSite(2);
    const samples: Memory[][] = [];
    try {
      const options = { effort: EFFORT, timeLimit: seconds, queue: redisQueue(site.url), signal };
      for (const seed of range(1, RUNS + 1)) {
        await solve(problems[seed % problems.length], { ...options, seed });
        signal?.throwIfAborted();
        samples.push([memoryUse(), ...(await site.memoryOfWorkers())]);
        if (seed % 25 === 0) log(`${seed} of ${RUNS} runs\n`);
      }
    } finally {
      await site.close();
    }
    yield* transpose<Memory>(samples).map((own, k) => growthOf(k ? `worker ${k}` : 'sender', own));
  },
};
