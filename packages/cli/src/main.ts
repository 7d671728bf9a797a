import { CommanderError } from 'commander';
import { EXIT } from './exit.js';
import { flushStreams, printError, watchStreams } from './io/streams.js';
import { runProgram } from './program.js';

/** By name, so that a command need not load a package only to know its errors. */
const USER_ERRORS = ['UsageError', 'InputError', 'SolverError', 'MissingDependencyError'];

/** Tells the user what went wrong, and gives the exit status for it. */
function explain(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  if (USER_ERRORS.includes(name)) {
    printError(message);
    return EXIT.badInput;
  }
  const hint = 'This is a fault in mblp or in a plugin. Set MBLP_DEBUG=1 to see where.';
  printError(process.env.MBLP_DEBUG && stack ? stack : `${message}\n${hint}`);
  return EXIT.fault;
}

/** Exits at once, whatever timer or thread a plugin has left behind. */
async function finish(status: number): Promise<never> {
  process.exit(await flushStreams().then(() => status, explain));
}

watchStreams();
process.on('uncaughtException', (error) => void finish(explain(error)));
await finish(await runProgram().catch(explain));
