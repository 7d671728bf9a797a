import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { codeBlocksOf } from './support/markdown.js';
import { run, useFolders } from './support/process.js';
import { readPackages, ROOT } from './support/workspace.js';

const newFolder = useFolders();
const env = {
  ...process.env,
  PATH: join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH,
};

/** A folder that has the examples and can import the packages, as the repository's root can. */
function newProject(): string {
  const folder = newFolder();
  cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

// A block with a title is a file, a js block is a program, and each mblp line of a sh block is run.
test.each([
  'README.md',
  'docs/walkthrough.md',
  'docs/tables.md',
  'docs/requirements.md',
  'docs/space.md',
  'docs/editor.md',
  'docs/report.md',
])('the examples in %s run', async (page) => {
  const cwd = newProject();
  const outputs: string[] = [];
  for (const { language, title, code } of codeBlocksOf(join(ROOT, page))) {
    if (title) writeFileSync(join(cwd, title), code);
    else if (language === 'js') {
      outputs.push(await run('node', ['--input-type=module'], { cwd, input: code }));
      expect(outputs.at(-1), code).not.toBe('');
    } else if (language === 'sh') {
      for (const [, command] of code.matchAll(/^(?:npx )?(mblp .*)/gm)) {
        outputs.push(
          await run('sh', ['-c', command], {
            cwd,
            env: { ...env, MBLP_CACHE: join(cwd, 'cache') },
          }),
        );
      }
    }
  }
  expect(outputs.join('')).toMatch(/Status: (optimal|feasible)/);
});

test.each([
  ['satellite/module.yaml', 1],
  ['box-satellite.yaml', 1],
  ['sled.yaml', 1],
  ['spinning-probe.yaml', 1],
  ['paper/radius-and-imbalance.yaml', 1],
  ['paper/three-moments.yaml', 2],
])('examples/%s gives at least %i layouts that pass the check', async (name, least) => {
  const options = { cwd: newFolder(), env };
  const problem = join(ROOT, 'examples', name);
  const flags = ['--json', '--effort', '1', '--points', '4'];
  const result = await run('mblp', ['solve', problem, ...flags], options);
  expect(JSON.parse(result).layouts.length).toBeGreaterThanOrEqual(least);
  await run('mblp', ['check', problem, '-'], { ...options, input: result });
});

test('docs/cli.md names every command and flag that --help does', async () => {
  const manual = readFileSync(join(ROOT, 'docs/cli.md'), 'utf8');
  const help = (...args: string[]) => run('mblp', [...args, '--help'], { cwd: ROOT, env });
  const commands = (await help()).match(/(?<=^ {2})(?!help|mblp)[a-z]+/gm)!;
  const flags = (await Promise.all(commands.map((name) => help(name)))).join().match(/--[a-z-]+/g)!;
  const names = [...commands.map((name) => `mblp ${name}`), ...flags];
  expect(names.filter((name) => !manual.includes(name))).toEqual([]);
});

test('every relative link in the docs leads to a file', () => {
  const pages = [
    join(ROOT, 'README.md'),
    join(ROOT, 'examples/README.md'),
    ...readdirSync(join(ROOT, 'docs')).map((name) => join(ROOT, 'docs', name)),
    ...readPackages().map(({ folder }) => join(folder, 'README.md')),
  ].filter((path) => path.endsWith('.md'));
  const targets = pages.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!\w+:)([^)#]+)/g)].map(([, link]) =>
      join(dirname(page), link),
    ),
  );
  expect(targets.filter((target) => !existsSync(target))).toEqual([]);
});
