// All that loading needs from Node. Bundlers swap in modules.browser.ts for a browser.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf, SolverError } from '../errors.js';
import type { Adapter } from './adapters.js';

const FILE_NAME = /^\.{1,2}[\\/]|^[^@/]*\.[cm]?[jt]s$/;

/** The adapter's default export, or nothing where its peer package is not installed. */
export async function importAdapter({ name, peer }: Adapter): Promise<unknown> {
  const folders = createRequire(import.meta.url).resolve.paths(peer) ?? [];
  if (!folders.some((folder) => existsSync(join(folder, peer)))) return undefined;
  // A computed address keeps optional packages out of bundles.
  const address = ['..', name, 'index.js'].join('/');
  return importDefault(address, `The ${name} solver`);
}

/** The default export of a file or package, as seen from the working folder. */
export async function importPlugin(name: string): Promise<unknown> {
  return importDefault(await locatePlugin(name), `The solver plugin "${name}"`);
}

async function locatePlugin(name: string): Promise<string> {
  const file = name.startsWith('file:') ? fileURLToPath(name) : resolve(name);
  if (!name.startsWith('file:') && !isAbsolute(name) && !/^\.{1,2}[\\/]/.test(name)) {
    const address = await locatePackage(name);
    if (address) return address;
    if (!existsSync(file) && !FILE_NAME.test(name)) {
      throw new SolverError(
        `There is no solver "${name}". Choose native, ipopt or nlopt, or give a plugin's path. ` +
          `If it is a plugin package, install it in ${process.cwd()} first.`,
      );
    }
  }
  if (!existsSync(file)) throw new SolverError(`The solver plugin ${file} does not exist.`);
  return pathToFileURL(file).href;
}

async function locatePackage(name: string): Promise<string | undefined> {
  const { resolve: resolveImport } = await import('import-meta-resolve');
  try {
    const address = resolveImport(name, pathToFileURL(join(process.cwd(), 'index.js')).href);
    return existsSync(fileURLToPath(address)) ? address : undefined;
  } catch {
    return undefined;
  }
}

async function importDefault(address: string, subject: string): Promise<unknown> {
  try {
    const module = (await import(address)) as { default?: unknown };
    return module.default ?? null;
  } catch (cause) {
    throw new SolverError(`${subject} failed to load: ${messageOf(cause)}`, { cause });
  }
}
