// Solves the box satellite and writes its result and report to out/.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, run } from './run.js';

const problem = 'examples/box-satellite.yaml';
const [result, report, editor] = ['out/satellite.json', 'out/satellite.html', 'out/editor.html'];

mkdirSync(join(ROOT, 'out'), { recursive: true });
run('mblp', 'solve', problem, '--effort', '300', '--out', result, '--report', report);
run('mblp', 'edit', problem, result, '--out', editor);
console.log(`\nDrag its parts in the editor: ${join(ROOT, editor)}`);
console.log(`Open the report in a browser: ${join(ROOT, report)}`);
