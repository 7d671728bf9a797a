import { lstatSync, mkdirSync, statSync, symlinkSync, chmodSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MANY_BALLS, plugin, resultWith, TWO_BALLS, useProjects } from './support.js';

const newProject = useProjects();
const PARTS = 'id,shape,radius,mass\na,sphere,10,2\nb,sphere,10,2\n';
const FILES = {
  'p.json': { ...TWO_BALLS, objects: 'parts.csv' },
  'parts.csv': PARTS,
  'r.json': resultWith(30),
};
/** Prints far more than a pipe holds. */
const LARGE = { ...TWO_BALLS, objects: [{ ...TWO_BALLS.objects[0], count: 4000 }] };

test.concurrent.each([
  ['--out absent/r.json', 'its folder does not exist'],
  ['--report absent/r.html', 'its folder does not exist'],
  ['--out p.json/r.json', 'cannot write "p.json/r.json"'],
  ['--out layout.csv', 'mblp export'],
  ['--out .', 'it is a folder'],
  ['--out same --report ./same', 'the same file'],
])('%s is refused before the search', async (flags, words) => {
  const project = newProject({ 'p.json': MANY_BALLS });
  const { status, stdout, stderr } = await project.mblp(`solve p.json --time-limit 1000 ${flags}`);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(words);
  expect(project.files()).toEqual(['p.json']);
});

test.concurrent.each([
  'solve p.json --out ./p.json',
  'solve p.json --out link.json',
  'solve p.json --start r.json --report r.json',
  'report p.json r.json --out r.json',
  'export p.json r.json --out parts.csv',
])('"mblp %s" does not overwrite its input', async (line) => {
  const project = newProject(FILES);
  symlinkSync('p.json', join(project.cwd, 'link.json'));
  const before = project.files().map(project.read);
  const { status, stderr } = await project.mblp(line);
  expect([status, stderr]).toEqual([2, expect.stringContaining('it is an input')]);
  expect(project.files().map(project.read)).toEqual(before);
});

test.concurrent('a write that fails half way leaves the old file', async () => {
  const project = newProject({ ...FILES, 'page.html': 'old' });
  const before = project.files();
  const { status, stderr } = await project.shell(
    'ulimit -f 8; "$MBLP" report p.json r.json --out page.html',
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining('cannot write "page.html"')]);
  expect(project.read('page.html')).toBe('old');
  expect(project.files()).toEqual(before);
});

test.concurrent('a result whose folder went away during the search is kept elsewhere', async () => {
  const remove = plugin('fs.rmSync("gone", { recursive: true, force: true })');
  const project = newProject({ ...FILES, 's.mjs': remove });
  mkdirSync(join(project.cwd, 'gone'));
  const { status, stderr } = await project.shell(
    'TMPDIR=. "$MBLP" solve p.json --solver ./s.mjs --out gone/r.json',
  );
  expect(status).toBe(2);
  expect(project.json(/kept in (.*)/.exec(stderr)![1]).status).toBe('optimal');
});

test.concurrent('a replaced file keeps its permissions and the links to it', async () => {
  const project = newProject({ ...FILES, 'private.csv': 'old' });
  chmodSync(join(project.cwd, 'private.csv'), 0o600);
  symlinkSync('private.csv', join(project.cwd, 'link.csv'));
  await project.mblp('export p.json r.json --out link.csv');
  expect(project.read('private.csv')).toContain('-15');
  expect(statSync(join(project.cwd, 'private.csv')).mode & 0o777).toBe(0o600);
  expect(lstatSync(join(project.cwd, 'link.csv')).isSymbolicLink()).toBe(true);
});

test.concurrent('a named pipe is written to and not replaced', async () => {
  const project = newProject(FILES);
  await project.shell('mkfifo pipe; cat pipe > got.json & "$MBLP" solve p.json --out pipe; wait');
  expect(project.json('got.json').status).toBe('optimal');
  expect(statSync(join(project.cwd, 'pipe')).isFIFO()).toBe(true);
});

test.concurrent('large output gets through a slow pipe whole', async () => {
  const project = newProject({ 'p.json': LARGE });
  const { stdout } = await project.shell('"$MBLP" convert p.json | (sleep 1; cat)');
  expect(JSON.parse(stdout).objects).toHaveLength(4000);
});

test.concurrent('a reader that leaves early is no error', async () => {
  const project = newProject({ 'p.json': LARGE });
  const outcome = await project.shell('"$MBLP" convert p.json | head -c 1');
  expect(outcome).toEqual({ status: 0, stdout: '{', stderr: '' });
});

test.concurrent('files are written though stdout is closed', async () => {
  const project = newProject(FILES);
  const { child, outcome } = project.launch('solve p.json --out new.json');
  child.stdout.destroy();
  expect(await outcome).toMatchObject({ status: 0, stderr: '' });
  expect(project.json('new.json').status).toBe('optimal');
});

test.concurrent('a stdout that takes only a part is an error', async () => {
  const project = newProject({ 'p.json': LARGE });
  const { status, stderr } = await project.shell('ulimit -f 8; "$MBLP" convert p.json > out.json');
  expect([status, stderr]).toEqual([2, expect.stringContaining('cannot write to stdout')]);
});
