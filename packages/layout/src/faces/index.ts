import type { Problem } from '@mblp/problem/core';
import type { MixedIntegerSolver } from '@mblp/solvers';
import { narrowFaces } from '../proofs/narrow.js';
import { faceCount, studyOf } from '../proofs/study.js';
import { Random, taskSeed } from '../search/random.js';
import { anneal } from './anneal.js';
import { Choice } from './choice.js';
import { CONFIG } from './config.js';
import { estimatesOf, type Weights } from './estimates.js';
import { matchHeight } from './match-height.js';
import { solveProgram } from './program.js';

export interface FaceOptions {
  milp?: MixedIntegerSolver;
  seed: number;
  /** In seconds. The work is limited by count; only a shorter limit than it needs changes it. */
  timeLimit?: number;
}

export interface ChosenFaces {
  /** For each object, an index into its `facesOf`. */
  faces: number[];
  /** What gave the choice that annealing then refined. */
  method: 'glpk' | 'native';
}

/** Tighter than the check's, so that a chosen height passes it. */
const TOLERANCE = 2e-10;

/** The first choice of faces, for a problem in which each object has one. */
export async function chooseFaces(
  problem: Problem,
  weights: Weights,
  { milp, seed, timeLimit = Infinity }: FaceOptions,
): Promise<ChosenFaces> {
  const deadline = performance.now() + 1000 * timeLimit;
  const random = new Random(taskSeed(seed, -1));
  const study = studyOf(problem, TOLERANCE);
  narrowFaces(study).next();
  const estimates = estimatesOf(study, weights);
  const choice = new Choice(
    estimates,
    estimates.options.map(({ length }) => random.below(length)),
  );
  const free = [...study.parts.keys()].filter((part) => study.faces[part].length > 1);

  const [low, high] = estimates.allowed;
  const centre = Math.min(high, Math.max(low, choice.height));
  const small = faceCount(study) <= CONFIG.program.mostFaces;
  const picks = milp && small ? await solveProgram(estimates, centre, milp, timeLimit) : undefined;
  if (picks) choice.moveAll(picks);
  if (free.length > 0) {
    anneal(choice, free, random, { heat: CONFIG.temperature[picks ? 'warm' : 'hot'], deadline });
    matchHeight(choice, free, random, deadline);
  }
  return {
    faces: study.parts.map(({ faces }, i) => faces.indexOf(study.faces[i][choice.picks[i]])),
    method: picks ? 'glpk' : 'native',
  };
}
