import { statSync } from 'node:fs';
import { parse, resolve } from 'node:path';
import { InputError } from '@mblp/problem';
import { CATALOGUE, SUITES, type Benchmark } from './catalogue.js';
import type { Flags } from './flags.js';

/** For a user's own problem. The gap is to the best value that any of the runs finds. */
const OWN_GOAL = { seconds: 10, gap: 1e-3 };

function matching(pattern: string): Benchmark[] {
  if (!/^[\w*-]+$/.test(pattern)) return [];
  const expression = new RegExp(`^${pattern.replace(/\*+/g, '.*')}$`);
  return SUITES.get(pattern) ?? CATALOGUE.filter(({ name }) => expression.test(name));
}

function benchmarksOf(word: string, seconds = OWN_GOAL.seconds): Benchmark[] {
  const known = matching(word);
  if (known.length > 0) return known;
  if (!statSync(word, { throwIfNoEntry: false })?.isFile()) {
    const suites = [...SUITES.keys()].join(', ');
    throw new InputError(
      `"${word}" is no file, suite (${suites}) or problem. "all --list" names the problems.`,
    );
  }
  const file = resolve(word);
  const instance = CATALOGUE.find((benchmark) => benchmark.file === file);
  return [instance ?? { name: parse(file).name, file, goal: { ...OWN_GOAL, seconds } }];
}

/** The problems that `words` name and `skip` does not: suites, names with `*` wildcards, files. */
export function selectBenchmarks(
  words: string[],
  { skip = [], timeLimit }: Pick<Flags, 'skip' | 'timeLimit'> = {},
): Benchmark[] {
  const named = (words.length > 0 ? words : ['default']).flatMap((word) =>
    benchmarksOf(word, timeLimit),
  );
  const byFile = new Map(named.map((benchmark) => [benchmark.file, benchmark]));
  for (const { file } of skip.flatMap((word) => benchmarksOf(word))) byFile.delete(file);
  const chosen = [...byFile.values()];
  if (chosen.length === 0) throw new InputError('--skip leaves no problem to run.');
  const nameIsShared = (own: Benchmark): boolean =>
    chosen.some((other) => other !== own && other.name === own.name);
  return chosen.map((benchmark) =>
    !benchmark.suite && nameIsShared(benchmark)
      ? { ...benchmark, name: benchmark.file }
      : benchmark,
  );
}
