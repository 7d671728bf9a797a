import { join, resolve } from 'node:path';
import type { Benchmark } from '../catalogue.js';
import type { Side } from '../commits/sides.js';
import { makeFolder, writeJson, writeText } from '../files.js';
import { page, table, type Provenance } from '../report/markdown.js';
import { createRunner, type RunnerOptions } from '../run/runner.js';
import type { Venue } from '../run/venue.js';
import { selectBenchmarks } from '../select.js';
import { editing } from './editing.js';
import { effortGain } from './effort-gain.js';
import { fronts } from './fronts.js';
import { overrun } from './overrun.js';
import { queueMemory } from './queue/memory.js';
import { queueOverhead } from './queue/overhead.js';
import { queueReplay } from './queue/replay.js';
import type { Bench, Finding, Ratio } from './ratio.js';
import { searchGain } from './search-gain.js';
import { sizeLimit } from './size-limit.js';
import { spaceScale } from './space-scale.js';
import { speedUp } from './speed-up.js';
import { startUp } from './start-up.js';
import { workers } from './workers.js';

export const RATIOS: Record<string, Ratio> = {
  'speed-up': speedUp,
  workers,
  'size-limit': sizeLimit,
  'space-scale': spaceScale,
  overrun,
  fronts,
  editing,
  'search-gain': searchGain,
  'start-up': startUp,
  'effort-gain': effortGain,
  'queue-overhead': queueOverhead,
  'queue-replay': queueReplay,
  'queue-memory': queueMemory,
};

interface RatioOptions extends RunnerOptions {
  seeds: number[];
  solvers?: string[];
  timeLimit?: number;
  workers?: number;
  /** Default: each ratio's own. */
  problems?: Benchmark[];
  sides?: Record<Side, Venue>;
}

/** A side that crashed or broke the check voids the comparison. */
function verdictOf({ runs, meetsGoal }: Finding): string {
  const failed = runs.find(({ failure }) => failure);
  if (failed) return `failed: ${failed.status}: ${failed.failure}`;
  if (meetsGoal === undefined) return '';
  return meetsGoal ? 'pass' : 'miss';
}

function benchFor(ratio: Ratio, options: RatioOptions): Bench {
  const { out, seeds, solvers = ratio.solvers, timeLimit = ratio.seconds, workers } = options;
  makeFolder(out);
  // Sides from different sittings are less comparable, so few ratios resume.
  const fresh = options.fresh || !ratio.resumes;
  return {
    run(job, side) {
      if (side) options.log(side === 'own' ? 'This commit, ' : 'The other commit, ');
      const runJob = createRunner({ ...options, fresh, venue: side && options.sides?.[side] });
      return runJob({ solver: 'native', strategy: 'hop', seed: 1, timeLimit, workers, ...job });
    },
    save(name, problem) {
      const file = resolve(out, `${name}.json`);
      writeJson(file, problem);
      return file;
    },
    problems: options.problems ?? (ratio.problems ? selectBenchmarks(ratio.problems) : []),
    seeds,
    solvers,
    seconds: timeLimit,
    signal: options.signal,
    log: options.log,
  };
}

/** Measures one ratio and writes ratio-NAME.json and .md. */
export async function runRatio(
  name: string,
  provenance: Provenance,
  options: RatioOptions,
): Promise<{ summary: string; passes: boolean }> {
  const ratio = RATIOS[name];
  const findings: (Finding & { verdict: string })[] = [];
  for await (const finding of ratio.measure(benchFor(ratio, options))) {
    findings.push({ ...finding, verdict: verdictOf(finding) });
  }
  const summary = `${ratio.goal}\n\n${table(findings, {
    Case: ({ subject }) => subject,
    Measured: ({ measured }) => measured,
    Verdict: ({ verdict }) => verdict,
  })}`;
  const stem = join(options.out, `ratio-${name}`);
  writeJson(`${stem}.json`, { ...provenance, goal: ratio.goal, findings });
  writeText(`${stem}.md`, page(`Ratio: ${name}`, provenance, [summary]));
  return { summary, passes: findings.every(({ verdict }) => verdict === 'pass' || !verdict) };
}
