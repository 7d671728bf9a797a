// Builds wasm/ipopt.js. See "Building" in the README.
import { copyFileSync, mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildTargets } from './cached-build.js';
import { prepareSource } from './ipopt-source.js';
import { SetupError } from '../../../scripts/system.js';
import { CACHE, ipoptObjects, moduleOf, ownObjects, WASM } from './targets.js';
import { prepareToolchain } from './toolchain.js';

const FORTRAN_ROUTINES = (
  'dasum daxpy dcopy ddot dgemm dgemv dnrm2 dscal dsymv dsyrk dtrsm idamax ' +
  'dgetrf dgetrs dpotrf dpotrs dsyev'
).split(' ');

function readArguments() {
  const { values } = parseArgs({
    options: { source: { type: 'string' }, jobs: { type: 'string' } },
  });
  const jobs = Number(values.jobs ?? availableParallelism());
  if (!Number.isInteger(jobs) || jobs < 1) {
    throw new SetupError(`--jobs must be a whole number from 1, not "${values.jobs}".`);
  }
  const folder = values.source ?? process.env.IPOPT_SOURCE;
  // npm runs scripts in the package's folder, and names the user's in INIT_CWD.
  return { jobs, sourceFolder: folder && resolve(process.env.INIT_CWD ?? '.', folder) };
}

async function main() {
  const { jobs, sourceFolder } = readArguments();
  const toolchain = await prepareToolchain();
  const source = await prepareSource(sourceFolder, CACHE);
  const context = { toolchain, cache: CACHE, jobs };

  mkdirSync(join(CACHE, 'objects'), { recursive: true });
  const ipopt = ipoptObjects(source);
  const { algebra, binding, probe } = ownObjects(source, toolchain);
  await buildTargets([...ipopt, ...algebra, ...binding, ...probe], context);

  copyFileSync(source.licence, join(WASM, 'LICENSE-IPOPT'));
  const routines = FORTRAN_ROUTINES.map((name) => `${name}_`);
  const modules = [
    moduleOf(join(WASM, 'ipopt.js'), [...ipopt, ...algebra, ...binding]),
    moduleOf(join(CACHE, 'probe.js'), [...algebra, ...probe], routines),
  ];
  await buildTargets(modules, context);
  console.log(`IPOPT ${source.version} is built.`);
}

try {
  await main();
} catch (error) {
  if (!(error instanceof SetupError) && !error.code?.startsWith('ERR_PARSE_ARGS')) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
