// The process of one run. It loads and does what a user's program would, so its time is theirs.
import { existsSync, readFileSync } from 'node:fs';
import { solve } from '@mblp/layout';
import { readProblem } from '@mblp/problem/node';
import { writeJson } from '../files.js';
import type { Order, Usage } from './run.js';

/** For a run whose start-up took all of its time limit. */
const LEAST_SECONDS = 1e-3;

/** On Linux `maxRSS` begins at the size of the parent process, so the kernel's own mark is read. */
function peakKibibytes(): number {
  const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
  return Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
}

const { job, resultFile, spawnedAt }: Order = JSON.parse(process.argv[2]);
const { problemFile, timeLimit, byEffort, queue, ...options } = job;
// It must not outlive a runner that was killed, and take the machine from the next run.
process.once('disconnect', () => process.kill(process.pid, 'SIGKILL')).channel?.unref();
const problem = await readProblem(problemFile);
const workers = queue === undefined ? undefined : (await import('@mblp/queue')).redisQueue(queue);
const startUpSeconds = (Date.now() - spawnedAt) / 1000;
const result = await solve(problem, {
  ...options,
  queue: workers,
  timeLimit: byEffort ? undefined : Math.max(timeLimit - startUpSeconds, LEAST_SECONDS),
});
writeJson(resultFile, result);
const usage: Usage = { startUpSeconds, peakMegabytes: (peakKibibytes() * 1024) / 1e6 };
process.send?.(usage);
