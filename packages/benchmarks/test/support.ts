import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import type { Benchmark } from '../src/catalogue.js';
import type { Job, Run } from '../src/run/run.js';

export const fixture = (name: string) =>
  fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'mblp-bench-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Two cylinders, whose least container has the sum of their radii. */
export function writePair(file: string, radii = [1, 2]) {
  const objects = radii.map((radius, index) => ({
    id: `c${index}`,
    shape: 'cylinder',
    radius,
    height: 1,
    mass: 1,
    mount: 'floor',
  }));
  const container = { shape: 'cylinder', radius: 9, height: 1 };
  writeFileSync(file, JSON.stringify({ container, objects, objective: 'radius' }));
  return file;
}

export const benchmarkWith = (fields: Partial<Benchmark> = {}): Benchmark => ({
  name: 'sample',
  file: 'sample.json',
  best: 100,
  goal: { seconds: 10, gap: 0.01 },
  ...fields,
});

/** A ten-second run whose improvements are given as [seconds, value]. */
export function runWith(steps: number[][], fields: Partial<Run> = {}, job: Partial<Job> = {}): Run {
  return {
    job: {
      problemFile: 'sample.json',
      solver: 'native',
      strategy: 'hop',
      seed: 1,
      timeLimit: 10,
      ...job,
    },
    status: steps.length > 0 ? 'feasible' : 'not-found',
    stopReason: 'time-limit',
    seconds: 10,
    peakMegabytes: 80,
    value: steps.at(-1)?.[1],
    points: [],
    history: steps.map(([seconds, value]) => ({ seconds, value })),
    ...fields,
  };
}
