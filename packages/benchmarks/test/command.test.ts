import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../src/catalogue.js';
import { fixture, temporaryFolder, writePair } from './support.js';

const bench = (cwd: string, ...words: string[]) =>
  spawnSync(process.execPath, [packagePath('dist/main.js'), ...words], { cwd, encoding: 'utf8' });

test("measures the real solver and a plugin, on an instance and a user's problem", () => {
  const folder = temporaryFolder();
  writePair(join(folder, 'my pair.json'));
  const solvers = `native,${fixture('plugin.mjs')}`;
  // Both optima are proven, which ends each run. The limit is past that of the test itself.
  const flags = ['--solver', solvers, '--seeds', '1', '--time-limit', '200', '--stop-at-goal'];
  const { stdout } = bench(folder, 'ring-and-post', 'my pair.json', ...flags, '--out', 'out');
  expect(stdout).not.toContain('failed');
  expect(stdout).toMatch(/\| my pair +\| native hop /);

  const { rows } = JSON.parse(readFileSync(join(folder, 'out/report.json'), 'utf8'));
  expect(rows).toMatchObject(
    [4, 4, 3, 3].map((value) => ({ value: { median: expect.closeTo(value, 5) } })),
  );
  for (const { peakMegabytes, runs } of rows) {
    expect(peakMegabytes).toBeGreaterThan(20);
    expect(existsSync(runs[0].resultFile)).toBe(true);
  }
});

test('stops a maximised problem at its goal, and scores it in its own sign', () => {
  const folder = temporaryFolder();
  bench(
    folder,
    'most-room',
    '--seeds',
    '1',
    '--time-limit',
    '200',
    '--stop-at-goal',
    '--out',
    'out',
  );
  const [row] = JSON.parse(readFileSync(join(folder, 'out/report.json'), 'utf8')).rows;
  expect(row.value.median).toBeCloseTo(1, 5);
  expect(row.runs[0]).toMatchObject({ maximised: true, secondsToTarget: expect.any(Number) });
});

test("compares with a checkout through its command, and reuses that one's runs", () => {
  const folder = temporaryFolder();
  writePair(join(folder, 'pair.json'));
  const words = ['ratios', 'search-gain', '--against', packagePath('../..'), '--seeds', '1'];
  const compare = () => bench(folder, ...words, '--problems', 'pair.json', '--out', 'out');
  expect(compare().stdout).toMatch(/pair +\| 1: 3[.\d]* against 3[.\d]*, reached in/);
  expect(compare().stderr).toMatch(/other commit, pair.*measured earlier/);
});

test.for([
  [['nonesuch'], /"nonesuch" is no file/],
  [['broken.json'], /broken\.json/],
  [['--seeds', '1.5'], /--seeds.*whole number/],
  [['--strategy', 'guess'], /hop and multistart/],
  [['--solver', './missing.mjs'], /missing\.mjs/],
  [['--out', 'broken.json'], /cannot write here/],
  [['ratios', 'fronts', '--out', 'broken.json'], /cannot write here/],
  [['ratios', 'nonesuch'], /speed-up, workers/],
  [['ratios', 'search-gain'], /needs --against/],
  [['ratios', '--against', 'nonesuch'], /"nonesuch" is no folder.*no commit/],
  [['ratios', 'workers', '--against', 'HEAD'], /is for search-gain and start-up/],
  [['ratios', 'workers', '--problems', 'paper-1'], /workers takes no --problems/],
] as const)('%j exits 2 with the cause', ([words, cause]) => {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'broken.json'), '{"objects": []}');
  const { status, stderr } = bench(folder, ...words);
  expect(stderr).toMatch(cause);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(2);
});
