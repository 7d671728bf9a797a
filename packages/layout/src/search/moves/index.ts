import type { Tuning } from '../../tuning.js';
import type { Random } from '../../random.js';
import type { Terms } from '../energy/terms.js';
import type { Scene } from '../scene.js';
import { shake, spin } from './cluster.js';
import { MoveContext, type Move } from './context.js';
import { carryTenants, nest } from './nest.js';
import { changeFace, proposeVacancy, relocate } from './relocate.js';
import { evict, resettle, trade } from './resettle.js';
import { swapNeighbours, swapSimilar } from './swap.js';
import { turn } from './turn.js';

type MoveName = keyof Tuning['moves'];

const MOVES: Record<MoveName, Move> = {
  swapSimilar,
  swapNeighbours,
  relocate,
  changeFace,
  nest,
  turn,
  shake,
  spin,
  resettle,
  trade,
  evict,
};

const TRIES = 10;

/** Draws moves by their weights, from those that suit the problem. */
export class MoveMaker extends MoveContext {
  private readonly moves: Move[];
  private readonly cumulative: Float64Array;
  private last?: Move;

  constructor(scene: Scene, random: Random, terms: Terms) {
    super(scene, random, terms);
    const names = (Object.keys(MOVES) as MoveName[]).filter((name) => MOVES[name].suits(this));
    let total = 0;
    this.moves = names.map((name) => MOVES[name]);
    this.cumulative = Float64Array.from(names, (name) => (total += this.tuning.moves[name]));
  }

  /** Moves each part into a vacancy on its face, the largest first. */
  scatter(): void {
    for (const part of this.bySize.toReversed()) {
      this.proposal.clear();
      proposeVacancy(this, part, this.scene.seat[part]);
      this.proposal.apply();
    }
  }

  /** Tells what became of the last proposal. */
  learn(isKept: boolean): void {
    if (this.last === swapSimilar) this.stride.record(!isKept);
  }

  /** Fills `proposal`, or returns false where no move was found. */
  propose(): boolean {
    const { moves, cumulative } = this;
    for (let tries = 0; tries < TRIES && moves.length > 0; tries++) {
      const draw = this.random.next() * cumulative[moves.length - 1];
      let index = 0;
      while (cumulative[index] < draw) index++;
      this.proposal.clear();
      if (!moves[index].propose(this)) continue;
      this.last = moves[index];
      if (this.proposal.count <= 2 && this.random.chance(this.tuning.carryTenants))
        carryTenants(this);
      return true;
    }
    return false;
  }
}
