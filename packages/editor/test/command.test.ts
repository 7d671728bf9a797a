import { expect, test } from 'vitest';
import { useFolders } from '../../../test/support/process.js';
import { mblp, pageFor, PROBLEM, RESULT } from './support.js';

const newFolder = useFolders();

test('mblp edit refuses a result of another problem, and to overwrite its input', () => {
  const folder = newFolder();
  const other = { ...PROBLEM, objects: PROBLEM.objects.slice(1) };
  expect(() => pageFor(folder, other, RESULT)).toThrow(
    'solved.json: the result belongs to another',
  );
  expect(mblp(folder, 'edit', 'deck.json', '--out', 'deck.json')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('it is an input of this command'),
  });
});
