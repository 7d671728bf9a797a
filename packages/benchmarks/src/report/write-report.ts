import { join } from 'node:path';
import { writeJson, writeText } from '../files.js';
import type { Row } from '../score/summarise.js';
import { drawConvergence } from './convergence.js';
import { hasSeveralKinds } from './kinds.js';
import { page, type Provenance } from './markdown.js';
import { drawProfile } from './profile.js';
import { failuresTable, goalsTable, machinesTable, resultsTable } from './tables.js';

const KEY = `Value, gap and times are medians over the seeds, and times count from the start of the
process. Spread is the range of the gap, and memory the highest peak. A gap is relative to the best
value, or absolute where that is 0. A row passes when most of its seeds meet the goal.`;

/** Writes report.json, report.md and the two plots. Returns the tables that a terminal shows. */
export function writeReport(
  folder: string,
  provenance: Provenance,
  rows: Row[],
  plannedRuns: number,
): string {
  const finishedRuns = rows.flatMap(({ runs }) => runs).length;
  const passes = rows.filter(({ verdict }) => verdict === 'pass').length;
  const summary = [
    resultsTable(rows),
    machinesTable(rows),
    hasSeveralKinds(rows) &&
      'Times compare only within one kind of machine, as do values that a time limit cut short.',
    failuresTable(rows),
    `${passes} of ${rows.length} rows pass.`,
    finishedRuns < plannedRuns && `Interrupted after ${finishedRuns} of ${plannedRuns} runs.`,
  ]
    .filter(Boolean)
    .join('\n\n');
  const blocks = [
    KEY,
    summary,
    '## Goals',
    goalsTable([...new Set(rows.map(({ benchmark }) => benchmark))]),
    '## Plots',
    '![Convergence](convergence.svg)',
    '![Performance profile](profile.svg)',
  ];
  writeJson(join(folder, 'report.json'), { ...provenance, plannedRuns, finishedRuns, rows });
  writeText(join(folder, 'report.md'), page('Benchmarks', provenance, blocks));
  writeText(join(folder, 'convergence.svg'), drawConvergence(rows));
  writeText(join(folder, 'profile.svg'), drawProfile(rows));
  return summary;
}
