// `npm run bench` in a clone, which keeps new records with the project.
import { packagePath } from './catalogue.js';
import { runProgram } from './program.js';

// npm runs a script at the root of the repository, but users' paths begin where they stand.
if (process.env.npm_lifecycle_event === 'bench') process.chdir(process.env.INIT_CWD ?? '.');

await runProgram({
  name: 'npm run bench --',
  out: packagePath('../../out/bench'),
  records: packagePath('records'),
});
