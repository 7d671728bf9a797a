import { FlatModel } from './flat-model.js';
import { Relaxer } from './relaxer.js';
import type { Trials } from './trials.js';

const AGREEMENT = 1e-9;
/** The roundings that may add up between two relaxations of all bodies. */
const ROUNDINGS = 30;

/**
 * Holds what the search keeps up to date through local changes against the same state worked out
 * from nothing, with every pair taken as near. It is slow, and runs where the tuning asks for it.
 */
export class Audit {
  private readonly reference: Relaxer;

  constructor(private readonly relaxer: Relaxer) {
    const { flat } = relaxer.scene;
    const everyPair = new FlatModel(flat.model, { ...flat.tuning, skin: 1e9 });
    this.reference = new Relaxer(everyPair, relaxer.formulation, relaxer.stop);
  }

  /** Throws where the two terms of the whole scene's energy are not as the trials have them. */
  verify({ penalty, objective, rounding }: Trials): void {
    const { reference, relaxer } = this;
    const { scene, energy } = reference;
    scene.load({ ...relaxer.scene.toArrangement(), radius: relaxer.scene.wallRadius });
    scene.shared.set(relaxer.scene.shared);
    energy.terms.objectiveWeight = relaxer.energy.terms.objectiveWeight;
    energy.terms.limitWeight = relaxer.energy.terms.limitWeight;
    reference.measureAll();
    for (const [name, kept, fresh] of [
      ['penalty', penalty, energy.penalty],
      ['objective', objective, energy.objective],
    ] as const) {
      if (Math.abs(kept - fresh) > (AGREEMENT + ROUNDINGS * rounding) * (1 + Math.abs(fresh))) {
        throw new Error(`The search's ${name} has drifted to ${kept}, and is really ${fresh}.`);
      }
    }
  }
}
