import { group, rollup } from 'd3-array';
import type { Row } from '../score/summarise.js';
import { logAxis, shareAxis } from './axes.js';
import { drawChart, type Panel, type Point } from './chart.js';
import { byKind } from './kinds.js';

/** Each method's times to target, one a trial (a problem and seed). Infinity for a miss. */
interface Times {
  seconds: Map<string, number[]>;
  /** As multiples of the fastest method's time on the same trial. */
  ratios: Map<string, number[]>;
}

export function timesToTarget(rows: Row[]): Times {
  const entries = rows.flatMap(({ benchmark, method, runs }) =>
    runs.map((run) => ({
      trial: `${run.job.seed} ${benchmark.file}`,
      method,
      seconds: run.secondsToTarget,
    })),
  );
  type Entry = (typeof entries)[number];
  const byTrial = group(entries, ({ trial }) => trial);
  const ratioOf = ({ trial, seconds }: Entry): number => {
    const fastest = Math.min(...(byTrial.get(trial) ?? []).map((rival) => rival.seconds));
    return seconds === Infinity ? Infinity : seconds / fastest;
  };
  const byMethod = (figureOf: (entry: Entry) => number): Map<string, number[]> =>
    rollup(
      entries,
      (own) => own.map(figureOf),
      ({ method }) => method,
    );
  return { seconds: byMethod(({ seconds }) => seconds), ratios: byMethod(ratioOf) };
}

/** For each method, the share of its figures that are at most x. */
function cumulativePanel(title: string, label: string, figures: Map<string, number[]>): Panel {
  const reached = [...figures.values()].flat().filter(Number.isFinite);
  const x = logAxis(label, reached);
  const [start, end] = x.scale.domain();
  const curves = [...figures].map(([method, own]) => {
    const sorted = own.filter(Number.isFinite).sort((a, b) => a - b);
    const steps = sorted.map((figure, index): Point => [figure, (index + 1) / own.length]);
    const points: Point[] = [[start, 0], ...steps, [end, sorted.length / own.length]];
    return { method, points };
  });
  return { title, x, y: shareAxis('Runs that reached the target'), curves };
}

/** The performance profile of Dolan and Moré, beside the same runs by the clock. */
export function drawProfile(rows: Row[]): string {
  const panels = byKind(rows).flatMap(([suffix, own]) => {
    const { seconds, ratios } = timesToTarget(own);
    return [
      cumulativePanel(
        `Performance profile${suffix}`,
        "Multiple of the fastest method's time",
        ratios,
      ),
      cumulativePanel(`By the clock${suffix}`, 'Seconds since the process began', seconds),
    ];
  });
  const methods = [...new Set(rows.map(({ method }) => method))];
  return drawChart('Time to target: higher and further left is better', methods, panels);
}
