/**
 * The native solver's constants, measured on layout programs and the conformance problems.
 * A level is about how far the barrier holds the objective above its optimum, as a length in x.
 */
export const TUNING = {
  /** The first level from a start that may be anywhere. */
  coldLevel: 0.1,
  /** The first level from a warm start, for each condition. A lower one means shorter steps. */
  warmLevelPerCondition: 5e-7,
  greatestWarmLevel: 3e-3,
  /** The next level, as a share of this one, after a stage of one step and of several. */
  quickShrink: 0.03,
  shrink: 0.3,
  /** A stage ends when a Newton step promises less than this share of its level. */
  stageAccuracy: 0.5,
  /**
   * The same after a step that met negative curvature or was not full. Such a point is still
   * travelling, which takes several times fewer steps at a high level than at a low one.
   */
  guardedStageAccuracy: 1e-3,
  fullStep: 0.9,
  /**
   * The penalty's softness follows the level down to this, below which rounding spoils the
   * multipliers. Only a violation that stays takes it lower.
   */
  leastSoftness: 1e-9,
  /** A violation that withstands this softness is taken to be a local minimum. */
  hopelessSoftness: 1e-14,
  /** A smaller gradient says nothing of a function's scale. */
  leastScale: 1e-2,

  /** The start moves this far inside its bounds. */
  coldMargin: 1e-2,
  warmMargin: 1e-5,
  /** A step uses up at most this share of a slack or multiplier. */
  toBoundary: 0.99,
  /** A step is at most this many times as long as x. */
  longestStep: 10,

  /** The multiple of I that is added to the Hessian: at first, and at least once it must rise. */
  firstDamping: 0.1,
  leastRaisedDamping: 1e-10,
  dampingRise: 6,
  dampingFall: 0.3,

  /** The steps that the quasi-Newton model remembers. */
  quasiNewtonMemory: 6,
};
