import { cross, range } from 'd3-array';
import { formatSeconds, formatShare } from '../report/format.js';
import type { Run } from '../run/run.js';
import { median } from '../score/median.js';
import type { Ratio } from './ratio.js';

const MOST_SHARE = 0.6;
const ROUNDS_PER_SEED = 5;

export const startUp: Ratio = {
  goal: `A whole "mblp solve" takes at most ${formatShare(MOST_SHARE)} of the other commit's time.`,
  seconds: 10,
  solvers: ['native'],
  problems: ['paper-1'],
  comparesCommits: true,
  async *measure({ run, problems, seeds }) {
    for (const { name, file } of problems) {
      const [own, other]: Run[][] = [[], []];
      // One more round comes first. It fills the caches, and is not timed.
      for (const seed of [seeds[0], ...cross(range(ROUNDS_PER_SEED), seeds, (_, seed) => seed)]) {
        const job = { problemFile: file, seed, byEffort: true };
        other.push(await run(job, 'other'));
        own.push(await run(job, 'own'));
      }
      const [ownSeconds, otherSeconds] = [own, other].map((side) =>
        median(side.slice(1).map(({ seconds }) => seconds)),
      );
      const figure = ownSeconds / otherSeconds;
      const hasLayouts = own.every(({ value }) => value !== undefined);
      yield {
        subject: name,
        figure,
        measured: `${formatShare(figure)}: ${formatSeconds(ownSeconds)} against ${formatSeconds(otherSeconds)}, as medians of ${own.length - 1}${hasLayouts ? '' : ', but without a layout'}`,
        meetsGoal: hasLayouts && figure <= MOST_SHARE,
        runs: [...other, ...own],
      };
    }
  },
};
