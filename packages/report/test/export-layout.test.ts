import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { InputError } from '@mblp/problem/core';
import { expect, test } from 'vitest';
import { EXPORT_FORMATS, exportLayout, formatOfFile, renderReport } from '../src/index.js';
import { layout, problem, result } from './module.js';

/** Runs `code` in a Node process to which the packages that match `absent` are not installed. */
async function runWithout(absent: RegExp, code: string) {
  const hook = `export const resolve = (name, context, next) =>
    next(${absent}.test(name) ? 'a-package-that-is-not-installed' : name, context)`;
  const program = `
    import { register } from 'node:module';
    register(${JSON.stringify(`data:text/javascript,${encodeURIComponent(hook)}`)});
    const report = await import('@mblp/report');
    const [problem, layout] = ${JSON.stringify([problem, layout])};
    ${code}`;
  return promisify(execFile)(process.execPath, ['--input-type=module', '-e', program]);
}

test('a file name gives its format', () => {
  const names = ['a.csv', 'b.c/Plan.SVG', 'a.dxf', 'a.glb', 'a.step', 'A.STP', 'a.gltf', 'csv'];
  expect(names.map(formatOfFile)).toEqual([...EXPORT_FORMATS, 'step', undefined, undefined]);
});

test('an unknown format is refused with the known ones', async () => {
  await expect(exportLayout(problem, layout, 'obj' as never)).rejects.toThrow(/"obj".*csv, svg/);
});

test('the result of another problem is refused with what differs', async () => {
  const other = { ...problem, objects: problem.objects.filter(({ id }) => id !== 'tank') };
  expect(() => renderReport(other, result)).toThrow(/another problem.*"tank"/);
  await expect(exportLayout(other, layout, 'csv')).rejects.toThrow(InputError);
});

test.each([/^replicad$/, /^replicad-opencascadejs$/])(
  'without %s, STEP gives the install command',
  async (absent) => {
    const { stdout } = await runWithout(
      absent,
      `await report.exportLayout(problem, layout, 'step').catch((error) =>
      console.log(error instanceof report.MissingDependencyError, error.message));`,
    );
    expect(stdout).toMatch(
      /^true STEP export .*npm install replicad@1 replicad-opencascadejs@1\n$/,
    );
  },
);

test("a page loads none of the exports' libraries, nor three.js", async () => {
  const { stdout } = await runWithout(
    /^(replicad|@gltf|@tarikjabiri|csv-|three)/,
    `console.log(report.renderReport(problem, { layouts: [layout] }).slice(0, 15));`,
  );
  expect(stdout).toBe('<!doctype html>\n');
});

test('the CAD kernel prints nothing', async () => {
  const output = await runWithout(/^$/, `await report.exportLayout(problem, layout, 'step');`);
  expect(output).toEqual({ stdout: '', stderr: '' });
});
