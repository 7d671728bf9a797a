import { listSolvers, type SolverInfo } from '@mblp/solvers';
import { EXIT } from '../exit.js';
import { print, printJson } from '../io/streams.js';
import { paragraphs, table } from '../text/table.js';

const FLAGS: Record<SolverInfo['kind'], string> = {
  nonlinear: '--solver',
  'mixed-integer': '--face-choice',
};

function describeSolvers(solvers: SolverInfo[]): string[] {
  const rows = solvers.map(({ name, kind, version, description }) => [
    name,
    version ?? 'not installed',
    `${FLAGS[kind]} ${name}`,
    description,
  ]);
  const remedies = solvers
    .filter(({ installed }) => !installed)
    .flatMap(({ name, fault, install }) => (fault ?? `To add ${name}: ${install}`).split('\n'));
  return paragraphs(table([['backend', 'version', 'choose with', 'method'], ...rows]), remedies);
}

export async function run(flags: { json?: true }): Promise<number> {
  const solvers = await listSolvers();
  if (flags.json) printJson(solvers);
  else print(describeSolvers(solvers));
  return EXIT.success;
}
