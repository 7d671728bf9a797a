import { cross, sum } from 'd3-array';
import { instanceFile } from '../catalogue.js';
import { formatRatio } from '../report/format.js';
import type { Run } from '../run/run.js';
import type { Ratio } from './ratio.js';

const PROBLEMS = ['circles-50', 'mixed-30', 'paper-3-radius'];
const LEAST_GAIN = 1.8;

export const workers: Ratio = {
  goal: `Two workers do at least ${LEAST_GAIN} times the hops of one.`,
  seconds: 10,
  solvers: ['native'],
  async *measure({ run, seeds, solvers }) {
    for (const [name, solver] of cross(PROBLEMS, solvers)) {
      const runs: Run[] = [];
      for (const [seed, workers] of cross(seeds, [1, 2])) {
        runs.push(await run({ problemFile: instanceFile(name), solver, seed, workers }));
      }
      const [one, two] = [1, 2].map((count) =>
        sum(runs, ({ job, hops }) => (job.workers === count ? hops : 0)),
      );
      const figure = two / one;
      yield {
        subject: `${name}, ${solver}`,
        figure,
        measured: `${formatRatio(figure)}: ${two} hops against ${one}`,
        meetsGoal: one > 0 && figure >= LEAST_GAIN,
        runs,
      };
    }
  },
};
