import type { Strategy } from '@mblp/layout';
import { cross, groups, range, sum } from 'd3-array';
import type { Benchmark } from './catalogue.js';
import { keepRecord } from './records.js';
import type { Job, Run } from './run/run.js';
import { createRunner, type Runner, type RunnerOptions } from './run/runner.js';
import { valueAtGap } from './score/goal.js';

export interface Plan {
  benchmarks: Benchmark[];
  solvers: string[];
  strategies: Strategy[];
  seeds: number[];
  /** Default: each goal's own. */
  timeLimit?: number;
  workers?: number;
  stopAtGoal?: boolean;
}

interface PlannedJob {
  benchmark: Benchmark;
  job: Job;
}

/** Undefined where no value is known, or where the goal asks for more than a value. */
function targetOf({ best, goal, maximised }: Benchmark): number | undefined {
  const target = valueAtGap(best, goal.gap, { maximised });
  return !Number.isFinite(target) || goal.status || goal.front ? undefined : target;
}

/** Methods take turns within a seed, so that a drift in the machine's speed hits them alike. */
export function jobsOf(plan: Plan): PlannedJob[] {
  const methods = cross(plan.solvers, plan.strategies, (solver, strategy) => ({
    solver,
    strategy,
  }));
  return plan.benchmarks.flatMap((benchmark) =>
    cross(plan.seeds, methods, (seed, method) => ({
      benchmark,
      job: {
        problemFile: benchmark.file,
        ...method,
        seed,
        timeLimit: plan.timeLimit ?? benchmark.goal.seconds,
        byEffort: plan.timeLimit === undefined && benchmark.goal.byEffort,
        workers: plan.workers,
        target: plan.stopAtGoal ? targetOf(benchmark) : undefined,
      },
    })),
  );
}

type Measure = (planned: PlannedJob, own: Parameters<Runner>[1]) => Promise<Run>;
type Log = RunnerOptions['log'];

/** Enough to keep that many machines busy, with no more problems than that in Redis at once. */
const MOST_TRIALS_AT_ONCE = 256;

async function inTurn(jobs: PlannedJob[], measure: Measure, log: Log): Promise<void> {
  for (const [index, planned] of jobs.entries()) {
    const minutes = Math.ceil(sum(jobs.slice(index), (rest) => rest.job.timeLimit) / 60);
    log(`[${index + 1}/${jobs.length}, up to ${minutes} min] `);
    await measure(planned, { log });
  }
}

/** A trial is a problem and a seed. Its first method runs anywhere, and the rest on that kind of machine. */
async function sideBySide(jobs: PlannedJob[], measure: Measure, log: Log): Promise<void> {
  const trials = groups(jobs, ({ job }) => `${job.seed} ${job.problemFile}`).values();
  let done = 0;
  const logged = async (planned: PlannedJob, kind?: string): Promise<Run> => {
    let lines = '';
    const run = await measure(planned, { kind, log: (text) => (lines += text) });
    log(`[${++done}/${jobs.length}] ${lines}`);
    return run;
  };
  await Promise.all(
    range(MOST_TRIALS_AT_ONCE).map(async () => {
      for (const [, [first, ...rivals]] of trials) {
        const { machine } = await logged(first);
        await Promise.all(rivals.map((rival) => logged(rival, machine?.kind)));
      }
    }),
  );
}

/** Gives the runs in the order of their jobs. An abort ends it early, with those that were finished. */
export async function runSuite(
  jobs: PlannedJob[],
  options: RunnerOptions & { recordsFolder: string },
): Promise<Run[]> {
  const { log, signal, recordsFolder, venue } = options;
  const runJob = createRunner(options);
  const runs = new Map<PlannedJob, Run>();
  let keeping = Promise.resolve(false);
  const measure: Measure = async (planned, own) => {
    const run = await runJob(planned.job, own);
    runs.set(planned, run);
    // One at a time, or a worse record could overwrite a better one.
    keeping = keeping.then(() => keepRecord(planned.benchmark, run, recordsFolder));
    if (await keeping)
      own?.log?.(`That beats the published value, and is kept in ${recordsFolder}\n`);
    return run;
  };
  try {
    await (venue?.isParallel ? sideBySide : inTurn)(jobs, measure, log);
  } catch (error) {
    if (!signal?.aborted) throw error;
  }
  return jobs.flatMap((planned) => runs.get(planned) ?? []);
}
