import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { run, useFolders } from './support/process.js';
import { entryPointsOf, LIBRARIES, PUBLISHED, ROOT, userEnvironment } from './support/workspace.js';

const newFolder = useFolders();
const env = userEnvironment();

const program = ts.createProgram(
  LIBRARIES.flatMap(entryPointsOf).map(([, types]) => types),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);
const checker = program.getTypeChecker();

function exportedNames(types: string): string[] {
  const module = checker.getSymbolAtLocation(program.getSourceFile(types)!)!;
  const names = checker.getExportsOfModule(module).map((symbol) => {
    const { flags } =
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    return flags & ts.SymbolFlags.Value ? symbol.name : `type ${symbol.name}`;
  });
  return names.sort();
}

describe.each(PUBLISHED)('$id', ({ folder, manifest }) => {
  test.concurrent('packs into a tarball that publint and attw accept', async () => {
    const destination = newFolder();
    const packed = await run('npm', ['pack', '--silent', '--pack-destination', destination], {
      cwd: folder,
      env,
    });
    const path = join(destination, packed.trim().split('\n').at(-1)!);
    const tarball = new Uint8Array(readFileSync(path)).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, level: 'warning' });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
    await run(
      join(ROOT, 'node_modules/.bin/attw'),
      [path, '--profile', 'esm-only', '--no-definitely-typed'],
      { cwd: ROOT },
    );
  });

  test('carries the licence', () => {
    const licence = readFileSync(join(ROOT, 'LICENSE'), 'utf8');
    expect(readFileSync(join(folder, 'LICENSE'), 'utf8'), manifest.name).toContain(licence);
  });
});

// After a deliberate change: npx vitest run test/packages.test.ts --update
test.each(LIBRARIES)('$id exports the names that it promises', async (library) => {
  const lines = entryPointsOf(library).flatMap(([specifier, types]) => [
    specifier,
    ...exportedNames(types).map((name) => `  ${name}`),
  ]);
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(`exports/${library.id}.txt`);
});

test('the lock file names no registry', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8'));
  const sources = Object.values<{ resolved?: string }>(packages).map(({ resolved }) => resolved);
  expect(sources.filter((source) => source?.includes('://'))).toEqual([]);
});
