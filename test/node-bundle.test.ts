import { readProblem } from '@mblp/problem/node';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Format } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { run, useFolders } from './support/process.js';
import { linkPackages, ROOT } from './support/workspace.js';

const newFolder = useFolders();

/** Three cans with a choice of faces, which would load GLPK. They are too tall to stack. */
const APP = `
  import { solve } from '@mblp/layout';
  const objects = [{ id: 'can', shape: 'cylinder', radius: 1, height: 2, mass: 1, count: 3 }];
  const problem = { container: { shape: 'cylinder', radius: 9, height: 3 }, objects, objective: 'radius' };
  solve(problem, { effort: 2, ...JSON.parse(process.argv[2]) })
    .then(({ layouts, workers, solver }) => ({ radius: layouts[0].criteria.radius, workers, solver }))
    .catch(({ name, message }) => ({ name, message }))
    .then((outcome) => console.log(JSON.stringify(outcome)));`;
const radius = expect.closeTo(1 + 2 / Math.sqrt(3), 6);

const READER = `
  import { parseProblemText } from '@mblp/problem';
  import { readProblem } from '@mblp/problem/node';
  const texts = ['{"objects": 1}', 'objects: 1'].map((text) => {
    try { parseProblemText(text); } catch ({ name }) { return name; }
  });
  Promise.all(process.argv.slice(2).map((path) => readProblem(path)))
    .then((problems) => console.log(JSON.stringify({ texts, problems })));`;

describe.each<[Format, string]>([
  ['esm', 'app.mjs'],
  ['cjs', 'app.cjs'],
])('a bundle for Node as %s', (format, name) => {
  async function bundle(external: string[] = [], contents = APP) {
    const cwd = newFolder();
    const stdin = { contents, resolveDir: ROOT };
    const outfile = join(cwd, name);
    await build({
      stdin,
      outfile,
      format,
      external,
      bundle: true,
      platform: 'node',
      logLevel: 'error',
    });
    const solve = async (options: object) =>
      JSON.parse(await run(process.execPath, [name, JSON.stringify(options)], { cwd }));
    return { cwd, solve };
  }

  test('solves on its own thread, with no package installed', async () => {
    const { solve } = await bundle();
    for (const options of [{ workers: 1 }, {}]) {
      expect(await solve(options)).toEqual({ radius, workers: 1, solver: 'native' });
    }
  });

  test('reads text, tables and workbooks, with no package installed', async () => {
    const { cwd } = await bundle([], READER);
    const workbook = join(ROOT, 'packages/problem/test/fixtures/parts.xlsx');
    const rest = 'container: {shape: cylinder, radius: 9, height: 3}\nobjective: radius';
    const own = join(cwd, 'own.yaml');
    writeFileSync(
      own,
      `name: é\nunits: {length: mm, mass: kg}\nobjects: ${workbook}\n${rest}`,
      'utf16le',
    );
    const paths = [own, join(ROOT, 'examples/satellite/module.yaml')];
    expect(JSON.parse(await run(process.execPath, [name, ...paths], { cwd }))).toEqual({
      texts: ['InputError', 'InputError'],
      problems: await Promise.all(paths.map((path) => readProblem(path))),
    });
  });

  test('loads a plugin, and says why not a backend that is installed beside it', async () => {
    const { cwd, solve } = await bundle();
    linkPackages(cwd);
    const plugin = `import { nativeSolver } from '@mblp/solvers';
      export default { ...nativeSolver, name: 'mine' };`;
    writeFileSync(join(cwd, 'plugin.mjs'), plugin);
    expect(await solve({ solver: './plugin.mjs' })).toEqual({ radius, workers: 1, solver: 'mine' });
    expect(await solve({ solver: 'nlopt' })).toEqual({
      name: 'SolverError',
      message: expect.stringContaining('external'),
    });
  });

  test('has threads and backends where the packages stay external', async () => {
    const { cwd, solve } = await bundle(['@mblp/*']);
    linkPackages(cwd);
    expect(await solve({ workers: 2, solver: 'nlopt' })).toEqual({
      radius,
      workers: 2,
      solver: 'nlopt',
    });
  });
});
