import { createHash } from 'node:crypto';
import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/**
 * Brings targets up to date, `jobs` at a time. A target is `{ output, args, inputs }`, and is made
 * again when the compiler, its arguments or the contents of an input have changed.
 */
export async function buildTargets(targets, { toolchain, cache, jobs }) {
  const queue = [...targets];
  const work = async () => {
    while (queue.length > 0) await build(queue.shift(), toolchain, cache);
  };
  await Promise.all(Array.from({ length: jobs }, work));
}

async function build({ output, args, inputs }, toolchain, cache) {
  const hash = createHash('sha256').update(JSON.stringify([toolchain.version, args]));
  for (const input of inputs) hash.update(readFileSync(input));
  const key = hash.digest('hex');
  const keyFile = join(cache, `${basename(output)}.key`);
  if (existsSync(output) && existsSync(keyFile) && readFileSync(keyFile, 'utf8') === key) return;
  console.log(`Building ${basename(output)}`);
  rmSync(keyFile, { force: true });
  const draft = join(cache, `draft-${basename(output)}`);
  await toolchain.run([...args, '-o', draft]);
  renameSync(draft, output);
  writeFileSync(keyFile, key);
}
