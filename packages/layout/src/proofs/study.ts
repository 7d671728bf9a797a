import { baysOf, withRadius, type Bay, type Container } from '@mblp/geometry';
import { criteriaOf, type Face, type Problem } from '@mblp/problem/core';
import { keepOutsOf, Part, type Body } from './bodies.js';
import { pairsToWatch, rulesOf, type Pair } from './pair-list.js';

/** A problem at one container radius, and what has been deduced about it. */
export interface Study {
  problem: Problem;
  /** Absent where the radius is free and the wall may be as far off as one likes. */
  container?: Container;
  bays: Bay[];
  parts: Part[];
  keepOuts: Body[];
  /** The distance rules, under both of their parts. */
  rules: Map<Body, Map<Body, Pair>>;
  pairs: Pair[];
  /** For each body, the faces that are not ruled out yet. */
  faces: Face[][];
  /** The share of a limit by which it must be missed before that counts. */
  tolerance: number;
  /** The same as a length. */
  slack: number;
}

/** Wider than the check's tolerance, so that no layout that passes the check is denied. */
export const PROOF_TOLERANCE = 4e-9;

/** Covers rounding alone, so that a bound can be met. */
export const BOUND_TOLERANCE = 1e-13;

export function studyOf(problem: Problem, tolerance: number): Study {
  const { container } = problem;
  const parts = problem.objects.map((_, index) => new Part(problem, index));
  const keepOuts = keepOutsOf(problem);
  const rules = rulesOf(problem, parts);
  const free = criteriaOf(problem.objective).includes('radius');
  const size = free ? Math.max(...parts.map(({ need, side }) => need + side)) : container.radius;
  return {
    problem,
    container: free ? undefined : container,
    bays: baysOf(container.height, problem.racks),
    parts,
    keepOuts,
    rules,
    pairs: pairsToWatch(problem, parts, keepOuts, rules),
    faces: [...parts, ...keepOuts].map(({ faces }) => faces),
    tolerance,
    slack: tolerance * Math.max(size, container.height),
  };
}

/** The same study in a container of another radius. */
export function atRadius(study: Study, radius: number): Study {
  const container = withRadius(study.problem.container, radius);
  return { ...study, container };
}

export function faceCount({ parts, faces }: Study): number {
  return parts.reduce((sum, { index }) => sum + faces[index].length, 0);
}

/** The container counts too. */
export function totalMass({ parts, problem }: Study): number {
  return parts.reduce((sum, { own }) => sum + own.mass, problem.container.mass ?? 0);
}
