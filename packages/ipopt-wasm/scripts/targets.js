import { readdirSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
export const CACHE = join(PACKAGE, '.cache');
export const WASM = join(PACKAGE, 'wasm');
const CPP = join(PACKAGE, 'cpp');
const CONFIG = join(CPP, 'config');
const PRELUDE = join(PACKAGE, 'scripts', 'glue-prelude.js');

/** Files compiled as one unit share the parsing of their headers, which is most of the work. */
const IPOPT_UNITS = 6;

const COMPILE = ['-c', '-O2', '-fwasm-exceptions', '-DNDEBUG'];
const IPOPT = [
  '-std=c++14',
  '-DHAVE_CONFIG_H',
  '-DIPOPT_BUILD',
  '-DHAVE_CSTDDEF',
  '-Wno-reserved-user-defined-literal',
];
const OWN = ['-Wall', '-Wextra', '-DEIGEN_MPL2_ONLY'];
/** The web flavour of the glue asks nothing of its host, so it also runs in Node and workers. */
const LINK = [
  '-O2',
  '-fwasm-exceptions',
  '--no-entry',
  `--pre-js=${PRELUDE}`,
  '-sMODULARIZE',
  '-sEXPORT_ES6',
  '-sENVIRONMENT=web',
  '-sSINGLE_FILE',
  '-sALLOW_MEMORY_GROWTH',
  '-sFILESYSTEM=0',
  '-sTOTAL_STACK=4MB',
];

function filesIn(folder, ending) {
  const names = readdirSync(folder).filter((name) => name.endsWith(ending));
  return names.sort().map((name) => join(folder, name));
}

function objectOf(file, flags, inputs) {
  const output = join(CACHE, 'objects', basename(file).replace(/cpp$/, 'o'));
  return { output, args: [...COMPILE, ...flags, file], inputs: [file, ...inputs] };
}

/** What compiling against IPOPT takes: its flags, and the headers that are read. */
function ipoptContext(source) {
  const folders = [CONFIG, ...source.includeFolders];
  return {
    flags: [...IPOPT, ...folders.flatMap((folder) => ['-isystem', folder])],
    headers: folders.flatMap((folder) => [...filesIn(folder, '.h'), ...filesIn(folder, '.hpp')]),
  };
}

/** IPOPT's objects. They do not depend on our own C++. */
export function ipoptObjects(source) {
  const { flags, headers } = ipoptContext(source);
  return Array.from({ length: IPOPT_UNITS }, (_, unit) => {
    const size = Math.ceil(source.files.length / IPOPT_UNITS);
    const files = source.files.slice(unit * size, (unit + 1) * size);
    const unitFile = join(CACHE, 'objects', `ipopt-${unit}.cpp`);
    writeFileSync(unitFile, files.map((file) => `#include "${file}"\n`).join(''));
    return objectOf(unitFile, [...flags, '-w'], [...files, ...headers]);
  });
}

/** Our objects: linear algebra that knows nothing of IPOPT, the binding, and the tests' probe. */
export function ownObjects(source, toolchain) {
  const { flags, headers } = ipoptContext(source);
  const algebra = join(CPP, 'algebra');
  const binding = join(CPP, 'binding');
  const objectsOf = (folder, extraFlags, extraInputs) =>
    filesIn(folder, '.cpp').map((file) =>
      objectOf(
        file,
        [...OWN, '-I', CPP, ...extraFlags],
        [...filesIn(algebra, '.hpp'), ...extraInputs],
      ),
    );
  return {
    algebra: objectsOf(algebra, ['-std=c++17', '-msimd128', '-isystem', toolchain.eigen], []),
    binding: objectsOf(binding, flags, [...headers, ...filesIn(binding, '.hpp')]),
    probe: objectsOf(join(PACKAGE, 'test'), ['-std=c++17'], []),
  };
}

/** An ES module that holds the WebAssembly of the objects, so that any bundler can take it. */
export function moduleOf(output, objects, functions = []) {
  const inputs = objects.map((object) => object.output);
  const exported = ['malloc', 'free', ...functions].map((name) => `_${name}`);
  return {
    output,
    args: [...LINK, `-sEXPORTED_FUNCTIONS=${exported}`, ...inputs],
    inputs: [PRELUDE, ...inputs],
  };
}
