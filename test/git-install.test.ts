import { existsSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { run, useFolders } from './support/process.js';
import { copyWorkspace, PAPER_1, userEnvironment } from './support/workspace.js';

const newFolder = useFolders();
const COMPILERS = ['cc', 'c++', 'gcc', 'g++', 'clang', 'clang++', 'emcc', 'em++', 'make'];
/** npm installs the whole repository's dependencies and builds it. */
const TIMEOUT = 600_000;

async function commitWorkspace(): Promise<string> {
  const cwd = newFolder();
  copyWorkspace(cwd);
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@localhost'];
  await run('git', ['init'], { cwd });
  await run('git', ['add', '.'], { cwd });
  await run('git', [...author, 'commit', '--no-gpg-sign', '--message', 'Test'], { cwd });
  return `git+${pathToFileURL(cwd)}`;
}

/** A folder in which every compiler fails. */
function brokenCompilers(): string {
  const folder = newFolder();
  for (const name of COMPILERS) {
    writeFileSync(join(folder, name), '#!/bin/sh\nexit 1\n', { mode: 0o755 });
  }
  return folder;
}

test(
  'installing the git URL gives a working mblp, with no compiler',
  { timeout: TIMEOUT },
  async () => {
    const cwd = newFolder();
    const PATH = brokenCompilers() + delimiter + process.env.PATH;
    const env = { ...userEnvironment(), PATH, npm_config_prefer_offline: 'true' };
    await run('npm', ['install', '--prefix', cwd, '--no-audit', await commitWorkspace()], {
      cwd,
      env,
    });

    const mblp = (...args: string[]) =>
      run(join(cwd, 'node_modules/.bin/mblp'), args, { cwd, env });
    expect(await mblp('solve', PAPER_1, '--out', 'a.json', '--report', 'a.html')).toContain(
      'optimal',
    );
    await mblp('export', PAPER_1, 'a.json', '--out', 'a.glb');
    await mblp('init');
    for (const file of ['a.html', 'a.glb', 'problem.yaml']) {
      expect(existsSync(join(cwd, file)), file).toBe(true);
    }
  },
);
