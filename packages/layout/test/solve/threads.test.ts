import { solve, type SolveOptions } from '@mblp/layout';
import { nativeSolver } from '@mblp/solvers';
import { expect, it } from 'vitest';
import { instance } from '../support/solving.js';

async function watched(name: string, options: SolveOptions) {
  let threads = 0;
  const count = () => threads++;
  process.on('worker', count);
  const result = await solve(instance(name), options).finally(() => process.off('worker', count));
  return { ...result, threads };
}

it('starts no thread for a small problem that is proven at once', async () => {
  expect(await watched('paper-1', { workers: 2 })).toMatchObject({ status: 'optimal', threads: 0 });
});

it('hands a small search over to threads, with the layouts of the calling thread alone', async () => {
  const alone = await watched('paper-1-radius', { effort: 4, solver: nativeSolver });
  const shared = await watched('paper-1-radius', { effort: 4, workers: 2 });
  expect([alone.threads, shared.threads]).toEqual([0, 2]);
  expect(shared.layouts).toEqual(alone.layouts);
});
