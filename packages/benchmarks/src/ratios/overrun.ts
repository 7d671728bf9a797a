import { STRATEGIES } from '@mblp/layout';
import { cross } from 'd3-array';
import { formatSeconds } from '../report/format.js';
import type { Run } from '../run/run.js';
import { ALLOWED_OVERRUN } from '../score/goal.js';
import { mixedProblem } from './mixed-problem.js';
import type { Ratio } from './ratio.js';

const SIZES = [10, 80, 800, 5000];

export const overrun: Ratio = {
  goal: `The process ends at most ${formatSeconds(ALLOWED_OVERRUN)} after its time limit, with every seed.`,
  seconds: 3,
  solvers: ['native', 'ipopt', 'nlopt'],
  async *measure({ run, save, seeds, solvers, seconds }) {
    for (const size of SIZES) {
      const problemFile = save(`generated-${size}`, mixedProblem(size));
      for (const [solver, strategy] of cross(solvers, STRATEGIES)) {
        const runs: Run[] = [];
        for (const seed of seeds) runs.push(await run({ problemFile, solver, strategy, seed }));
        const figure = Math.max(...runs.map((each) => each.seconds)) - seconds;
        yield {
          subject: `${size} objects, ${solver} ${strategy}`,
          figure,
          measured: `${formatSeconds(Math.abs(figure))} ${figure > 0 ? 'over' : 'under'} ${formatSeconds(seconds)}`,
          meetsGoal: figure <= ALLOWED_OVERRUN,
          runs,
        };
      }
    }
  },
};
