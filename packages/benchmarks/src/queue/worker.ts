// With this module, a worker of `@mblp/queue` takes benchmarks. `mblp worker` loads it if it can.
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseProblem } from '@mblp/problem';
import { describeMachine } from '../machine.js';
import { spawnJob } from '../run/spawn-job.js';
import { settingsOf, type RemoteAnswer, type RemoteJob } from './remote-job.js';

export { VERSION as version } from '../catalogue.js';

export function kindOf(threads: number): string {
  return describeMachine() + (threads === availableParallelism() ? '' : `, --workers ${threads}`);
}

/** Measures one run as the runner would on its own machine: in a process of its own. */
export async function run(
  given: unknown,
  means: { solver: string; threads: number; machine: string; signal: AbortSignal },
): Promise<RemoteAnswer> {
  const { solver, threads, signal } = means;
  const { problem, settings } = given as RemoteJob;
  const folder = await mkdtemp(join(tmpdir(), 'mblp-bench-'));
  const [problemFile, resultFile] = [join(folder, 'problem.json'), join(folder, 'result.json')];
  try {
    // A parsed problem names no table and no model, so no job can have a file read.
    await writeFile(problemFile, JSON.stringify(parseProblem(problem)));
    const workers = settings.workers ?? threads;
    const job = { ...settingsOf(settings), problemFile, solver, workers };
    const ending = await spawnJob(job, resultFile, { signal });
    return {
      ending,
      machine: { name: means.machine, kind: kindOf(threads) },
      ...('usage' in ending && { result: await readFile(resultFile, 'utf8') }),
    };
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
