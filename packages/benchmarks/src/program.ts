import { Argument, Command, CommanderError } from 'commander';
import { SUITES, VERSION } from './catalogue.js';
import { ratiosCommand, suiteCommand, type Context } from './commands.js';
import { count, list, positiveNumber, strategies } from './flags.js';
import { RATIOS } from './ratios/run-ratio.js';
import { provenanceOf } from './report/markdown.js';

/** How the runner was started. */
interface Entry {
  name: string;
  /** The default output folder. */
  out: string;
  /** Where records are kept. Default: in the output folder. */
  records?: string;
}

const EXIT = { pass: 0, miss: 1, badInput: 2, interrupted: 130 };
const USER_ERRORS = ['InputError', 'SolverError'];

const quoted = (word: string): string =>
  /^[\w,./=@:-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

/** A report quotes the command, and an error may quote an argument. */
const withoutLogins = (text: string): string => text.replace(/(rediss?:\/+)\S.*@/gi, '$1');

function withSharedFlags(command: Command, { out }: Entry): Command {
  return command
    .option('--solver <names>', 'backends or plugins, with commas between', list)
    .option('--seeds <count>', 'how many seeds', count, 3)
    .option('--first-seed <seed>', 'the seed to count from', count, 1)
    .option('--time-limit <seconds>', "for each run (default: the goal's own)", positiveNumber)
    .option('--workers <count>', 'threads of each run (default: one a core)', count)
    .option('--out <folder>', 'for reports and results', out);
}

function defineProgram(entry: Entry, context: Context): Command {
  const conclude = (passes: boolean): void => {
    process.exitCode = passes ? EXIT.pass : EXIT.miss;
  };
  const program = new Command(entry.name)
    .version(VERSION)
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(withoutLogins(text)) })
    .enablePositionalOptions();

  withSharedFlags(program, entry)
    .description('Runs problems × backends × strategies × seeds, and holds each against its goal.')
    .argument(
      '[problems...]',
      `suites (${[...SUITES.keys()].join(', ')}), names such as 'circles-*', or your own files`,
    )
    .option('--strategy <names>', 'hop (default), multistart, or both with a comma', strategies)
    .option('--skip <problems>', 'leave these out', list)
    .option('--stop-at-goal', "end each run once it has its goal's value")
    .option('--queue [url]', 'give each run a machine of this queue (default URL: MBLP_QUEUE)')
    .option('--fresh', 'measure again, instead of resuming')
    .option('--list', 'print the problems with their goals, and run nothing')
    .action(async (words, flags) => conclude(await suiteCommand(words, flags, context)));

  withSharedFlags(program.command('ratios'), entry)
    .description('Measures comparisons side by side.')
    .addArgument(
      new Argument('[names...]', 'default: the quick ones, or those that take --against').choices(
        Object.keys(RATIOS),
      ),
    )
    .option('--against <commit>', 'for search-gain and start-up: a commit, or a built checkout')
    .option('--problems <names>', "instead of a ratio's own, with commas between", list)
    .option('--fresh', 'measure search-gain again, instead of resuming')
    .action(async (names, flags) => conclude(await ratiosCommand(names, flags, context)));
  return program;
}

/** Runs the command line, and sets the exit status. */
export async function runProgram(entry: Entry): Promise<void> {
  const interruption = new AbortController();
  for (const name of ['SIGINT', 'SIGTERM']) process.on(name, () => interruption.abort());
  const words = process.argv.slice(2).map((word) => quoted(withoutLogins(word)));
  const context: Context = {
    provenance: provenanceOf([entry.name, ...words].join(' ')),
    recordsFolder: entry.records,
    signal: interruption.signal,
    print: (text) => process.stdout.write(text),
    log: (text) => process.stderr.write(text),
  };
  try {
    await defineProgram(entry, context).parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? EXIT.pass : EXIT.badInput;
    } else if (error instanceof Error && USER_ERRORS.includes(error.name)) {
      context.log(`${withoutLogins(error.message)}\n`);
      process.exitCode = EXIT.badInput;
    } else if (!interruption.signal.aborted) throw error;
  }
  if (interruption.signal.aborted) {
    context.log('\nInterrupted. A suite resumes when the same command is run without --fresh.\n');
    process.exitCode = EXIT.interrupted;
  }
}
