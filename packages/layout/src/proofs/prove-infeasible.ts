import { describeMargin, type Problem } from '@mblp/problem/core';
import type { MixedIntegerSolver } from '@mblp/solvers';
import { overfullFaces } from './areas.js';
import { centreOutOfReach } from './centre.js';
import { brokenChains } from './chains.js';
import { heightOutOfReach } from './height.js';
import { inertiaBeyondLimits } from './inertia.js';
import { noChoiceOfFaces } from './joint.js';
import { narrowFaces } from './narrow.js';
import { judgeOnlyLayout } from './only-layout.js';
import { crowdedRings } from './ring.js';
import { PROOF_TOLERANCE, studyOf, type Study } from './study.js';

const MOST_REASONS = 20;

function* brokenOnlyLayout(study: Study): Generator<string> {
  for (const margin of judgeOnlyLayout(study)?.constraints ?? []) {
    if (!margin.holds) yield `Every part is fixed: ${describeMargin(margin, study.problem)}.`;
  }
}

/** A stage runs only where those before it found nothing, since it relies on them or repeats them. */
const STAGES = [
  [narrowFaces],
  [overfullFaces, brokenChains, heightOutOfReach, centreOutOfReach, inertiaBeyondLimits],
  [crowdedRings],
  [brokenOnlyLayout],
];

/** Sentences that each prove the problem to have no layout. None means that no proof was found. */
export async function proveInfeasible(
  problem: Problem,
  milp?: MixedIntegerSolver,
): Promise<string[]> {
  const study = studyOf(problem, PROOF_TOLERANCE);
  const reasons: string[] = [];
  for (const proofs of STAGES) {
    for (const proof of proofs) {
      for (const reason of proof(study)) {
        if (reasons.length === MOST_REASONS) return [...reasons, 'More such reasons are left out.'];
        reasons.push(reason);
      }
    }
    if (reasons.length > 0) return reasons;
  }
  return milp ? noChoiceOfFaces(study, milp) : [];
}
