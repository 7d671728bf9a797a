import type { BackendSettings } from '../define-solver.js';
import { dot, maxNorm } from '../linear/vectors.js';
import type { Termination } from '../program.js';
import { Gauge } from './gauge.js';
import type { Merit } from './merit.js';
import type { NewtonStep } from './newton-step.js';
import type { Point } from './point.js';
import type { StandardForm } from './standard-form.js';
import { TUNING } from './tuning.js';

/** Keeps the barrier of a program with few conditions from driving x far away. */
const EXTRA_CONDITIONS = 20;
/** Stages at the last level, after which rounding is taken to hide any further progress. */
const LAST_STAGES = { settled: 3, stalled: 30 };
/** A residual that grows by this factor shows that the penalty cannot hold the objective. */
const RUNAWAY = 10;
/** A step along a curved valley leaves this much behind, so one such setback means nothing. */
const SLIGHT_RESIDUAL = 1e-8;
/** Rounding allows no less. */
const LEAST_TOLERANCE = 1e-14;

/**
 * Sets the merit's parameters. Each stage minimises the merit roughly and hands on its multipliers
 * as estimates. Then the level falls, or if the violation has not fallen, the penalty stiffens.
 */
export class Stages {
  readonly objectiveScale: number;
  private level: number;
  private softness: number;
  private steps = 0;
  private lastStages = 0;
  /** Stages in a row that did not lower the violation. */
  private setbacks = 0;
  private previousResidual = Infinity;
  private greatestResidual: number;
  private readonly gauge: Gauge;
  private readonly inequalities: number;
  private readonly tolerance: number;
  private readonly feasibilityTolerance: number;

  constructor(
    form: StandardForm,
    private readonly merit: Merit,
    start: Point,
    settings: BackendSettings,
  ) {
    this.tolerance = Math.max(settings.tolerance, LEAST_TOLERANCE);
    this.feasibilityTolerance = settings.feasibilityTolerance;
    this.objectiveScale = Math.max(Math.sqrt(dot(form.gradient, form.gradient)), TUNING.leastScale);
    this.inequalities = form.conditions - form.equalities + EXTRA_CONDITIONS;
    this.gauge = new Gauge(form);

    const { coldLevel, warmLevelPerCondition, greatestWarmLevel } = TUNING;
    const distance = this.gauge.distance(start);
    const warmLevel = Math.min(warmLevelPerCondition * this.inequalities, greatestWarmLevel);
    this.level = Math.min(coldLevel, settings.warmStart ? Math.max(warmLevel, distance) : Infinity);
    this.softness = this.level;
    this.greatestResidual = RUNAWAY * Math.max(1, distance);
    this.updateMerit();
    merit.chooseSlacks(start);
  }

  /** Call after each step, with the derivatives at the new point. Says when the solve is over. */
  review(point: Point, z: Float64Array, step: NewtonStep, length: number): Termination | undefined {
    this.steps++;
    const residual = this.gauge.residual(point);
    if (residual > this.greatestResidual) {
      this.greatestResidual = residual;
      return this.stiffen();
    }
    if (!this.endsStage(step, length)) return undefined;

    const size = Math.max(1, Math.abs(point.objective));
    const lastLevel = 0.1 * this.tolerance * Math.min(1, size / this.objectiveScale);
    const isFeasible = this.gauge.isFeasible(point, this.feasibilityTolerance);
    if (this.level <= 2 * lastLevel) {
      this.lastStages++;
      if (isFeasible && this.isOptimal(point, z, step, size)) return 'converged';
      if (this.lastStages > LAST_STAGES.stalled) return 'stalled';
    }

    const expected = Math.max(this.previousResidual / 2, this.level / 10);
    const shrink = this.steps === 1 ? TUNING.quickShrink : TUNING.shrink;
    this.setbacks = isFeasible || residual <= expected ? 0 : this.setbacks + 1;
    this.previousResidual = residual;
    this.steps = 0;
    this.merit.estimates.set(z);
    this.gauge.rescale();
    if (this.setbacks > (residual < SLIGHT_RESIDUAL ? 1 : 0)) return this.stiffen();
    this.lowerLevel(Math.max(lastLevel, shrink * this.level));
    return undefined;
  }

  private endsStage(step: NewtonStep, length: number): boolean {
    const isTrusted = step.wasDefinite && length > TUNING.fullStep;
    const accuracy = isTrusted ? TUNING.stageAccuracy : TUNING.guardedStageAccuracy;
    return length === 0 || step.decrement <= accuracy * this.level * this.objectiveScale;
  }

  private isOptimal(point: Point, z: Float64Array, step: NewtonStep, size: number): boolean {
    const allowed = this.tolerance * size;
    if (this.gauge.worthOfResiduals(point, z) > allowed / 2) return false;
    if (this.gauge.imbalance(z) <= allowed) return true;
    // The multipliers may be too noisy to show it. Then small steps do, unless damping made them.
    return (
      this.lastStages >= LAST_STAGES.settled &&
      Math.abs(step.decrement) <= allowed &&
      step.damping * maxNorm(step.straight.dx) <= Math.sqrt(this.tolerance) * size
    );
  }

  private lowerLevel(level: number): void {
    const matching = Math.max(level, TUNING.leastSoftness);
    this.level = level;
    this.softness = Math.min(this.softness, matching);
    this.updateMerit();
  }

  private stiffen(): Termination | undefined {
    this.softness /= 10;
    this.updateMerit();
    return this.softness < TUNING.hopelessSoftness ? 'locally-infeasible' : undefined;
  }

  private updateMerit(): void {
    const { merit, objectiveScale } = this;
    merit.barrier = (this.level * objectiveScale) / this.inequalities;
    this.gauge.scales.forEach((scale, i) => {
      merit.softness[i] = (this.softness * scale ** 2) / objectiveScale;
    });
  }
}
