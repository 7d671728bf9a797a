import { readdirSync } from 'node:fs';
import { checkLayout, objectiveValue } from '@mblp/problem';
import { readProblem, readResult } from '@mblp/problem/node';
import { expect, test } from 'vitest';
import { CATALOGUE, packagePath } from '../src/catalogue.js';
import { beatsPublished } from '../src/records.js';

test.for([
  [14.315, 14.32, false],
  [14.309, 14.32, true],
  [22.000193, 22.00019301, false],
  [22.00018, 22.00019301, true],
  [1.127255e-6, 1.12726e-6, false],
  [1.12503e-6, 1.12726e-6, true],
  [0, 0, false],
] as const)('%d beats a published %d by more than rounding: %s', ([value, published, beats]) => {
  expect(beatsPublished(value, published)).toBe(beats);
});

test.for(readdirSync(packagePath('records')))(
  '%s is valid and beats its published value',
  async (file) => {
    const benchmark = CATALOGUE.find(({ name }) => `${name}.json` === file)!;
    const problem = await readProblem(benchmark.file);
    const { layouts } = await readResult(packagePath(`records/${file}`));
    const { valid, layout } = checkLayout(problem, layouts[0]);
    expect(valid).toBe(true);
    const value = objectiveValue(problem.objective, layout.criteria);
    expect(beatsPublished(value, benchmark.published!.value)).toBe(true);
  },
);
