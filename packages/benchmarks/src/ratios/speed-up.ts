import { cross } from 'd3-array';
import { instanceFile } from '../catalogue.js';
import { formatRatio, formatSeconds, formatValue } from '../report/format.js';
import { secondsToReach, type Run } from '../run/run.js';
import { valueAtGap } from '../score/goal.js';
import { median } from '../score/median.js';
import type { Ratio } from './ratio.js';

const PROBLEMS = ['circles-20', 'circles-50', 'paper-3-radius', 'mixed-30'];
const LEAST_SPEED_UP = 100;
/** Two exact solves of one layout differ by about this much. */
const ROUNDING = 1e-9;

export const speedUp: Ratio = {
  goal: `The default search reaches the value that multistart ends with ${LEAST_SPEED_UP} times sooner, start-up aside.`,
  seconds: 30,
  solvers: ['ipopt'],
  async *measure({ run, seeds, solvers, seconds }) {
    for (const [name, solver] of cross(PROBLEMS, solvers)) {
      const problemFile = instanceFile(name);
      const trials: { rival: Run; own: Run; needed: number }[] = [];
      for (const seed of seeds) {
        const rival = await run({ problemFile, seed, solver, strategy: 'multistart' });
        // Any layout beats a rival that has none.
        const target = Math.min(valueAtGap(rival.value, ROUNDING), Number.MAX_VALUE);
        const own = await run({ problemFile, seed, target });
        trials.push({
          rival,
          own,
          needed: secondsToReach(own, target) - (own.startUpSeconds ?? 0),
        });
      }
      const needed = median(trials.map((trial) => trial.needed));
      const allowed = seconds - median(trials.map(({ rival }) => rival.startUpSeconds ?? 0));
      const value = median(trials.map(({ rival }) => rival.value ?? Infinity));
      const reached = value === Infinity ? 'any layout' : formatValue(value);
      const figure = allowed / needed;
      yield {
        subject: `${name}, against ${solver}`,
        figure,
        measured:
          needed === Infinity
            ? `did not reach ${reached}`
            : `${formatRatio(figure)}: ${reached} in ${formatSeconds(needed)} against ${formatSeconds(allowed)}`,
        meetsGoal: figure >= LEAST_SPEED_UP,
        runs: trials.flatMap(({ rival, own }) => [rival, own]),
      };
    }
  },
};
