import { groups } from 'd3-array';
import type { Benchmark } from '../catalogue.js';
import { gapOf } from '../score/goal.js';
import type { Row } from '../score/summarise.js';
import { gapAxis, logAxis } from './axes.js';
import { drawChart, type Panel, type Point } from './chart.js';
import { byKind } from './kinds.js';

/** None for a problem without a layout, or whose best value of 0 allows no relative gap. */
function panelOf({ name, best, goal, maximised }: Benchmark, rows: Row[]): Panel[] {
  if (!best) return [];
  const curves = rows.flatMap(({ method, runs }) =>
    runs.flatMap(({ history, seconds, value }) => {
      if (value === undefined) return [];
      const steps = [...history, { seconds, value }];
      return {
        method,
        points: steps.map((step): Point => [step.seconds, gapOf(step.value, best, { maximised })]),
      };
    }),
  );
  if (curves.length === 0) return [];
  const points = curves.flatMap((curve) => curve.points);
  const x = logAxis(
    'Seconds since the process began',
    points.map(([seconds]) => seconds),
  );
  const y = gapAxis('Gap to the best', [goal.gap ?? 0, ...points.map(([, gap]) => gap)]);
  return [{ title: name, x, y, curves, level: goal.gap }];
}

/** A panel a problem and kind of machine, with the gap of each run over time. */
export function drawConvergence(rows: Row[]): string {
  const methods = [...new Set(rows.map(({ method }) => method))];
  const panels = byKind(rows).flatMap(([suffix, own]) =>
    groups(own, ({ benchmark }) => benchmark)
      .flatMap((group) => panelOf(...group))
      .map((panel) => ({ ...panel, title: panel.title + suffix })),
  );
  return drawChart('Convergence: a line a seed, with the goal dashed', methods, panels);
}
