import { Poses } from './poses.js';
import { Region } from './region.js';
import type { Relaxer } from './relaxer.js';
import { SpaceRegion } from './space/space-region.js';

/** Tries moves on a relaxer's scene, each with a descent of its surroundings. */
export interface Trials {
  /** The terms of the whole scene's energy, kept up to date through local changes. */
  readonly penalty: number;
  readonly objective: number;
  /** About the error of those, as a share of the objective. */
  readonly rounding: number;
  /** As in `Subproblem`. */
  readonly work: number;
  /** Whether the last attempt left some parts at rest. */
  readonly isLocal: boolean;
  /** Lets every part move. Call it after any other change of the scene or the weights. */
  relaxAll(steps: number, precision: number): void;
  /** Keeps the move if the energy then rises by less than `allowance`, and otherwise changes nothing. */
  attempt(move: Poses, allowance: number, precision: number): boolean;
  /** As in `Collisions`, for the last descent that was kept. */
  recordOverlaps(overlaps: Float64Array): void;
}

/** Trials on the relaxer's own energy, which serves every problem. */
export class PlainTrials implements Trials {
  penalty = NaN;
  objective = NaN;
  readonly rounding = 0;
  isLocal = false;
  private readonly region: Region | SpaceRegion;
  private readonly undo: Poses;

  constructor(private readonly relaxer: Relaxer) {
    const { scene, energy } = relaxer;
    const isLevel = scene.flat.model.frames.length === 1;
    this.region = isLevel ? new Region(scene, energy.active) : new SpaceRegion(energy);
    this.undo = new Poses(scene);
  }

  get work(): number {
    return this.relaxer.subproblem.work;
  }

  relaxAll(steps: number, precision: number): void {
    this.relaxer.relax(steps, precision);
    this.penalty = this.relaxer.energy.penalty;
    this.objective = this.relaxer.energy.objective;
  }

  attempt(move: Poses, allowance: number, precision: number): boolean {
    const { region, undo } = this;
    const { energy, subproblem, lbfgs, scene } = this.relaxer;
    const { active } = energy;
    region.surround(move);
    subproblem.activate(region.wholeLayers);
    this.isLocal = active.count < scene.flat.model.parts.length;
    if (this.isLocal) lbfgs.measure();
    const penalty = this.isLocal ? energy.penalty : this.penalty;
    const objective = this.isLocal ? energy.objective : this.objective;
    const threshold = penalty + energy.objectiveWeight * objective + allowance;
    undo.clear();
    for (let k = 0; k < active.count; k++) undo.add(active.list[k]);
    move.apply();
    if (!(lbfgs.descend(scene.flat.tuning.hopSteps, precision, threshold) < threshold)) {
      undo.apply();
      return false;
    }
    this.penalty += energy.penalty - penalty;
    this.objective += energy.objective - objective;
    return true;
  }

  recordOverlaps(overlaps: Float64Array): void {
    this.relaxer.energy.contacts.recordOverlaps(overlaps);
  }
}
