import { sum } from 'd3-array';
import { instanceFile } from '../../catalogue.js';
import { formatShare } from '../../report/format.js';
import type { Run } from '../../run/run.js';
import type { Ratio } from '../ratio.js';
import { openSite } from './site.js';

const PROBLEM = 'module-60';
const LEAST_SHARE = 0.9;

export const queueOverhead: Ratio = {
  goal: `Two one-thread workers on a queue do at least ${formatShare(LEAST_SHARE)} of the hops of two local threads.`,
  seconds: 30,
  solvers: ['native'],
  onRequest: true,
  async *measure({ run, seeds }) {
    const runs: Run[] = [];
    for (const seed of seeds) {
      const job = { problemFile: instanceFile(PROBLEM), seed, workers: 2 };
      runs.push(await run(job));
      // New workers for each seed, so that their code is as cold as that of the local threads.
      const site = await openSite(2);
      runs.push(await run({ ...job, queue: site.url }).finally(site.close));
    }
    const [local, queued] = [false, true].map((isQueued) =>
      sum(runs, ({ job, hops }) => (Boolean(job.queue) === isQueued ? hops : 0)),
    );
    const figure = queued / local;
    yield {
      subject: PROBLEM,
      figure,
      measured: `${formatShare(figure)}: ${queued} hops against ${local}`,
      meetsGoal: local > 0 && figure >= LEAST_SHARE,
      runs,
    };
  },
};
