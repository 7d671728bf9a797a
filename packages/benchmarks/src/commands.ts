import { join } from 'node:path';
import { InputError } from '@mblp/problem';
import { readProblem } from '@mblp/problem/node';
import { loadSolver } from '@mblp/solvers';
import { range } from 'd3-array';
import { openSides } from './commits/sides.js';
import type { Flags } from './flags.js';
import { QueueVenue } from './queue/queue-venue.js';
import { RATIOS, runRatio } from './ratios/run-ratio.js';
import type { Provenance } from './report/markdown.js';
import { goalsTable } from './report/tables.js';
import { writeReport } from './report/write-report.js';
import { jobsOf, runSuite } from './run-suite.js';
import { summarise } from './score/summarise.js';
import { selectBenchmarks } from './select.js';

/** What a command has beside its arguments. */
export interface Context {
  provenance: Provenance;
  /** Default: `records` in the output folder. */
  recordsFolder?: string;
  signal: AbortSignal;
  print: (text: string) => void;
  log: (text: string) => void;
}

const seedsOf = ({ firstSeed, seeds }: Flags): number[] => range(firstSeed, firstSeed + seeds);

function queueOf({ queue }: Flags, { log, signal }: Context): QueueVenue | undefined {
  const url = typeof queue === 'string' ? queue : process.env.MBLP_QUEUE || undefined;
  if (url !== undefined) return new QueueVenue(url, log, signal);
  if (queue) throw new InputError('The queue needs a URL, after --queue or in MBLP_QUEUE.');
  return undefined;
}

/** Resolves with whether every row passes. */
export async function suiteCommand(
  words: string[],
  flags: Flags,
  context: Context,
): Promise<boolean> {
  const { solver: solvers = ['native'], strategy: strategies = ['hop'], out } = flags;
  const benchmarks = selectBenchmarks(words, flags);
  if (flags.list) {
    context.print(`${goalsTable(benchmarks)}\n`);
    return true;
  }
  // Bad input shows now, and not an hour into the runs.
  for (const { file } of benchmarks) await readProblem(file);
  for (const solver of solvers) await loadSolver(solver);

  const jobs = jobsOf({ ...flags, benchmarks, solvers, strategies, seeds: seedsOf(flags) });
  const { recordsFolder = join(out, 'records') } = context;
  const venue = queueOf(flags, context);
  const { signal } = venue ?? context;
  const runs = await Promise.resolve(venue?.open(solvers))
    .then(() => runSuite(jobs, { ...flags, ...context, recordsFolder, venue, signal }))
    .finally(() => venue?.close());
  if (runs.length === 0) return false;
  const rows = summarise(benchmarks, runs);
  const provenance = {
    ...context.provenance,
    ...(venue && { machine: 'the machines of a queue' }),
  };
  context.print(`\n${writeReport(out, provenance, rows, jobs.length)}\n`);
  context.log(`The report, the plots and each run's result are in ${out}\n`);
  return runs.length === jobs.length && rows.every(({ verdict }) => verdict === 'pass');
}

/** The ratios to measure. Refuses a flag that one of them lacks or cannot heed. */
function ratiosOf(given: string[], { against, problems }: Flags): string[] {
  const compares = (name: string): boolean => Boolean(RATIOS[name].comparesCommits);
  const all = Object.keys(RATIOS);
  const isDefault = (name: string): boolean =>
    !RATIOS[name].onRequest && compares(name) === Boolean(against);
  const names = given.length > 0 ? given : all.filter(isDefault);
  const comparing = names.find(compares);
  if (comparing && !against)
    throw new InputError(`${comparing} needs --against, with a commit or a built checkout.`);
  if (against && !comparing)
    throw new InputError(`--against is for ${all.filter(compares).join(' and ')}.`);
  const fixed = problems && names.find((name) => !RATIOS[name].problems);
  if (fixed) throw new InputError(`${fixed} takes no --problems.`);
  return names;
}

/** Resolves with whether every finding passes. */
export async function ratiosCommand(
  given: string[],
  flags: Flags,
  context: Context,
): Promise<boolean> {
  const names = ratiosOf(given, flags);
  const problems = flags.problems && selectBenchmarks(flags.problems);
  for (const { file } of problems ?? []) await readProblem(file);
  const solvers = flags.solver ?? names.flatMap((name) => RATIOS[name].solvers);
  for (const solver of solvers) await loadSolver(solver);
  const sides = flags.against ? await openSides(flags.against, context) : undefined;

  const options = {
    ...flags,
    ...context,
    seeds: seedsOf(flags),
    solvers: flags.solver,
    problems,
    sides,
  };
  let allPass = true;
  for (const name of names) {
    const { summary, passes } = await runRatio(name, context.provenance, options);
    context.print(`\n${summary}\n\n`);
    allPass &&= passes;
  }
  context.log(`The tables and each run's result are in ${flags.out}\n`);
  return allPass;
}
