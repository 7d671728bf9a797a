import type { BackendSettings } from '../define-solver.js';
import { dot, maxNorm } from '../linear/vectors.js';
import type { Termination } from '../program.js';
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
  /** The length of each constraint's gradient, which turns its value into a distance. */
  private readonly scales: Float64Array;
  private readonly inequalities: number;

  constructor(
    private readonly form: StandardForm,
    private readonly merit: Merit,
    start: Point,
    private readonly settings: BackendSettings,
  ) {
    this.objectiveScale = Math.max(Math.sqrt(dot(form.gradient, form.gradient)), TUNING.leastScale);
    this.inequalities = form.conditions - form.equalities + EXTRA_CONDITIONS;
    this.scales = new Float64Array(form.firstBound);
    this.measureScales();
    const distance = this.scales.reduce(
      (worst, scale, i) => Math.max(worst, this.violationOf(start, i) / scale),
      0,
    );
    const warmLevel = Math.min(
      TUNING.warmLevelPerCondition * this.inequalities,
      TUNING.greatestWarmLevel,
    );
    this.level = Math.min(
      TUNING.coldLevel,
      settings.warmStart ? Math.max(warmLevel, distance) : Infinity,
    );
    this.softness = TUNING.softness * this.level;
    this.greatestResidual = RUNAWAY * Math.max(1, distance);
    this.updateMerit();
    merit.chooseSlacks(start);
  }

  /** Call after each step, with the derivatives at the new point. Says when the solve is over. */
  review(point: Point, z: Float64Array, step: NewtonStep, length: number): Termination | undefined {
    this.steps++;
    const residual = this.residualAt(point);
    if (residual > this.greatestResidual) {
      this.greatestResidual = residual;
      return this.stiffen();
    }
    const isTrusted = step.wasDefinite && length > TUNING.fullStep;
    const accuracy = isTrusted ? TUNING.stageAccuracy : TUNING.guardedStageAccuracy;
    if (length > 0 && step.decrement > accuracy * this.level * this.objectiveScale)
      return undefined;

    const { tolerance, feasibilityTolerance } = this.settings;
    const size = Math.max(1, Math.abs(point.objective));
    const lastLevel = 0.1 * Math.max(tolerance, 1e-14) * Math.min(1, size / this.objectiveScale);
    const isFeasible = this.scales.every(
      (_, i) => this.violationOf(point, i) <= feasibilityTolerance,
    );
    if (this.level <= 2 * lastLevel) {
      this.lastStages++;
      if (isFeasible && this.isOptimal(point, z, step, size)) return 'converged';
      if (this.lastStages > LAST_STAGES.stalled) return 'stalled';
    }

    const isGaining =
      isFeasible || residual <= Math.max(this.previousResidual / 2, this.level / 10);
    const shrink = this.steps === 1 ? TUNING.quickShrink : TUNING.shrink;
    this.previousResidual = residual;
    this.steps = 0;
    this.merit.estimates.set(z);
    this.measureScales();
    this.setbacks = isGaining ? 0 : this.setbacks + 1;
    if (this.setbacks > (residual < SLIGHT_RESIDUAL ? 1 : 0)) return this.stiffen();
    this.level = Math.max(lastLevel, shrink * this.level);
    this.softness = Math.min(
      this.softness,
      Math.max(TUNING.softness * this.level, TUNING.leastSoftness),
    );
    this.updateMerit();
    return undefined;
  }

  private stiffen(): Termination | undefined {
    this.softness /= 10;
    this.updateMerit();
    return this.softness < TUNING.hopelessSoftness ? 'locally-infeasible' : undefined;
  }

  private isOptimal(
    { g, slacks }: Point,
    z: Float64Array,
    step: NewtonStep,
    size: number,
  ): boolean {
    const { form } = this;
    const tolerance = Math.max(this.settings.tolerance, 1e-14);
    // What removing the residuals would do to the objective.
    let worth = 0;
    for (let i = 0; i < form.firstBound; i++) worth += Math.abs(z[i] * (g[i] - slacks[i]));
    if (worth > 0.5 * tolerance * size) return false;

    const imbalance = form.gradient.map((slope) => -slope);
    form.jacobian.addTransposed(z, imbalance);
    if (maxNorm(imbalance) <= tolerance * size) return true;
    // The multipliers may be too noisy to show it. Then small steps do, unless damping made them.
    const damped = step.damping * maxNorm(step.straight.dx);
    return (
      this.lastStages >= LAST_STAGES.settled &&
      step.decrement <= tolerance * size &&
      damped <= Math.sqrt(tolerance) * size
    );
  }

  private violationOf({ g }: Point, i: number): number {
    return i < this.form.equalities ? Math.abs(g[i]) : -g[i];
  }

  /** The greatest distance between a constraint and its slack. */
  private residualAt({ g, slacks }: Point): number {
    const { scales } = this;
    let worst = 0;
    for (let i = 0; i < scales.length; i++)
      worst = Math.max(worst, Math.abs(g[i] - slacks[i]) / scales[i]);
    return worst;
  }

  private measureScales(): void {
    const { scales, form } = this;
    for (let i = 0; i < scales.length; i++) {
      scales[i] = Math.max(Math.sqrt(form.jacobian.squaredNormOfRow(i)), TUNING.leastScale);
    }
  }

  private updateMerit(): void {
    const { merit, scales, objectiveScale } = this;
    merit.barrier = (this.level * objectiveScale) / this.inequalities;
    for (let i = 0; i < scales.length; i++)
      merit.softness[i] = (this.softness * scales[i] ** 2) / objectiveScale;
  }
}
