// `mblp-bench`, which writes nothing outside its output folder.
import { runProgram } from './program.js';

await runProgram({ name: 'mblp-bench', out: 'out/bench' });
