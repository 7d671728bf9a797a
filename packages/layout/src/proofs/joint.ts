import type { LinearConstraint, MixedIntegerSolver } from '@mblp/solvers';
import { Areas } from './areas.js';
import { assignmentOf, conflictRows } from './assignment.js';
import type { Assignment, Term } from './assignment.js';
import { quantiles, skim } from './cuts.js';
import { allowedHeights } from './height.js';
import { faceCount, type Study } from './study.js';
import { listOf, namesOf } from './wording.js';

// Areas, conflicts of pairs and the height of the centre of mass may each be met by some choice of
// faces, and all together by none. A mixed-integer program decides.

const SECONDS = 0.25;

/** Branch and bound is too slow for more binary variables than this. */
const MOST_BINARIES = 150;

/** Ten times the tolerance of a simplex method, for rows that are scaled to about 1. */
const SOLVER_MARGIN = 1e-6;

function areaRows(study: Study, { columns }: Assignment): LinearConstraint[] {
  const areas = new Areas(study);
  return study.bays.flatMap((space, k) => {
    const bay = k + 1;
    const guests = study.parts.flatMap((part, i) =>
      study.faces[i]
        .map((face, j) => ({ part, face, column: columns[i][j] }))
        .filter(({ face }) => face.bay === bay),
    );
    const heights = [
      skim(space, bay, 'floor').z,
      skim(space, bay, 'ceiling').z,
      (space.floor + space.ceiling) / 2,
      ...quantiles(guests.map(({ face }) => face.z)),
    ];
    return heights.flatMap((z) => {
      const room = areas.room(z);
      const terms = guests.map(({ part, face, column }): Term => [
        column,
        Math.min(2, areas.taken(part, z - face.z) / room || 0),
      ]);
      const binds = terms.reduce((sum, [, share]) => sum + share, 0) > 1;
      return binds ? [{ terms, upper: 1 + SOLVER_MARGIN }] : [];
    });
  });
}

/** Undefined where the program is too large, or can tell nothing that simpler proofs do not. */
function jointProgram(study: Study): (Assignment & { demands: string[] }) | undefined {
  const count = faceCount(study);
  if (count === study.parts.length || count > MOST_BINARIES) return undefined;
  const program = assignmentOf(study);
  const [areas, conflicts] = [areaRows(study, program), conflictRows(study, program)];
  if (areas.length + conflicts.length === 0) return undefined;
  program.constraints.push(...areas, ...conflicts);
  const demands = [
    ...(areas.length > 0 ? ['overfills a face'] : []),
    ...(conflicts.length > 0 ? ['breaks a distance rule or leaves two parts no room'] : []),
  ];
  const { base, terms } = program.height;
  const [low, high] = allowedHeights(study).map((z) => z / study.problem.container.height - base);
  if (low > -Infinity) {
    program.constraints.push({ terms, lower: low - SOLVER_MARGIN, upper: high + SOLVER_MARGIN });
    demands.push('puts the height of the centre of mass out of tolerance');
  }
  return { ...program, demands };
}

export async function noChoiceOfFaces(study: Study, milp: MixedIntegerSolver): Promise<string[]> {
  const program = jointProgram(study);
  if (!program) return [];
  const { status } = await milp.solve(program, { timeLimit: SECONDS });
  if (status !== 'infeasible') return [];
  const free = study.parts.filter(({ index }) => study.faces[index].length > 1);
  return [`Every choice of faces for ${namesOf(free)} ${listOf(program.demands, 'or')}.`];
}

/** A lower bound on the distance from the height of the centre of mass to `target`. */
export async function jointOffset(
  study: Study,
  milp: MixedIntegerSolver,
  target: number,
): Promise<number> {
  const program = jointProgram(study);
  if (!program) return 0;
  const { height } = study.problem.container;
  const { base, terms } = program.height;
  const offset = program.variables.push({ lower: 0, cost: 1 }) - 1;
  program.constraints.push(
    { terms: [...terms, [offset, -1]], upper: target / height - base },
    { terms: [...terms, [offset, 1]], lower: target / height - base },
  );
  const solution = await milp.solve(program, { timeLimit: SECONDS });
  if (solution.status !== 'optimal') return 0;
  return Math.max(0, solution.objective - SOLVER_MARGIN) * height;
}
