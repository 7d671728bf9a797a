import { cross } from 'd3-array';
import { formatMegabytes, formatSeconds, formatValue } from '../report/format.js';
import { secondsToReach } from '../run/run.js';
import { ALLOWED_OVERRUN } from '../score/goal.js';
import { mixedProblem } from './mixed-problem.js';
import type { Ratio } from './ratio.js';

const OBJECTS = 5000;
const MEGABYTES = 1500;

export const sizeLimit: Ratio = {
  goal: `${OBJECTS} mixed objects get a valid layout within the time limit, in under ${formatMegabytes(MEGABYTES)}.`,
  seconds: 30,
  solvers: ['native'],
  async *measure({ run, save, seeds, solvers, seconds }) {
    const problemFile = save(`generated-${OBJECTS}`, mixedProblem(OBJECTS));
    for (const [solver, seed] of cross(solvers, seeds)) {
      const only = await run({ problemFile, solver, seed });
      const first = secondsToReach(only, Infinity);
      const figure = only.peakMegabytes ?? NaN;
      const layout =
        first === Infinity
          ? 'no layout'
          : `first layout in ${formatSeconds(first)}, radius ${formatValue(only.value)}`;
      yield {
        subject: `${solver}, seed ${seed}`,
        figure,
        measured: `${formatMegabytes(figure)}, ${layout}, ended in ${formatSeconds(only.seconds)}`,
        meetsGoal:
          first <= seconds && only.seconds <= seconds + ALLOWED_OVERRUN && figure < MEGABYTES,
        runs: [only],
      };
    }
  },
};
