import {
  copyFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { startLocalRedis } from '@mblp/queue/internal';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { codeBlocksOf } from './support/markdown.js';
import { run, start, useFolders } from './support/process.js';
import { startRegistry, type Registry } from './support/registry.js';
import * as workspace from './support/workspace.js';

const { LIBRARIES, PAPER_1, PUBLISHED, ROOT } = workspace;
const newFolder = useFolders();
const env = workspace.userEnvironment();
const checkout = newFolder();
let registry: Registry;

const changeset = (...args: string[]) =>
  run(join(ROOT, 'node_modules/.bin/changeset'), args, {
    cwd: checkout,
    env: registry.publisherEnvironment,
  });

/** Our packages come from the loopback registry, and all others from the user's usual one. */
function install(cwd: string, name: string) {
  const flags = [`--@mblp:registry=${registry.url}`, '--prefer-offline', '--no-audit', '--no-fund'];
  return run('npm', ['install', '--prefix', cwd, ...flags, name], { cwd, env });
}

beforeAll(async () => {
  registry = await startRegistry(newFolder());
  workspace.copyWorkspace(checkout);
  symlinkSync(join(ROOT, 'node_modules'), join(checkout, 'node_modules'), 'junction');
  // It could name a registry, and that would win over ours.
  for (const { manifest } of PUBLISHED) expect(manifest.publishConfig).toBeUndefined();
  await changeset('publish', '--no-git-tag');
});

afterAll(() => registry.close());

test('changeset publish publishes each public package at its version, and no other', async () => {
  for (const { manifest } of workspace.readPackages()) {
    const response = await fetch(registry.url + manifest.name);
    const latest = response.ok ? (await response.json())['dist-tags'].latest : undefined;
    expect(latest, manifest.name).toBe(manifest.private ? undefined : manifest.version);
  }
});

test('changeset version raises a package and its dependents, and none by a major', async () => {
  const text = "---\n'@mblp/geometry': minor\n'@mblp/ipopt-wasm': minor\n---\n\nAdd a shape.\n";
  writeFileSync(join(checkout, '.changeset/add-a-shape.md'), text);
  await changeset('version');
  const after = Object.fromEntries(workspace.readPackages(checkout).map((p) => [p.id, p.manifest]));
  const before = Object.fromEntries(PUBLISHED.map((p) => [p.id, p.manifest]));
  expect(after.geometry.version).not.toBe(before.geometry.version);
  expect(after.phi.dependencies!['@mblp/geometry']).toBe(`^${after.geometry.version}`);
  expect(parseInt(after.solvers.version)).toBe(parseInt(before.solvers.version));
  const changelog = readFileSync(join(checkout, 'packages/geometry/CHANGELOG.md'), 'utf8');
  expect(changelog).toContain('Add a shape.');
});

async function runsReadme({ manifest }: workspace.Package, variables = {}) {
  const cwd = newFolder();
  await install(cwd, manifest.name);
  const installed = join(cwd, 'node_modules', manifest.name);
  expect(readdirSync(installed)).toContain('LICENSE');
  const example = codeBlocksOf(join(installed, 'README.md')).find((b) => b.language === 'js');
  writeFileSync(join(cwd, 'example.mjs'), example!.code);
  expect(
    (await run('node', ['example.mjs'], { cwd, env: { ...env, ...variables } })).trim(),
  ).not.toBe('');
}

test.concurrent.each(LIBRARIES.filter(({ id }) => id !== 'queue'))(
  "$id, installed alone, has its licence and runs its README's example",
  (library) => runsReadme(library),
);

test.concurrent("queue, installed alone, runs its README's example on a Redis", async () => {
  const redis = await startLocalRedis();
  const queue = LIBRARIES.find(({ id }) => id === 'queue')!;
  await runsReadme(queue, { MBLP_QUEUE: redis.url }).finally(redis.stop);
});

test.concurrent('benchmarks, installed alone, compares a plugin with native', async () => {
  const cwd = newFolder();
  await install(cwd, '@mblp/benchmarks');
  copyFileSync(join(ROOT, 'examples/plugin/solver.mjs'), join(cwd, 'mine.mjs'));
  const bench = (...words: string[]) =>
    start(join(cwd, 'node_modules/.bin/mblp-bench'), words, { cwd, env }).outcome;
  const flags = ['--seeds', '1', '--time-limit', '200', '--stop-at-goal'];
  await bench('ring-and-post', '--solver', 'native,./mine.mjs', ...flags);
  const { rows } = JSON.parse(readFileSync(join(cwd, 'out/bench/report.json'), 'utf8'));
  const value = { median: expect.closeTo(4, 5) };
  expect(rows).toMatchObject(['native hop', './mine.mjs hop'].map((method) => ({ method, value })));
  expect(await bench('--queue', 'redis://')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('npm install @mblp/queue'),
  });
});

describe('@mblp/cli, installed alone', () => {
  const cwd = newFolder();
  const mblp = (...args: string[]) =>
    start(join(cwd, 'node_modules/.bin/mblp'), args, { cwd, env }).outcome;

  async function solve(problem: string, ...flags: string[]) {
    const solved = await mblp('solve', problem, '--out', 'result.json', ...flags);
    expect(solved).toMatchObject({ status: 0, stderr: '' });
    expect((await mblp('check', problem, 'result.json')).status).toBe(0);
    return JSON.parse(readFileSync(join(cwd, 'result.json'), 'utf8'));
  }

  /** Runs the very command that the refusal names. */
  async function installAsAdvised(refusal: { status: number | null; stderr: string }) {
    expect(refusal.status).toBe(2);
    await install(cwd, /npm install ([\w@/.-]*\w)/.exec(refusal.stderr)![1]);
  }

  beforeAll(() => install(cwd, '@mblp/cli'));

  test('solves paper-1 and writes its report with no optional package', async () => {
    const backends = JSON.parse((await mblp('solvers', '--json')).stdout);
    const installed = backends.filter((backend: { installed: boolean }) => backend.installed);
    expect(installed).toMatchObject([{ name: 'native' }]);
    expect(await solve(PAPER_1, '--report', 'page.html')).toMatchObject({ status: 'optimal' });
    expect(existsSync(join(cwd, 'page.html'))).toBe(true);
  });

  test('names the command that adds STEP export', async () => {
    const { status, stderr } = await mblp('export', PAPER_1, 'result.json', '--out', 'a.step');
    expect([status, stderr]).toEqual([2, expect.stringContaining('npm install replicad')]);
  });

  test('has no queue, and names the command that adds one', async () => {
    for (const name of ['@mblp/queue', '@mblp/benchmarks', 'bullmq', 'ioredis']) {
      expect(existsSync(join(cwd, 'node_modules', name)), name).toBe(false);
    }
    const { status, stderr } = await mblp('solve', PAPER_1, '--queue', 'redis://');
    expect([status, stderr]).toEqual([2, expect.stringContaining('npm install @mblp/queue')]);
  });

  test("runs its README's example", async () => {
    const blocks = codeBlocksOf(join(cwd, 'node_modules/@mblp/cli/README.md'));
    const commands = blocks.flatMap(({ code }) => code.match(/^npx mblp .*/gm) ?? []);
    expect(commands).not.toEqual([]);
    for (const command of commands) await run('sh', ['-c', command], { cwd, env });
  });

  test.each(['ipopt', 'nlopt'])('solves paper-1 with %s once it is installed', async (solver) => {
    await installAsAdvised(await mblp('solve', PAPER_1, '--solver', solver));
    expect(await solve(PAPER_1, '--solver', solver)).toMatchObject({ status: 'optimal', solver });
  });

  test('chooses faces natively, and with glpk once it is installed', async () => {
    // One choice only, so that GLPK is far from its time limit on any machine.
    const problem = join(cwd, 'one-ball.json');
    const container = { shape: 'cylinder', radius: 2, height: 3 };
    const objects = [{ id: 'ball', shape: 'sphere', radius: 1, mass: 1 }];
    writeFileSync(problem, JSON.stringify({ container, objects, objective: 'radius' }));
    expect(await solve(problem)).toMatchObject({ faceChoice: 'native' });
    await installAsAdvised(await mblp('solve', problem, '--face-choice', 'glpk'));
    expect(await solve(problem)).toMatchObject({ faceChoice: 'glpk' });
  });
});
