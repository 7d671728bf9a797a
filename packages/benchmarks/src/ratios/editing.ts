import { checkLayout } from '@mblp/problem';
import { readProblem, readResult } from '@mblp/problem/node';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { instanceFile } from '../catalogue.js';
import { significant } from '../report/format.js';
import { median } from '../score/median.js';
import { dragsOf, type Drag } from './drags.js';
import type { Finding, Ratio } from './ratio.js';

/** In milliseconds. */
interface Goals {
  median: number;
  worst: number;
  release: number;
}

const SMALL: Goals = { median: 16, worst: 50, release: 1000 };
const LARGE: Goals = { median: 100, worst: 100, release: Infinity };
const LEAST_VALID = 0.95;

const CASES = [
  { name: 'module-60', count: 200, goals: SMALL },
  { name: 'box-bus', count: 200, goals: SMALL },
  { name: 'mixed-800', count: 20, goals: LARGE },
];

const inMs = (time: number): string => `${significant(time, 3)} ms`;

/** A drag that ends anywhere but where it was dropped does not count as valid. */
export function judgeDrags(drags: Drag[], goals: Goals): Omit<Finding, 'subject' | 'runs'> {
  const steps = drags.flatMap((drag) => drag.steps);
  const [middle, worst] = [median(steps), Math.max(...steps)];
  const release = Math.max(...drags.map((drag) => drag.release));
  const valid = drags.filter((drag) => drag.isCalledValid && drag.isOnTarget).length;
  const wrong = drags.filter((drag) => drag.isCalledValid && !drag.isValid).length;
  return {
    figure: middle,
    measured:
      `a step in ${inMs(middle)} at the median and ${inMs(worst)} at worst; ` +
      `a release in ${inMs(release)} at worst; ${valid} of ${drags.length} valid, ${wrong} wrongly so`,
    meetsGoal:
      middle <= goals.median &&
      worst <= goals.worst &&
      release <= goals.release &&
      valid >= LEAST_VALID * drags.length &&
      wrong === 0,
  };
}

export const editing: Ratio = {
  goal:
    `A step of a drag takes ${SMALL.median} ms at the median and ${SMALL.worst} ms at worst, or ` +
    `${LARGE.worst} ms with 800 parts. A release takes ${SMALL.release} ms, and ` +
    `${100 * LEAST_VALID}% of drags to a free place end in a layout that passes the check.`,
  seconds: 10,
  solvers: ['native'],
  async *measure({ run, seeds, signal }) {
    for (const { name, count, goals } of CASES) {
      const problemFile = instanceFile(name);
      const problem = await readProblem(problemFile);
      for (const seed of seeds) {
        const solved = await run({ problemFile, seed });
        const about = { subject: `${name}, seed ${seed}`, runs: [solved] };
        const given = solved.resultFile && (await readResult(solved.resultFile)).layouts.at(0);
        if (!given) {
          yield { ...about, figure: NaN, measured: 'no layout to edit', meetsGoal: false };
          continue;
        }
        const source = dragsOf(problem, checkLayout(problem, given).layout, seed, () =>
          performance.now(),
        );
        const drags: Drag[] = [];
        while (drags.length < count) drags.push(await nextTurn(source.next().value, { signal }));
        yield { ...about, ...judgeDrags(drags, goals) };
      }
    }
  },
};
