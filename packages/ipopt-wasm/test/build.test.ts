import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, it, vi } from 'vitest';
import { buildTargets } from '../scripts/cached-build.js';
import { prepareSource } from '../scripts/ipopt-source.js';

const packageFolder = fileURLToPath(new URL('..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'ipopt-build-'));
afterAll(() => rmSync(folder, { recursive: true }));

it('builds a target again only when an input, a flag or the compiler has changed', async () => {
  vi.spyOn(console, 'log').mockImplementation(() => {});
  const [input, output] = [join(folder, 'a.cpp'), join(folder, 'a.o')];
  const run = vi.fn(async (args: string[]) => writeFileSync(args.at(-1)!, readFileSync(input)));
  const runsAfter = async (text: string, flag: string, version: string) => {
    writeFileSync(input, text);
    const context = { toolchain: { version, run }, cache: folder, jobs: 2 };
    await buildTargets([{ output, args: [flag], inputs: [input] }], context);
    return run.mock.calls.length;
  };
  expect(await runsAfter('one', '-O1', '1')).toBe(1);
  expect(await runsAfter('one', '-O1', '1')).toBe(1);
  expect(await runsAfter('two', '-O1', '1')).toBe(2);
  expect(await runsAfter('two', '-O2', '1')).toBe(3);
  expect(await runsAfter('two', '-O2', '2')).toBe(4);
  rmSync(output);
  expect(await runsAfter('two', '-O2', '2')).toBe(5);
});

it('refuses a source folder without IPOPT, or with another series', async () => {
  await expect(prepareSource(folder, folder)).rejects.toThrow(`${folder} does not hold`);
  const common = join(folder, 'Ipopt', 'src', 'Common');
  mkdirSync(common, { recursive: true });
  writeFileSync(join(common, 'config_ipopt_default.h'), '#define IPOPT_VERSION "3.12.0"');
  await expect(prepareSource(folder, folder)).rejects.toThrow('holds IPOPT 3.12.0');
});

it('names the command that it lacks the rights to run', () => {
  // A system that has nothing but an apt-get, and a user who is not root.
  writeFileSync(join(folder, 'apt-get'), '#!/bin/sh\necho apt', { mode: 0o755 });
  const args = [
    '--import',
    'data:text/javascript,process.getuid=()=>1000',
    'scripts/build-wasm.js',
  ];
  const options = { cwd: packageFolder, env: { PATH: folder }, encoding: 'utf8' } as const;
  const { status, stderr } = spawnSync(process.execPath, args, options);
  expect(status).toBe(1);
  expect(stderr).toMatch(/Run:\n.*sudo apt-get install .* emscripten.*\n$/);
});

it('packs the WebAssembly and the licence notices, and no source of IPOPT', () => {
  const args = ['pack', '--dry-run', '--json', '--ignore-scripts'];
  const report = JSON.parse(execFileSync('npm', args, { cwd: packageFolder, encoding: 'utf8' }));
  const [{ files }] = Object.values<{ files: { path: string }[] }>(report);
  const paths = files.map(({ path }) => path);
  expect(paths).toEqual(
    expect.arrayContaining(['wasm/ipopt.js', 'wasm/LICENSE-IPOPT', 'NOTICE.md']),
  );
  expect(paths.filter((path) => /\.[ch]pp$/.test(path))).toEqual([]);
});
