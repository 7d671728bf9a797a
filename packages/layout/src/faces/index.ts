import type { MixedIntegerSolver } from '@mblp/solvers';
import { formulate, type CriterionValues, type Formulation, type Model } from '../model/index.js';
import { narrowSeats } from '../proofs/narrow.js';
import { presolveOf, seatCount } from '../proofs/presolve.js';
import { narrowedOf } from '../proofs/space/holding.js';
import { Random, taskSeed } from '../random.js';
import type { Tuning } from '../tuning.js';
import { anneal } from './anneal.js';
import { Choice } from './upright/choice.js';
import { estimatesOf } from './upright/estimates.js';
import type { Basis, FaceChoice } from './face-choice.js';
import { matchHeight } from './match-height.js';
import { SpaceChoice } from './space/choice.js';
import { spaceEstimatesOf } from './space/estimates.js';
import { solveSpaceProgram } from './space/program.js';
import { solveProgram } from './upright/program.js';

export interface FaceOptions {
  tuning: Tuning['faces'];
  milp?: MixedIntegerSolver;
  seed: number;
  /** In seconds. The work is limited by count; only a shorter limit than it needs changes it. */
  timeLimit?: number;
}

export interface ChosenFaces {
  /** For each body, an index into its seats. */
  seats: Int32Array;
  /** What gave the choice that annealing then refined. */
  method: 'glpk' | 'native';
}

/** Tighter than the check's, so that a chosen height passes it. */
const TOLERANCE = 2e-10;

/** A random choice, and the ways to improve on it. */
interface Chooser {
  choice: FaceChoice;
  moves: Tuning['faces']['moves'];
  byProgram(milp: MixedIntegerSolver, timeLimit: number): Promise<number[] | undefined>;
}

type Begin = (model: Model, goal: Formulation, tuning: Tuning['faces'], random: Random) => Chooser;

function randomPicks({ options }: Basis, random: Random): number[] {
  return options.map(({ length }) => random.below(length));
}

const uprightChooser: Begin = (model, goal, tuning, random) => {
  const presolve = presolveOf(model, TOLERANCE);
  narrowSeats(presolve).next();
  const estimates = estimatesOf(presolve, goal, tuning);
  const choice = new Choice(estimates, randomPicks(estimates, random));
  return { choice, moves: tuning.moves, byProgram: (...given) => solveProgram(choice, ...given) };
};

const spaceChooser: Begin = (model, goal, tuning, random) => {
  const narrowed = narrowedOf(model);
  const seats = narrowed.seats.map((left, i) => (left.length > 0 ? left : model.bodies[i].seats));
  const estimates = spaceEstimatesOf({ ...narrowed, seats }, goal, tuning);
  const choice = new SpaceChoice(estimates, randomPicks(estimates, random));
  const { moves, pairsOfMove } = tuning.space;
  const pairs = 2 * estimates.prices.links.length + choice.clashes.flat().length;
  const most = moves.most / (1 + pairs / model.parts.length / pairsOfMove);
  return {
    choice,
    moves: { ...moves, most },
    byProgram: (...given) => solveSpaceProgram(choice, ...given),
  };
};

/** The first choice of faces, for a model in which each part has a seat. */
export async function chooseFaces(
  model: Model,
  weights: CriterionValues,
  { tuning, milp, seed, timeLimit = Infinity }: FaceOptions,
): Promise<ChosenFaces> {
  const deadline = performance.now() + 1000 * timeLimit;
  const random = new Random(taskSeed(seed, -1));
  const begin = model.isUpright ? uprightChooser : spaceChooser;
  const { choice, moves, byProgram } = begin(
    model,
    formulate(model, { weights, caps: {} }),
    tuning,
    random,
  );
  const { presolve } = choice.estimates;
  const free = [...model.parts.keys()].filter((part) => presolve.seats[part].length > 1);
  const small = seatCount(presolve) <= tuning.program.mostSeats;
  const picks = milp && small ? await byProgram(milp, timeLimit) : undefined;
  if (picks) choice.moveAll(picks);
  if (free.length > 0) {
    anneal(choice, free, random, {
      heat: tuning.temperature[picks ? 'warm' : 'hot'],
      moves,
      deadline,
    });
    matchHeight(choice, free, random, deadline);
  }
  const chosen = presolve.seats.map((left, i) => left[choice.picks[i] ?? 0]);
  return {
    seats: Int32Array.from(model.bodies, ({ seats }, i) => seats.indexOf(chosen[i])),
    method: picks ? 'glpk' : 'native',
  };
}
