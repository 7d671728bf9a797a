import { cross } from 'd3-array';
import { instanceFile } from '../catalogue.js';
import { formatRatio, formatSeconds, formatValue } from '../report/format.js';
import { secondsToReach, type Run } from '../run/run.js';
import { ROUNDING, valueAtGap } from '../score/goal.js';
import { median } from '../score/median.js';
import type { Ratio } from './ratio.js';

const PROBLEMS = ['circles-20', 'circles-50', 'paper-3-radius', 'mixed-30'];
/** The time to its first layout stands for start-up: the process, the modules and the workers. */
const ONE_OBJECT = 'sphere-in-paraboloid';
const LEAST_SPEED_UP = 100;
/** Start-up varies by about this much, so no shorter time can be told from it. */
const LEAST_SECONDS = 0.05;

export const speedUp: Ratio = {
  goal: `The default search reaches the value that multistart ends with ${LEAST_SPEED_UP} times sooner, start-up aside.`,
  seconds: 30,
  solvers: ['ipopt'],
  async *measure({ run, seeds, solvers, seconds }) {
    for (const [name, solver] of cross(PROBLEMS, solvers)) {
      const problemFile = instanceFile(name);
      const trials: { rival: Run; own: Run; startUp: number; sinceCall: number; needed: number }[] =
        [];
      for (const seed of seeds) {
        const rival = await run({ problemFile, seed, solver, strategy: 'multistart' });
        // Any layout beats a rival that has none.
        const target = Math.min(valueAtGap(rival.value, ROUNDING), Number.MAX_VALUE);
        const own = await run({ problemFile, seed, target });
        const trivial = await run({ problemFile: instanceFile(ONE_OBJECT), seed });
        const startUp = secondsToReach(trivial, Number.MAX_VALUE);
        trials.push({
          rival,
          own,
          startUp,
          sinceCall: secondsToReach(own, target) - (own.startUpSeconds ?? 0),
          needed: Math.max(secondsToReach(own, target) - startUp, LEAST_SECONDS),
        });
      }
      const needed = median(trials.map((trial) => trial.needed));
      const allowed = seconds - median(trials.map(({ startUp }) => startUp));
      const value = median(trials.map(({ rival }) => rival.value ?? Infinity));
      const reached = value === Infinity ? 'any layout' : formatValue(value);
      const figure = allowed / needed;
      const sinceCall = median(trials.map((trial) => trial.sinceCall));
      yield {
        subject: `${name}, against ${solver}`,
        figure,
        measured:
          needed === Infinity
            ? `did not reach ${reached}`
            : `${formatRatio(figure)}: ${reached} in ${formatSeconds(needed)} against ${formatSeconds(allowed)}; ${formatSeconds(sinceCall)} from the call of solve()`,
        meetsGoal: figure >= LEAST_SPEED_UP,
        runs: trials.flatMap(({ rival, own }) => [rival, own]),
      };
    }
  },
};
