import { principalAxes } from '@mblp/mechanics';
import { formulate, type Arrangement, type CriterionValues } from '../model/index.js';
import { XX, XY, XZ, YY, YZ, ZZ } from '../search/energy/moments.js';
import { FIRST_TILT } from '../search/figures.js';
import type { FlatModel } from '../search/flat-model.js';
import { Relaxer } from '../search/relaxer.js';
import { Anchors } from './anchors.js';

/** An arrangement, with the two terms of its energy. */
export interface State {
  at: Arrangement;
  /** Σ violation². */
  penalty: number;
  /** Σ distance² from home. */
  travel: number;
}

export interface Descent {
  /** The weight of travel against the violations. At 0, parts go only where they are pushed. */
  stiffness: number;
  steps: number;
  /** The gain at which it ends. */
  precision: number;
  /** Added to every least gap. */
  padding?: number;
  /** Default: all. */
  only?: number;
}

/** Lets parts give way to what they collide with and to the limits, against springs to their homes. */
export class Yielder {
  private readonly relaxer: Relaxer;
  private readonly anchors: Anchors;

  /** Parts with a 1 in `still` stay where they are. `caps` are limits beside the problem's. */
  constructor(
    flat: FlatModel,
    readonly still: Uint8Array,
    caps: CriterionValues = {},
  ) {
    const formulation = formulate(flat.model, { weights: {}, caps });
    // Any weight frees the radius, and this one does not press on it.
    if (flat.model.radius === undefined) formulation.radius.weight = Number.MIN_VALUE;
    this.relaxer = new Relaxer(flat, formulation, { aborted: false });
    const { scene, energy } = this.relaxer;
    this.anchors = new Anchors(scene, energy.active);
    energy.terms.add(this.anchors);
  }

  /** The number of parts that all evaluations so far have moved. */
  get work(): number {
    return this.relaxer.subproblem.work;
  }

  anchorAt(home: Arrangement): void {
    this.relaxer.load(home);
    this.anchors.drop();
  }

  relax(from: Arrangement, ...descents: Descent[]): State {
    const { scene, energy } = this.relaxer;
    this.relaxer.load(from);
    this.findAxes();
    for (const descent of descents) this.descend(descent);
    return { at: scene.toArrangement(), penalty: energy.penalty, travel: energy.objective };
  }

  /** Each part's share of the collisions, at the end of the last descent of all. */
  overlaps(): Float64Array {
    const overlaps = new Float64Array(this.still.length);
    this.relaxer.energy.contacts.recordOverlaps(overlaps);
    return overlaps;
  }

  /** A load sets each limited principal axis upright, and parts would move to make that true. */
  private findAxes(): void {
    const { scene, energy, formulation, subproblem, lbfgs } = this.relaxer;
    const tilts = formulation.limits.flatMap(({ form }) => (form.kind === 'tilt' ? form : []));
    if (tilts.length === 0) return;
    this.relaxer.setWeights(0, 'firm');
    energy.active.clear();
    subproblem.activate(false);
    lbfgs.measure();
    for (const { massCase, sums } of energy.terms.cases) {
      const [x, y, z] = [sums[XX], sums[YY], sums[ZZ]];
      const inertia = { xx: y + z, yy: x + z, zz: x + y, xy: sums[XY], xz: sums[XZ], yz: sums[YZ] };
      const axis = principalAxes(inertia)
        .map(({ direction }) => direction)
        .reduce((a, b) => (Math.abs(b.z) > Math.abs(a.z) ? b : a));
      tilts.forEach((tilt, k) => {
        if (tilt.massCase !== massCase) return;
        scene.shared.set([axis.x / axis.z, axis.y / axis.z], FIRST_TILT + 2 * k);
      });
    }
  }

  private descend({ stiffness, steps, precision, padding = 0, only }: Descent): void {
    const { relaxer, still } = this;
    const { scene, energy, subproblem, lbfgs } = relaxer;
    const { turns, model } = scene.flat;
    relaxer.setWeights(stiffness, 'firm');
    energy.contacts.padding = padding;
    if (only === undefined) {
      // A free radius moves only with all parts active, so the still ones are active and locked.
      if (energy.radiusIsFree) scene.refitWall();
      energy.active.fill(model.parts.length);
    } else {
      energy.active.clear();
      energy.active.add(only);
    }
    const turning = turns.slice();
    for (let part = 0; part < model.parts.length; part++) {
      if (!still[part]) continue;
      turns[part] = 0;
      if (part !== only) scene.freeX[part] = scene.freeY[part] = 0;
    }
    subproblem.activate(only === undefined);
    turns.set(turning);
    lbfgs.descend(steps, precision, Infinity);
  }
}
