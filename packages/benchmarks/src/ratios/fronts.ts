import type { Criterion } from '@mblp/problem';
import { readProblem } from '@mblp/problem/node';
import { cross } from 'd3-array';
import { instanceFile } from '../catalogue.js';
import { formatGap, formatValue } from '../report/format.js';
import { gapOf } from '../score/goal.js';
import type { Ratio } from './ratio.js';

const PROBLEM = 'paper-2';
/** The two multicriteria cases of the source paper. */
const FRONTS: Criterion[][] = [
  ['radius', 'imbalance'],
  ['inertiaX', 'inertiaY', 'inertiaZ'],
];
const ALLOWED_GAP = 1e-3;

export const fronts: Ratio = {
  goal: `Each end of a Pareto front of ${PROBLEM} is within ${formatGap(ALLOWED_GAP)} of a search for that criterion alone.`,
  seconds: 60,
  solvers: ['native'],
  async *measure({ run, save, seeds, solvers, seconds }) {
    const problem = await readProblem(instanceFile(PROBLEM));
    for (const pareto of FRONTS) {
      const frontFile = save([PROBLEM, ...pareto].join('-'), { ...problem, objective: { pareto } });
      for (const [solver, seed] of cross(solvers, seeds)) {
        const front = await run({ problemFile: frontFile, solver, seed });
        for (const objective of pareto) {
          const problemFile = save(`${PROBLEM}-only-${objective}`, { ...problem, objective });
          const alone = await run({
            problemFile,
            solver,
            seed,
            timeLimit: seconds / pareto.length,
          });
          const end = Math.min(...front.points.map((point) => point[objective]));
          const figure = gapOf(end, alone.value ?? NaN);
          yield {
            subject: `${objective} of (${pareto.join(', ')}), ${solver}, seed ${seed}`,
            figure,
            measured: `${formatGap(figure)}: ${formatValue(end)} against ${formatValue(alone.value)}`,
            meetsGoal: figure <= ALLOWED_GAP,
            runs: [front, alone],
          };
        }
      }
    }
  },
};
