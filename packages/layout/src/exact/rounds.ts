import type { BackendOptions, Solver, SolverOptions } from '@mblp/solvers';
import { entriesOf } from '../model/goal.js';
import { better, FEASIBLE, judge, type Attempt } from './attempt.js';
import type { Stage } from './draft.js';
import { localProgram, type Task } from './local-program.js';
import { typicalSize } from './pieces.js';

export interface Backend {
  solver: Solver;
  options?: BackendOptions;
  signal: { readonly aborted: boolean };
}

/** Move limits, in typical sizes of an object: near a solution, and far from one. */
export const SHORT_MOVE = 0.2;
export const LONG_MOVE = 0.8;

const MOST_ROUNDS = 100;
const MOST_REPAIRS = 2;
const MOST_RETREATS = 2;
/** A violation that the next program will mend in passing. */
const SLIGHT = 1e-6;
/** A violation at which a repair is done. */
const REPAIRED = 1e-4;
/** Rounds with long moves are solved roughly, for as long as they gain this part of the objective. */
const STRIDE = 1e-4;
/** A round that gains less than this part of the objective is the last. */
const LEAST_GAIN = 1e-11;
/** An imbalance, as an objective of slope 1, that may be 0 but for a solver's tolerance. */
const ALL_BUT_CENTRED = 1e-8;
/** A repair that leaves more than this part of the violation is stuck. */
const STUCK = 0.97;

const PRECISE: SolverOptions = {
  warmStart: true,
  tolerance: 1e-10,
  feasibilityTolerance: 1e-11,
  maxIterations: 500,
};
const ROUGH: SolverOptions = {
  tolerance: 1e-4,
  feasibilityTolerance: SLIGHT / 10,
  maxIterations: 200,
};
const UNDER_WAY: SolverOptions = { ...ROUGH, warmStart: true };

interface Round extends Attempt {
  /** Whether a move limit, or another simplification, has held the solver back. */
  unfinished: boolean;
  /** Whether the stage loosened the program. */
  hasPlay: boolean;
  /** The violation of the program as it was solved. */
  residual: number;
}

/** Solves one local program after another, and keeps the best arrangement that it meets. */
export class Rounds {
  best: Attempt;
  private readonly size: number;

  constructor(
    private readonly task: Task,
    private readonly backend: Backend,
    start: Attempt,
  ) {
    this.best = start;
    this.size = typicalSize(task.model);
  }

  /** Descends to a local optimum, with a repair whenever the backend finds no feasible point. */
  async optimise(move: number): Promise<void> {
    for (let repairs = 0; ; repairs++) {
      await this.descend(move);
      if (this.best.violation <= FEASIBLE) return this.pinCentre();
      if (repairs === MOST_REPAIRS || !(await this.repair(move))) return;
    }
  }

  /** Lowers the greatest violation. False if it gets stuck. */
  async repair(move: number): Promise<boolean> {
    let current = this.best;
    let previous = Infinity;
    for (let k = 0; k < MOST_ROUNDS; k++) {
      const round = await this.solve(current, 'repair', move, ROUGH);
      if (!round) return false;
      if (round.violation <= REPAIRED) return true;
      const next = this.lengthened(move, round);
      if (next < 2 * move && round.violation > STUCK * previous) return false;
      [current, previous, move] = [round, round.violation, next];
    }
    return false;
  }

  /** Solves again until no simplification binds, or until that gains nothing. */
  private async descend(move: number): Promise<void> {
    let current = this.best;
    let stage: Stage = 'roll';
    let previous = Infinity;
    let retreats = 0;
    for (let k = 0; k < MOST_ROUNDS; k++) {
      const isFar = move >= LONG_MOVE;
      const round = await this.solve(current, stage, move, isFar ? UNDER_WAY : PRECISE);
      if (!round) return;
      if (round.residual > SLIGHT) {
        // From a feasible start the fault is the solver's, and shorter moves make its job easier.
        if (current.violation > REPAIRED || retreats++ === MOST_RETREATS) return;
        move /= 4;
        continue;
      }
      const gains = (before: number, share: number): boolean =>
        round.unfinished && round.value < before - share * Math.abs(round.value);
      const isStriding = gains(current.value, STRIDE);
      current = round;
      if (isFar) {
        move = isStriding ? this.lengthened(move, round) : SHORT_MOVE;
      } else if (gains(previous, LEAST_GAIN)) {
        previous = round.value;
        move = this.lengthened(move, round);
      } else if (round.hasPlay) {
        stage = 'finish';
        previous = Infinity;
      } else {
        return this.settle(round);
      }
    }
  }

  /** Objects that lie far apart can take longer moves and still meet few others. */
  private lengthened(move: number, { arrangement: { x, y } }: Attempt): number {
    const { objectCount } = this.task.model;
    let squares = 0;
    for (let i = 0; i < objectCount; i++) squares += x[i] ** 2 + y[i] ** 2;
    return Math.min(2 * move, LONG_MOVE * Math.max(1, Math.sqrt(squares / objectCount)));
  }

  /** A solver ends near the bottom of a square. Where that is the whole objective, equalities hit it. */
  private async pinCentre(): Promise<void> {
    const { goal } = this.task;
    const { value } = this.best;
    const isOnlyWeight = entriesOf(goal.weights).every(([name]) => name === 'imbalance');
    if (!isOnlyWeight || value <= FEASIBLE ** 2 / 100 || value > ALL_BUT_CENTRED) return;
    const task = { ...this.task, goal: { weights: {}, caps: { ...goal.caps, imbalance: 0 } } };
    await this.solve(this.best, 'finish', SHORT_MOVE / 10, PRECISE, task);
  }

  /** Removes what a backend has left of the violations, by moves too small to matter. */
  private async settle(from: Attempt): Promise<void> {
    if (from.violation <= FEASIBLE) return;
    const task = { ...this.task, goal: { ...this.task.goal, weights: {} } };
    for (const reach of [30, 3000]) {
      const move = (reach * from.violation) / this.size;
      const round = await this.solve(from, 'finish', move, PRECISE, task);
      if (!round || round.violation <= FEASIBLE) return;
    }
  }

  /** Undefined where the run is stopped or nothing can move. */
  private async solve(
    from: Attempt,
    stage: Stage,
    move: number,
    settings: SolverOptions,
    task = this.task,
  ): Promise<Round | undefined> {
    const { solver, options, signal } = this.backend;
    if (signal.aborted) return undefined;
    const { draft, arrangementOf } = localProgram(task, from.arrangement, stage, move * this.size);
    const { program, expand } = draft.assemble();
    if (program.start.length === 0) return undefined;
    const solution = await solver.solve(program, { ...settings, signal, backendOptions: options });
    if (!solution.x.every(Number.isFinite)) return undefined;
    const values = expand(solution.x);
    const attempt = judge(this.task, arrangementOf(values));
    this.best = better(this.best, attempt);
    const unfinished = draft.doubts.some((doubt) => doubt(values));
    return { ...attempt, unfinished, hasPlay: draft.hasPlay, residual: solution.violation };
  }
}
