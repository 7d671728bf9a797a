import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { timesToTarget } from '../src/report/profile.js';
import { writeReport } from '../src/report/write-report.js';
import type { Run } from '../src/run/run.js';
import { summarise } from '../src/score/summarise.js';
import { benchmarkWith, runWith, temporaryFolder } from './support.js';

function report(runs: Run[], name = 'sample', plannedRuns = runs.length) {
  const folder = temporaryFolder();
  const provenance = { command: 'npm run bench', machine: 'an abacus', date: '2026-01-01' };
  writeReport(folder, provenance, summarise([benchmarkWith({ name })], runs), plannedRuns);
  return (file: string) => readFileSync(join(folder, file), 'utf8');
}

/** Throws unless the document is well formed. */
function readSvg(svg: string) {
  const found = { tags: new Set<string>(), texts: [] as string[] };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => found.tags.add(name));
  parser.on('text', (text) => found.texts.push(text));
  parser.write(svg).close();
  return found;
}

test('the profile compares methods on the same problem and seed', () => {
  const runs = [
    runWith([[1, 100]], {}, { solver: 'a', seed: 1 }),
    runWith([[3, 100]], {}, { solver: 'b', seed: 1 }),
    runWith([[8, 100]], {}, { solver: 'a', seed: 2 }),
    runWith([[4, 100]], {}, { solver: 'b', seed: 2 }),
    runWith([[1, 200]], {}, { solver: 'a', seed: 3 }),
    runWith([], {}, { solver: 'b', seed: 3 }),
  ];
  expect(Object.fromEntries(timesToTarget(summarise([benchmarkWith()], runs)).ratios)).toEqual({
    'a hop': [1, 2, Infinity],
    'b hop': [3, 1, Infinity],
  });
});

test('the table gives the figures, the machine, and what is missing', () => {
  const read = report(
    [
      runWith([
        [0.5, 130],
        [2, 102],
      ]),
    ],
    'sample',
    3,
  );
  const markdown = read('report.md').replace(/ +/g, ' ');
  expect(markdown).toContain(
    '| sample | native hop | miss: value | 0/1 | 102 | 2% | 2% | 0.5 s | – | 10 s | 80 MB |',
  );
  expect(markdown).toContain('an abacus');
  expect(markdown).toContain('Interrupted after 1 of 3 runs');
  expect(JSON.parse(read('report.json')).rows[0]).toMatchObject({
    gap: 0.02,
    secondsToTarget: null,
  });
});

test("users' text stays text", () => {
  const name = '</text><b>x</b> & "a|b"';
  const read = report([runWith([[1, 100]], {}, { solver: `${name}\u0001` })], name);
  for (const plot of ['convergence.svg', 'profile.svg']) {
    const { tags, texts } = readSvg(read(plot));
    expect(tags).not.toContain('b');
    expect(texts).toContain(`${name}  hop`);
  }
  expect(read('report.md')).toContain(String.raw`| \</text\>\<b\>x\</b\> \& "a\|b" |`);
});

test.for([
  ['only a crash', runWith([], { status: 'crash', failure: 'exit status 1' })],
  [
    'a value far below the best',
    runWith([
      [1e-3, 1e9],
      [1, 10],
    ]),
  ],
] as const)('the plots are sound with %s', ([, run]) => {
  const read = report([run]);
  for (const plot of ['convergence.svg', 'profile.svg']) {
    expect(readSvg(read(plot)).tags).toContain('svg');
    expect(read(plot)).not.toMatch(/NaN|Infinity|undefined|null/);
  }
});
