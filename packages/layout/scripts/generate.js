// Writes the modules that are made from other files, so that no bundler needs a loader for them.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { main as compile } from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';

const pathOf = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const write = (path, text) => writeFileSync(pathOf(path), `${text}\n`);

/** With KERNEL_NAMES set, the binary keeps the names of its functions, for profiles. */
const keepsNames = Boolean(process.env.KERNEL_NAMES);

async function compileKernel() {
  let binary;
  // Warning 112 is of vectors that a module exports, and 201 of addresses in 64 bits.
  const flags = `-O3 --noAssert --enable simd --runtime stub --use abort= --disableWarning 112 --disableWarning 201`;
  const { error } = await compile(
    ['assembly/index.ts', '--baseDir', pathOf(''), '-o', 'kernel', ...flags.split(' ')].concat(
      keepsNames ? ['--debug'] : [],
    ),
    { stderr: process.stderr, writeFile: (_, bytes) => void (binary = bytes) },
  );
  if (error) throw error;
  return binary;
}

/** The compiler inlines only tiny functions, and a call that passes vectors spills them all. */
function inlined(binary) {
  const module = binaryen.readBinary(binary);
  module.setFeatures(binaryen.Features.All);
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setDebugInfo(keepsNames);
  binaryen.setAlwaysInlineMaxSize(250);
  module.runPasses(['inlining-optimizing']);
  return module.emitBinary();
}

const { version } = JSON.parse(readFileSync(pathOf('package.json'), 'utf8'));
write('src/version.generated.ts', `export const VERSION: string = '${version}';`);
const kernel = Buffer.from(inlined(await compileKernel())).toString('base64');
write('src/search/simd/kernel.generated.ts', `export const KERNEL: string = '${kernel}';`);
