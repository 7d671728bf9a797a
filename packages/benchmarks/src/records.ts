import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { objectiveValue, type Layout } from '@mblp/problem';
import { readProblem, readResult } from '@mblp/problem/node';
import { packagePath, type Benchmark } from './catalogue.js';
import { writeJson } from './files.js';
import type { Run } from './run/run.js';
import { signOf } from './score/sense.js';

/** A smaller relative gain could come from the overlap that the check tolerates. */
const LEAST_GAIN = 1e-7;

const beats = (value: number, other: number): boolean =>
  value < other - LEAST_GAIN * Math.abs(other);

/** One unit of the last digit that a number is written with: 0.01 for 14.32. */
function lastDigitOf(value: number): number {
  const [mantissa, exponent] = value.toExponential().split('e');
  return 10 ** (Number(exponent) - (mantissa.split('.')[1]?.length ?? 0));
}

/** Whether a value is below a published one, however that was rounded or cut. */
export const beatsPublished = (value: number, published: number): boolean =>
  beats(value, published - lastDigitOf(published));

/** Keeps a run's result in `folder` if it beats the published value, and ours, and the one kept there. */
export async function keepRecord(
  { name, file, published, maximised }: Benchmark,
  { value, resultFile }: Run,
  folder: string,
): Promise<boolean> {
  if (!published || value === undefined || !resultFile) return false;
  const sign = signOf({ maximised });
  if (!beatsPublished(sign * value, sign * published.value)) return false;
  const recordFile = join(folder, `${name}.json`);
  for (const earlier of [packagePath(`records/${name}.json`), recordFile].filter(existsSync)) {
    const { objective } = await readProblem(file);
    const [kept] = (await readResult(earlier)).layouts as Layout[];
    if (!beats(sign * value, sign * objectiveValue(objective, kept.criteria))) return false;
  }
  mkdirSync(folder, { recursive: true });
  writeJson(recordFile, await readResult(resultFile));
  return true;
}
