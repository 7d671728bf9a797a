import { groups, max, sort } from 'd3-array';
import type { Benchmark } from '../catalogue.js';
import { methodOf, secondsToReach, type Run } from '../run/run.js';
import { gapOf, scoreRun, type Score } from './goal.js';
import { median } from './median.js';
import { bestOf, signOf, worstOf } from './sense.js';

/** The seeds of one problem and method, on one kind of machine. A figure that was never reached is infinite. */
export interface Row {
  benchmark: Benchmark;
  method: string;
  /** On a queue, a number from 1 for the kind of machine. */
  kind?: number;
  /** `pass` where enough seeds met the goal; `failed` where any crashed, hung or broke the check. */
  verdict: 'pass' | 'miss' | 'failed';
  successRate: number;
  value: { median: number; least: number; greatest: number };
  /** Of the median value. */
  gap: number;
  /** Medians. */
  secondsToFirstLayout: number;
  secondsToTarget: number;
  seconds: number;
  /** The greatest of the seeds. */
  peakMegabytes?: number;
  runs: (Run & Score)[];
}

/** Where no value is known, the methods are held against each other. */
function withReference(benchmark: Benchmark, runs: Run[]): Benchmark {
  const values = runs.flatMap(({ value }) => value ?? []);
  if (benchmark.best !== undefined || values.length === 0) return benchmark;
  const maximised = runs.some((run) => run.maximised);
  return {
    ...benchmark,
    maximised,
    best: bestOf({ maximised }, values),
    basis: 'best of these runs',
  };
}

function rowOf(benchmark: Benchmark, method: string, measured: Run[]): Row {
  const runs = measured.map((run) => ({ ...run, ...scoreRun(benchmark, run) }));
  const values = runs.map(({ value }) => value ?? worstOf(benchmark));
  const middle = signOf(benchmark) * median(values.map((value) => signOf(benchmark) * value));
  const successRate = runs.filter(({ misses }) => misses.length === 0).length / runs.length;
  const { shareOfSeeds } = benchmark.goal;
  const isMet = shareOfSeeds === undefined ? successRate > 0.5 : successRate >= shareOfSeeds;
  return {
    benchmark,
    method,
    verdict: runs.some(({ failure }) => failure) ? 'failed' : isMet ? 'pass' : 'miss',
    successRate,
    value: { median: middle, least: Math.min(...values), greatest: Math.max(...values) },
    gap: benchmark.best === undefined ? Infinity : gapOf(middle, benchmark.best, benchmark),
    secondsToFirstLayout: median(runs.map((run) => secondsToReach(run, worstOf(run)))),
    secondsToTarget: median(runs.map((run) => run.secondsToTarget)),
    seconds: median(runs.map((run) => run.seconds)),
    peakMegabytes: max(runs, (run) => run.peakMegabytes),
    runs,
  };
}

export function summarise(benchmarks: Benchmark[], runs: Run[]): Row[] {
  const kinds = sort(new Set(runs.flatMap(({ machine }) => machine?.kind ?? [])));
  const kindOf = ({ machine }: Run): number | undefined =>
    machine && 1 + kinds.indexOf(machine.kind);
  return benchmarks.flatMap((benchmark) => {
    const own = runs.filter(({ job }) => job.problemFile === benchmark.file);
    const referenced = withReference(benchmark, own);
    const byKind = groups(own, kindOf, ({ job }) => methodOf(job));
    return sort(byKind, ([kind]) => kind).flatMap(([kind, methods]) =>
      methods.map(([method, seeds]) => ({ ...rowOf(referenced, method, seeds), kind })),
    );
  });
}
