import { InputError } from '@mblp/problem';
import { SolverError } from '@mblp/solvers';
import { Argument, Command, CommanderError } from 'commander';
import { packagePath, SUITES } from './catalogue.js';
import { ratiosCommand, suiteCommand, type Context } from './commands.js';
import { count, list, positiveNumber, strategies } from './flags.js';
import { RATIOS } from './ratios/run-ratio.js';
import { provenanceOf } from './report/markdown.js';

const EXIT = { pass: 0, miss: 1, badInput: 2, interrupted: 130 };

// npm runs a script at the root of the repository, but users' paths begin where they stand.
if (process.env.npm_lifecycle_event === 'bench') process.chdir(process.env.INIT_CWD ?? '.');

const interruption = new AbortController();
for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => interruption.abort());

const quoted = (word: string): string =>
  /^[\w,./=@:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

const context: Context = {
  provenance: provenanceOf(['npm run bench --', ...process.argv.slice(2).map(quoted)].join(' ')),
  signal: interruption.signal,
  print: (text) => process.stdout.write(text),
  log: (text) => process.stderr.write(text),
};

function withSharedFlags(command: Command): Command {
  return command
    .option('--solver <names>', 'backends or plugins, with commas between', list)
    .option('--seeds <count>', 'how many seeds', count, 3)
    .option('--first-seed <seed>', 'the seed to count from', count, 1)
    .option('--time-limit <seconds>', "for each run (default: the goal's own)", positiveNumber)
    .option('--workers <count>', 'threads of each run (default: one a core)', count)
    .option('--out <folder>', 'for reports and results', packagePath('../../out/bench'));
}

const conclude = (passes: boolean): void => {
  process.exitCode = passes ? EXIT.pass : EXIT.miss;
};

const program = new Command('npm run bench --').exitOverride().enablePositionalOptions();

withSharedFlags(program)
  .description('Runs problems × backends × strategies × seeds, and holds each against its goal.')
  .argument(
    '[problems...]',
    `suites (${[...SUITES.keys()].join(', ')}), names such as 'circles-*', or your own files`,
  )
  .option('--strategy <names>', 'hop (default), multistart, or both with a comma', strategies)
  .option('--skip <problems>', 'leave these out', list)
  .option('--stop-at-goal', "end each run once it has its goal's value")
  .option('--fresh', 'measure again, instead of resuming')
  .option('--list', 'print the problems with their goals, and run nothing')
  .action(async (words, flags) => conclude(await suiteCommand(words, flags, context)));

withSharedFlags(program.command('ratios'))
  .description('Measures comparisons side by side.')
  .addArgument(new Argument('[names...]', 'all by default').choices(Object.keys(RATIOS)))
  .action(async (names, flags) => conclude(await ratiosCommand(names, flags, context)));

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.pass : EXIT.badInput;
  } else if (error instanceof InputError || error instanceof SolverError) {
    context.log(`${error.message}\n`);
    process.exitCode = EXIT.badInput;
  } else if (!interruption.signal.aborted) throw error;
}
if (interruption.signal.aborted) {
  context.log('\nInterrupted. A suite resumes when the same command is run without --fresh.\n');
  process.exitCode = EXIT.interrupted;
}
