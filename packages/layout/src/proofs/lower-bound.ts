import { balanceTarget, type Criterion, type Problem } from '@mblp/problem/core';
import type { MixedIntegerSolver } from '@mblp/solvers';
import { leastPlanarOffset } from './centre.js';
import { leastOffset, reachableHeights } from './height.js';
import { leastInertia } from './inertia.js';
import { jointOffset } from './joint.js';
import { narrowFaces } from './narrow.js';
import { judgeOnlyLayout } from './only-layout.js';
import { leastRadius } from './radius.js';
import { BOUND_TOLERANCE, studyOf, type Study } from './study.js';

async function leastHeightOffset(study: Study, milp?: MixedIntegerSolver): Promise<number> {
  const target = balanceTarget(study.problem).z;
  if (target === undefined) return 0;
  // The program's bound is good to its solver's tolerance. The next reachable height is exact.
  const known = milp ? await jointOffset(study, milp, target) : 0;
  const offset = leastOffset(reachableHeights(study), target, known);
  return offset > study.slack ? offset : 0;
}

/**
 * A value below which no layout's criterion lies, but for rounding, in the problem's units.
 * It is 0 for a problem in which some part has no face.
 */
export async function lowerBound(
  problem: Problem,
  criterion: Criterion,
  milp?: MixedIntegerSolver,
): Promise<number> {
  const study = studyOf(problem, BOUND_TOLERANCE);
  if (!narrowFaces(study).next().done) return 0;
  if (criterion === 'radius') return study.container?.radius ?? leastRadius(study);
  const only = judgeOnlyLayout(study);
  if (only) return only.layout.criteria[criterion];
  if (criterion !== 'imbalance') return Math.max(0, leastInertia(study)[criterion]);
  return leastPlanarOffset(study) ** 2 + (await leastHeightOffset(study, milp)) ** 2;
}
