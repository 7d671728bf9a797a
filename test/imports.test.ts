import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { entryPointsOf, PUBLISHED, readPackages, ROOT, scriptsIn } from './support/workspace.js';

/** Which package may import which. `problem` holds the check, so it must never reach `phi`. */
const MAY_IMPORT: Record<string, string[]> = {
  geometry: [],
  mechanics: ['geometry'],
  phi: ['geometry'],
  'ipopt-wasm': [],
  solvers: ['ipopt-wasm'],
  problem: ['geometry', 'mechanics'],
  layout: ['geometry', 'mechanics', 'phi', 'problem', 'solvers'],
  report: ['geometry', 'mechanics', 'problem'],
  queue: ['layout', 'solvers'],
  editor: ['geometry', 'layout', 'problem', 'report'],
  cli: ['editor', 'geometry', 'layout', 'problem', 'queue', 'report', 'solvers'],
  benchmarks: ['layout', 'problem', 'queue', 'solvers'],
};

/** The source files that may import from Node: file readers, the worker pool and the commands. */
const MAY_USE_NODE: Record<string, RegExp> = {
  problem: /^files\/(node-disk|cache|import-assembly)\.ts/,
  solvers: /^(loading\/modules|nlopt\/instance)\.ts/,
  layout: /^tasks\/.*\.node\.ts/,
  queue: /./,
  cli: /./,
  benchmarks: /./,
};

/** Every import below a folder: static, dynamic and of types alone. */
function importsIn(folder: string): { file: string; specifier: string }[] {
  return scriptsIn(folder).flatMap((file) => {
    const { importedFiles } = ts.preProcessFile(readFileSync(join(folder, file), 'utf8'));
    return importedFiles.map(({ fileName }) => ({ file, specifier: fileName }));
  });
}

const packageOf = (specifier: string) => /^(@[^/]+\/)?[^/]+/.exec(specifier)![0];

describe.each(readPackages())('$id', ({ id, folder, manifest }) => {
  const imports = importsIn(join(folder, 'src'));

  test('imports only the packages that it may, and only by name', () => {
    const allowed = [id, ...MAY_IMPORT[id]].map((name) => `@mblp/${name}`);
    const forbidden = imports.filter(({ file, specifier }) =>
      specifier.startsWith('.')
        ? posix.join('src', posix.dirname(file), specifier).startsWith('..')
        : specifier.startsWith('@mblp/') && !allowed.includes(packageOf(specifier)),
    );
    expect(forbidden).toEqual([]);
  });

  test('imports from Node only where it may', () => {
    const fromNode = imports.filter(({ specifier }) => isBuiltin(specifier));
    expect(fromNode.filter(({ file }) => !MAY_USE_NODE[id]?.test(file))).toEqual([]);
  });

  test('declares what its build imports, and depends on nothing else', () => {
    const used = importsIn(join(folder, 'dist'))
      .filter(({ specifier }) => !/^[.#]/.test(specifier) && !isBuiltin(specifier))
      .map(({ specifier }) => packageOf(specifier))
      .filter((name) => name !== manifest.name && !manifest.peerDependencies?.[name]);
    expect(new Set(used)).toEqual(new Set(Object.keys(manifest.dependencies ?? {})));
  });
});

const FOR_BROWSERS = PUBLISHED.flatMap(entryPointsOf)
  .map(([specifier]) => specifier)
  .filter((specifier) => specifier === packageOf(specifier) && specifier !== '@mblp/queue');

test.each(FOR_BROWSERS)('%s bundles for a browser', async (specifier) => {
  const { warnings } = await build({
    stdin: { contents: `export * from '${specifier}';`, resolveDir: ROOT },
    bundle: true,
    format: 'esm',
    write: false,
    // Its glTF and STEP libraries name Node's modules, in branches that a browser never takes.
    external: specifier === '@mblp/report' ? ['node:*'] : [],
  });
  expect(warnings).toEqual([]);
});
