import { groups, sort } from 'd3-array';
import type { Benchmark } from '../catalogue.js';
import { describeGoal, gapOf } from '../score/goal.js';
import type { Row } from '../score/summarise.js';
import { formatGap, formatMegabytes, formatSeconds, formatValue } from './format.js';
import { table } from './markdown.js';

function describeVerdict({ verdict, runs }: Row): string {
  const misses = new Set(runs.flatMap((run) => run.misses));
  return verdict === 'pass' ? verdict : `${verdict}: ${[...misses].join(', ')}`;
}

function describeSpread({ value, benchmark }: Row): string {
  const { best, maximised } = benchmark;
  const ends = maximised ? [value.greatest, value.least] : [value.least, value.greatest];
  if (best === undefined || !Number.isFinite(ends[0])) return formatValue();
  const [from, to] = ends.map((end) => formatGap(gapOf(end, best, benchmark), best));
  return from === to ? from : `${from} to ${to}`;
}

export const resultsTable = (rows: Row[]): string =>
  table(rows, {
    Problem: ({ benchmark }) => benchmark.name,
    ...(rows.some(({ kind }) => kind) && { Kind: ({ kind }: Row) => String(kind ?? '') }),
    Method: ({ method }) => method,
    Verdict: describeVerdict,
    Success: ({ successRate, runs }) => `${Math.round(successRate * runs.length)}/${runs.length}`,
    Value: ({ value }) => formatValue(value.median),
    Gap: ({ gap, benchmark }) => formatGap(gap, benchmark.best),
    Spread: describeSpread,
    'First layout': (row) => formatSeconds(row.secondsToFirstLayout),
    Target: (row) => formatSeconds(row.secondsToTarget),
    Process: (row) => formatSeconds(row.seconds),
    Memory: (row) => formatMegabytes(row.peakMegabytes),
  });

export const goalsTable = (benchmarks: Benchmark[]): string =>
  table(benchmarks, {
    Problem: ({ name }) => name,
    Goal: ({ goal, best }) => describeGoal(goal, best),
    Best: ({ best, maximised }) => formatValue(best) + (maximised ? ' (maximised)' : ''),
    Basis: ({ basis }) => basis ?? '',
    Published: ({ published }) =>
      published ? `${formatValue(published.value)} (${published.source})` : '',
  });

/** Undefined where every run was on the runner's own machine. */
export function machinesTable(rows: Row[]): string | undefined {
  const used = rows.flatMap(({ kind, runs }) =>
    runs.flatMap(({ machine }) =>
      machine ? { kind, name: machine.name, hardware: machine.kind } : [],
    ),
  );
  if (used.length === 0) return undefined;
  const machines = groups(used, ({ kind, name }) => `${kind} ${name}`).map(([, runs]) => ({
    ...runs[0],
    runs: runs.length,
  }));
  return table(
    sort(
      machines,
      ({ kind }) => kind,
      ({ name }) => name,
    ),
    {
      Kind: ({ kind }) => String(kind),
      Machine: ({ name }) => name,
      Hardware: ({ hardware }) => hardware,
      Runs: ({ runs }) => String(runs),
    },
  );
}

/** Undefined where no run failed. */
export function failuresTable(rows: Row[]): string | undefined {
  const failures = rows.flatMap((row) =>
    row.runs.filter(({ failure }) => failure).map((run) => ({ row, run })),
  );
  if (failures.length === 0) return undefined;
  return table(failures, {
    Problem: ({ row }) => row.benchmark.name,
    Method: ({ row }) => row.method,
    Seed: ({ run }) => String(run.job.seed),
    Failure: ({ run }) => `${run.status}: ${run.failure}`,
  });
}
