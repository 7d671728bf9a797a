import type { Benchmark } from '../catalogue.js';
import { formatSeconds, formatValue, significant } from '../report/format.js';
import { secondsToReach, type Run } from '../run/run.js';
import { ROUNDING, valueAtGap } from '../score/goal.js';
import { median } from '../score/median.js';
import { worstOf } from '../score/sense.js';
import type { Finding, Ratio } from './ratio.js';

/** The other commit has this many times the time limit. */
const HANDICAP = 3;

const formatQuotient = (quotient: number): string =>
  Number.isFinite(quotient) ? significant(quotient, 7) : 'no ratio';

/** Below 1 where `own` is better. A lone layout of its own counts as 1, lest it outweigh all else. */
function quotientOf(own: number, other: number, maximised?: boolean): number {
  if (!Number.isFinite(own)) return Infinity;
  if (own === other || !Number.isFinite(other)) return 1;
  return maximised ? other / own : own / other;
}

function compare({ name }: Benchmark, own: Run[], other: Run[]): Finding {
  const runs = [...other, ...own];
  const sensed = { maximised: runs.some(({ maximised }) => maximised) };
  const [ownValue, otherValue] = [own, other].map((side) =>
    median(side.map(({ value }) => value ?? worstOf(sensed))),
  );
  const figure = quotientOf(ownValue, otherValue, sensed.maximised);
  const target = valueAtGap(otherValue, ROUNDING, sensed);
  const times = own.map((run) => secondsToReach(run, target));
  const when = median(times) < Infinity ? ` in ${formatSeconds(median(times))}` : '';
  const reached = `reached${when} by ${times.filter(Number.isFinite).length} of ${times.length}`;
  return {
    subject: name,
    figure,
    measured: `${formatQuotient(figure)}: ${formatValue(ownValue)} against ${formatValue(otherValue)}, ${reached}`,
    runs,
  };
}

export const searchGain: Ratio = {
  goal: `This commit does as well as the other does in ${HANDICAP} times as long: the geometric mean of the ratios of their median values is at most 1.`,
  seconds: 20,
  solvers: ['native'],
  problems: [
    'mixed-30',
    'module-60',
    'paper-3-radius',
    'mixed-800',
    'rectangles-20',
    'circles-50',
    'boxes-48',
  ],
  comparesCommits: true,
  resumes: true,
  async *measure({ run, problems, seeds, seconds }) {
    const findings: Finding[] = [];
    const timeLimit = HANDICAP * seconds;
    for (const benchmark of problems) {
      const [own, other]: Run[][] = [[], []];
      for (const seed of seeds) {
        const job = { problemFile: benchmark.file, seed };
        other.push(await run({ ...job, timeLimit }, 'other'));
        own.push(await run(job, 'own'));
      }
      findings.push(compare(benchmark, own, other));
    }
    yield* findings;
    const figure = Math.exp(
      findings.reduce((sum, finding) => sum + Math.log(finding.figure), 0) / findings.length,
    );
    yield {
      subject: 'geometric mean',
      figure,
      measured: `${formatQuotient(figure)}, with ${formatSeconds(seconds)} against ${formatSeconds(timeLimit)}`,
      meetsGoal: figure <= 1 + ROUNDING,
      runs: findings.flatMap(({ runs }) => runs.filter(({ failure }) => failure)),
    };
  },
};
