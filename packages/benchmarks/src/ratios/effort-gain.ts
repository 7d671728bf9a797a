import { formatGap, formatValue } from '../report/format.js';
import type { Run } from '../run/run.js';
import { gapOf } from '../score/goal.js';
import { median } from '../score/median.js';
import { isBetter, worstOf } from '../score/sense.js';
import type { Ratio } from './ratio.js';

export const MANY_WORKERS = 32;
/** A run by effort is killed after this many times what it should take. */
const PATIENCE = 4;

/** The effort that so many workers would spend in the time of a run on two. */
export const effortOf = ({ effort = 0 }: Run, workers: number): number =>
  Math.max(1, Math.round((effort * workers) / 2));

export const effortGain: Ratio = {
  goal: `The effort that ${MANY_WORKERS} workers spend in the time limit gives better layouts than that of 2. Both are run here, by count.`,
  seconds: 4,
  problems: ['module-60', 'circles-50', 'box-bus'],
  solvers: ['native'],
  onRequest: true,
  async *measure({ run, problems, seeds, seconds }) {
    for (const { name, file: problemFile } of problems) {
      const timed = await run({ problemFile, seed: seeds[0], workers: 2 });
      const sides: Run[][] = [];
      for (const workers of [2, MANY_WORKERS]) {
        const [effort, timeLimit] = [effortOf(timed, workers), PATIENCE * workers * seconds];
        const runs: Run[] = [];
        for (const seed of seeds) {
          runs.push(await run({ problemFile, seed, byEffort: true, effort, timeLimit }));
        }
        sides.push(runs);
      }
      const [few, many] = sides.map((runs) =>
        median(runs.map(({ value }) => value ?? worstOf(timed))),
      );
      const [less, more] = sides.map(([{ job }]) => job.effort);
      const figure = -gapOf(many, few, timed);
      yield {
        subject: name,
        figure,
        measured: `${formatGap(figure)} better: ${formatValue(many)} at effort ${more} against ${formatValue(few)} at ${less}`,
        meetsGoal: isBetter(timed, many, few),
        runs: [timed, ...sides.flat()],
      };
    }
  },
};
