// `mblp-bench`, which keeps records in its output folder.
import { runProgram } from './program.js';

await runProgram({ name: 'mblp-bench', out: 'out/bench' });
