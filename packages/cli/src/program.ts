import type { Strategy } from '@mblp/layout';
import { Command, Option } from 'commander';
import { createRequire } from 'node:module';
import {
  addNames,
  addSolverOption,
  finiteNumber,
  positiveNumber,
  wholeNumber,
} from './arguments.js';
import { EXIT } from './exit.js';
import { withoutPasswords } from './text/passwords.js';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

const PROBLEM = 'the problem, as YAML or JSON; - reads stdin';
const RESULT = 'a result, as solve writes it; - reads stdin';
const QUEUE = 'this Redis, as redis:// or rediss:// (default: MBLP_QUEUE)';
const STRATEGIES = { hop: true, multistart: true } satisfies Record<Strategy, true>;
const MOST_WORKERS = 256;
const MOST_POINTS = 200;

const EPILOGUE = `
Start with:
  mblp init
  mblp solve problem.yaml --out result.json --report report.html

Exit status: 0 a layout or a passed check, 1 none or a failed check, 2 bad input.`;

type Action = (load: () => Promise<{ run(...args: never[]): Promise<number> }>) => () => void;

function defineSolve(program: Command): Command {
  return program
    .command('solve')
    .description('find a layout and print a summary')
    .argument('<problem>', PROBLEM)
    .optionsGroup('Output:')
    .option('-o, --out <file>', 'write the result as JSON')
    .option('--json', 'print the result instead of the summary')
    .option('--report <file>', 'write the report page')
    .optionsGroup('When to stop (default: after an effort that suits the size):')
    .option('--time-limit <seconds>', 'search this long, start-up included', positiveNumber)
    .option('--effort <n>', 'search this much, by count and not by clock', positiveNumber)
    .option('--target <value>', 'stop at this objective value, or a better one', finiteNumber)
    .optionsGroup('Search:')
    .option('--seed <n>', 'seed of the random choices (default: 1)', wholeNumber(0))
    .option('--workers <n>', 'threads (default: one a core)', wholeNumber(1, MOST_WORKERS))
    .option('--queue [url]', `search on the workers of ${QUEUE}`)
    .option('--start <result>', 'begin from this result, also after the problem has changed')
    .option('--points <n>', 'size of a Pareto front (default: 12)', wholeNumber(2, MOST_POINTS))
    .addOption(
      new Option('--strategy <name>', 'how to search; hop by default').choices(
        Object.keys(STRATEGIES),
      ),
    )
    .optionsGroup('Backends:')
    .option('--solver <name>', "native (default), ipopt, nlopt, or a plugin's path or package")
    .option('--solver-option <key=value>', 'an option of the backend; repeatable', addSolverOption)
    .addOption(
      new Option('--face-choice <name>', 'what first chooses faces; glpk if installed').choices([
        'glpk',
        'native',
      ]),
    );
}

function defineCommands(program: Command, action: Action): void {
  defineSolve(program).action(action(() => import('./commands/solve.js')));
  program
    .command('check')
    .description("judge any layout and give each constraint's margin")
    .argument('<problem>', PROBLEM)
    .argument('<result>', RESULT)
    .option('--json', 'print the verdicts as JSON')
    .action(action(() => import('./commands/check.js')));
  program
    .command('report')
    .description('write a page with a 3D view, plans and margins')
    .argument('<problem>', PROBLEM)
    .argument('<result>', RESULT)
    .requiredOption('-o, --out <file>', 'the HTML file to write')
    .action(action(() => import('./commands/report.js')));
  program
    .command('edit')
    .description('write a page in which to drag parts, pin them and search again')
    .argument('[problem]', `${PROBLEM}; with none, the page offers the examples`)
    .argument('[result]', RESULT)
    .requiredOption('-o, --out <file>', 'the HTML file to write')
    .action(action(() => import('./commands/edit.js')));
  program
    .command('export')
    .description('write a layout as CSV, SVG, DXF, glTF or STEP')
    .argument('<problem>', PROBLEM)
    .argument('<result>', RESULT)
    .requiredOption('-o, --out <file>', 'a .csv, .svg, .dxf, .glb or .step file to write')
    .option('--layout <n>', 'which layout of a Pareto front (default: 1)', wholeNumber(1))
    .option('--envelopes', "in glTF and STEP, the parts' envelopes in place of their models")
    .action(action(() => import('./commands/export.js')));
  program
    .command('convert')
    .description('print a problem as plain format 1 JSON')
    .argument('<problem>', PROBLEM)
    .action(action(() => import('./commands/convert.js')));
  program
    .command('import')
    .description('write a problem to start from, out of a STEP assembly')
    .argument('<assembly>', 'a .step or .stp file')
    .requiredOption('-o, --out <file>', 'the YAML file to create')
    .option('--parts', 'go down to single parts (default: the top-level components)')
    .action(action(() => import('./commands/import.js')));
  program
    .command('init')
    .description('write a commented example to start from')
    .argument('[file]', 'the YAML file to create; - prints it', 'problem.yaml')
    .action(action(() => import('./commands/init.js')));
  program
    .command('worker')
    .description('take search tasks from a queue until it is stopped')
    .option('--queue [url]', `take them from ${QUEUE}`)
    .option('--workers <n>', 'threads (default: one a core)', wholeNumber(1, MOST_WORKERS))
    .option('--solver <names>', 'backends or plugins beside native, with commas between', addNames)
    .option('--machine <name>', "its machine's name (default: the host name)")
    .action(action(() => import('./commands/worker.js')));
  program
    .command('solvers')
    .description('list the backends, and how to install a missing one')
    .option('--json', 'print the list as JSON')
    .action(action(() => import('./commands/solvers.js')));
}

/** Runs the command line and gives its exit status. Only the chosen command's code is loaded. */
export async function runProgram(): Promise<number> {
  let status: number = EXIT.success;
  const program = new Command('mblp')
    .description('Balanced layout of parts on the decks, walls and panels of a container.')
    .version(version)
    .addHelpText('after', EPILOGUE)
    .showHelpAfterError('Add --help for usage.')
    .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
    .exitOverride();
  defineCommands(program, (load) => async (...args: never[]) => {
    status = await (await load()).run(...args);
  });
  await program.parseAsync();
  return status;
}
