import type { MixedIntegerSolver } from '@mblp/solvers';
import type { Model } from '../model/index.js';
import { overfullFaces } from './areas.js';
import { limitsOutOfReach } from './bounds.js';
import { centreOutOfReach } from './centre.js';
import { brokenChains } from './chains.js';
import { heightOutOfReach } from './height.js';
import { noChoiceOfFaces } from './joint.js';
import { overloadedFaces } from './loads.js';
import { narrowSeats } from './narrow.js';
import { brokenOnlyLayout } from './only-layout.js';
import { spaceReach, uprightReach } from './reach.js';
import { crowdedRings } from './ring.js';
import { PROOF_TOLERANCE, presolveOf, type Presolve } from './presolve.js';
import { overfullSpace } from './space/areas.js';
import { brokenFixedParts } from './space/fixed-parts.js';
import { narrowedOf } from './space/holding.js';
import { misfits } from './space/misfits.js';
import { relaxationOf } from './space/relaxation.js';

const MOST_REASONS = 20;

type Reasons = Iterable<string> | AsyncIterable<string>;

/** A stage runs only where those before it found nothing, since it relies on them or repeats them. */
type Stages = Generator<Reasons[]>;

async function* byProgram(presolve: Presolve, milp?: MixedIntegerSolver): AsyncGenerator<string> {
  if (milp) yield* await noChoiceOfFaces(presolve, milp);
}

function* uprightStages(model: Model, milp?: MixedIntegerSolver): Stages {
  const presolve = presolveOf(model, PROOF_TOLERANCE);
  yield [narrowSeats(presolve)];
  const proofs = [overfullFaces, overloadedFaces, brokenChains, heightOutOfReach, centreOutOfReach];
  yield proofs.map((proof) => proof(presolve));
  yield [crowdedRings(presolve), limitsOutOfReach(presolve, uprightReach(presolve))];
  yield [brokenOnlyLayout(presolve)];
  yield [byProgram(presolve, milp)];
}

function* spaceStages(model: Model, milp?: MixedIntegerSolver): Stages {
  const narrowed = narrowedOf(model);
  yield [misfits(narrowed)];
  yield [overfullSpace, overloadedFaces, heightOutOfReach].map((proof) => proof(narrowed));
  const relaxation = relaxationOf(model);
  if (relaxation) {
    const presolve = presolveOf(relaxation.model, PROOF_TOLERANCE);
    yield [narrowSeats(presolve)];
    yield [overfullFaces, brokenChains, centreOutOfReach].map((proof) => proof(presolve));
    yield [crowdedRings(presolve)];
    yield [byProgram(presolve, milp)];
  }
  yield [brokenFixedParts(narrowed)];
  if (model.limits.length > 0)
    yield [limitsOutOfReach(narrowed, spaceReach(model, PROOF_TOLERANCE))];
}

/** Sentences that each prove the problem to have no layout. None means that no proof was found. */
export async function proveInfeasible(model: Model, milp?: MixedIntegerSolver): Promise<string[]> {
  const reasons: string[] = [];
  for (const stage of (model.isUpright ? uprightStages : spaceStages)(model, milp)) {
    for (const proof of stage) {
      for await (const reason of proof) {
        if (reasons.length === MOST_REASONS) return [...reasons, 'More such reasons are left out.'];
        reasons.push(reason);
      }
    }
    if (reasons.length > 0) break;
  }
  return reasons;
}
