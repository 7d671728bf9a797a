import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Criterion, Status } from '@mblp/problem';

/** A Pareto front that is known in closed form. */
export interface Front {
  points: number;
  /** The least value of each criterion along it. */
  ends: Partial<Record<Criterion, number>>;
  /** On it, `y` is this polynomial in `x`, with the coefficients from the highest power down. */
  curve: { x: Criterion; y: Criterion; polynomial: number[] };
}

/** What a run must show. Times count from the start of its process. */
export interface Goal {
  /** The time allowed, which is also the default time limit. */
  seconds: number;
  /** Search with the default effort and no time limit, since the whole run must end in time. */
  byEffort?: boolean;
  /** The allowed gap to the best known value. A negative one asks for a better value, and none for any layout. */
  gap?: number;
  /** The least share of the seeds that must meet it. Default: most. */
  shareOfSeeds?: number;
  status?: Status;
  front?: Front;
  /** A looser gap that is due sooner. Without a gap, any layout will do. */
  milestone?: { seconds: number; gap?: number };
  /** The limit on peak memory. */
  megabytes?: number;
}

/** A problem file with what is known of it. Of a user's own problem, no value is known. */
export interface Benchmark {
  name: string;
  file: string;
  suite?: string;
  /** A greater value is the better one. */
  maximised?: boolean;
  best?: number;
  basis?: 'proven' | 'baseline' | 'published' | 'best known, unpublished' | 'best of these runs';
  published?: { value: number; source: string };
  goal: Goal;
}

/** A file or folder of this package. */
export const packagePath = (path: string): string =>
  fileURLToPath(new URL(`../${path}`, import.meta.url));

export const VERSION: string = JSON.parse(
  readFileSync(packagePath('package.json'), 'utf8'),
).version;

export const instanceFile = (name: string): string => packagePath(`instances/${name}.json`);

const entries: Record<string, Omit<Benchmark, 'name' | 'file'>> = JSON.parse(
  readFileSync(packagePath('catalogue.json'), 'utf8'),
);

export const CATALOGUE: Benchmark[] = Object.entries(entries).map(([name, entry]) => ({
  name,
  file: instanceFile(name),
  ...entry,
}));

/** A cross-section whose time limits for three seeds add up to under five minutes. */
const DEFAULT_SUITE = [
  'paper-1',
  'paper-2',
  'paper-3',
  'paper-1-radius',
  'circles-20',
  'rectangles-6',
  'mixed-800',
  'ring-and-post',
  'rack-split',
  'seesaw',
];

export const SUITES = new Map<string, Benchmark[]>([
  ['default', CATALOGUE.filter(({ name }) => DEFAULT_SUITE.includes(name))],
  ...['paper', 'published', 'modules', 'scale', 'proven', 'requirements', 'space', 'dense'].map(
    (name): [string, Benchmark[]] => [name, CATALOGUE.filter(({ suite }) => suite === name)],
  ),
  ['all', CATALOGUE],
]);
