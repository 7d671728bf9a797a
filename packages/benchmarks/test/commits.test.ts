import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { builtCheckout, commandIn } from '../src/commits/checkout.js';
import { commandVenue } from '../src/commits/command-venue.js';
import type { Bench, Ratio } from '../src/ratios/ratio.js';
import { searchGain } from '../src/ratios/search-gain.js';
import { startUp } from '../src/ratios/start-up.js';
import type { Run } from '../src/run/run.js';
import { createRunner } from '../src/run/runner.js';
import { benchmarkWith, runWith, temporaryFolder, writePair } from './support.js';

function checkoutWith(command: string) {
  const folder = temporaryFolder();
  mkdirSync(dirname(commandIn(folder)), { recursive: true });
  writeFileSync(commandIn(folder), command);
  return folder;
}

test('a commit is built once, and a build that failed is tried again', async () => {
  const clone = checkoutWith('');
  const git = (...words: string[]) =>
    execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=', ...words], { cwd: clone });
  git('init', '--quiet');
  writeFileSync(join(clone, 'package-lock.json'), '{"lockfileVersion": 3, "packages": {}}');
  for (const build of ['echo first>> builds', 'echo broken && exit 1']) {
    writeFileSync(join(clone, 'package.json'), JSON.stringify({ scripts: { build } }));
    git('add', '.');
    git('commit', '--no-gpg-sign', '--message', 'A step');
  }
  const options = { clone, cache: temporaryFolder(), log() {} };
  const folder = await builtCheckout('HEAD~', options);
  writeFileSync(join(folder, 'builds'), 'kept, ', { flag: 'a' });
  expect(await builtCheckout('HEAD^', options)).toBe(folder);
  expect(readFileSync(join(folder, 'builds'), 'utf8')).toMatch(/^first\s+kept, $/);
  await expect(builtCheckout('HEAD', options)).rejects.toThrow(/Cannot build HEAD[^]*broken/);
  await expect(builtCheckout('HEAD', options)).rejects.toThrow(/Cannot build HEAD/);
  await expect(builtCheckout(clone, options)).rejects.toThrow(/not built/);
});

test("a checkout's command that leaves no result has crashed, and says why", async () => {
  const folder = checkoutWith(
    'console.error(process.argv.slice(4, -2).join(" ")); process.exit(2)',
  );
  const run = createRunner({ out: folder, venue: commandVenue(folder, {}), log() {} });
  const { job } = runWith([], {}, { problemFile: writePair(join(folder, 'pair.json')), seed: 7 });
  expect(await run(job)).toMatchObject({
    status: 'crash',
    failure: 'exit status 2: --solver native --strategy hop --seed 7 --time-limit 10',
  });
});

async function findingsOf(
  ratio: Ratio,
  names: string[],
  answer: (...asked: Parameters<Bench['run']>) => Run,
) {
  const problems = names.map((name) => benchmarkWith({ name, file: name }));
  const run = async (job, side) => answer(job, side);
  const findings = [];
  for await (const finding of ratio.measure({ run, problems, seeds: [1, 2, 3], seconds: 2 })) {
    findings.push(finding);
  }
  return findings;
}

/** The other commit ends at 100. This one has the given values at its median seed. */
const gainWith = (values: Record<string, number | undefined>, fields: Partial<Run> = {}) =>
  findingsOf(searchGain, Object.keys(values), ({ problemFile, seed, timeLimit }, side) => {
    expect(timeLimit).toBe(side === 'other' ? 6 : undefined);
    const value = side === 'other' ? 100 : values[problemFile];
    return runWith(value === undefined ? [] : [[seed!, value + seed! - 2]], fields);
  });

test('the geometric mean of the ratios of median values decides', async () => {
  const [worse, better, mean] = await gainWith({ a: 125, b: 64.8 });
  expect(worse.measured).toBe('1.25: 125 against 100, reached by 0 of 3');
  expect(worse.meetsGoal).toBeUndefined();
  expect(better.measured).toBe('0.648: 64.8 against 100, reached in 2 s by 3 of 3');
  expect(mean).toMatchObject({ figure: expect.closeTo(0.9, 12), meetsGoal: true });
  expect((await gainWith({ a: 125, b: 81 }))[2].meetsGoal).toBe(false);
  expect((await gainWith({ a: 1e-3, b: undefined }))[2].meetsGoal).toBe(false);
  expect((await gainWith({ a: 125 }, { maximised: true }))[1].figure).toBeCloseTo(0.8);
});

test('start-up is timed in turns, after a round that warms up, and needs a layout', async () => {
  const timed = async (seconds: number, steps = [[0, 1]]) => {
    const sides: unknown[] = [];
    const [finding] = await findingsOf(startUp, ['a'], (_, side) => {
      sides.push(side);
      return runWith(steps, { seconds: side === 'own' ? seconds : 2 });
    });
    expect(sides).toEqual(Array(16).fill(['other', 'own']).flat());
    return finding;
  };
  expect(await timed(1)).toMatchObject({ figure: 0.5, meetsGoal: true });
  expect(await timed(1.3)).toMatchObject({ meetsGoal: false });
  expect(await timed(1, [])).toMatchObject({ meetsGoal: false });
});
